import './every-test.js';
import '../../conformance/recorded.test.js';
