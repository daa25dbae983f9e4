import './every-test.js';
import '../pixels/kernels.test.js';
import '../pixels/brush.test.js';
