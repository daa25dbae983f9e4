// The SIMD kernels, in AssemblyScript. scripts/build-simd.mjs compiles them into src/gdk/simd/module.ts.
//
// Addresses and distances are in bytes. A pixel has 4 bytes, and a vector has 16. A box is given by the address `at`
// of its top left corner, the `stride` from row to row, its width in `bytes` and its number of `rows`. Boxes and runs
// are never empty.
//
// A row of four or more pixels is written as one vector at each end, with aligned vectors between them. These vectors
// overlap, so a kernel that reads the old pixels calculates both ends before it writes anything.
export { fillBox, fillEllipse, fillLine, fillRuns } from './fill';
export { copyBox, maskBox, moveBox } from './copy';
export { inkBox, patternBox } from './combine';
