// The comparison with live GDK, with SIMD for every drawable. It takes the same options.
import { calls, useSimdEverywhere } from './everywhere.js';

useSimdEverywhere();
await import('../../conformance/check.js');
console.log('Calls of the SIMD kernels:', calls);
