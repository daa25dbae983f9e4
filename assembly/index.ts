// The SIMD kernels, in AssemblyScript. scripts/build-simd.mjs compiles them into src/gdk/simd/module.ts.
//
// Places and distances are in bytes; a pixel has 4, and a vector 16. A box is its corner `at`, the `stride` from row
// to row, its width in `bytes` and its `rows`. No box or run is empty.
//
// A row of four pixels or more is one vector at each end, and aligned vectors between them. These overlap, so a
// kernel that reads its target works out both ends before it stores anything.
export { fillBox, fillEllipse, fillLine, fillRuns } from './fill';
export { copyBox, maskBox, moveBox } from './copy';
export { inkBox, patternBox } from './combine';
