import { setSupplier } from '../pixels/surface.js';
import { compileKernels } from './compile.js';
import { Memories } from './memories.js';

/** A smaller drawable would not earn back the time that a memory takes to set up. */
const LEAST_PIXELS = 2 ** 15;

let isOn: boolean | undefined;

/**
 * Makes large drawables that are created from now on draw with WebAssembly SIMD: the same pixels, sooner.
 * False where that is unsupported or forbidden, and drawing goes on as before. A content security policy without
 * `'wasm-unsafe-eval'` reports the first call.
 */
export function useSimd(): boolean {
  if (isOn !== undefined) return isOn;
  const module = compileKernels();
  if (module) {
    const memories = new Memories(module);
    setSupplier(({ width, height }) =>
      width * height < LEAST_PIXELS ? null : memories.take(width * height),
    );
  }
  return (isOn = !!module);
}
