import { setStorageProvider } from '../pixels/surface.js';
import { compileKernels } from './compile.js';
import { MemoryPool } from './memory-pool.js';

/** For a smaller drawable, setting up a WebAssembly memory takes more time than it saves. */
const MIN_PIXELS = 2 ** 15;

let isOn: boolean | undefined;

/**
 * Makes large drawables that are created after this call draw with WebAssembly SIMD. The pixels are the same, but
 * drawing is faster. If the page's content security policy lacks `'wasm-unsafe-eval'`, the browser reports one
 * violation.
 * @returns False if SIMD is unsupported or forbidden. Drawing then continues in plain JavaScript.
 */
export function useSimd(): boolean {
  if (isOn !== undefined) return isOn;
  const module = compileKernels();
  if (module) {
    const pool = new MemoryPool(module);
    setStorageProvider(({ width, height }) =>
      width * height < MIN_PIXELS ? null : pool.take(width * height),
    );
  }
  return (isOn = !!module);
}
