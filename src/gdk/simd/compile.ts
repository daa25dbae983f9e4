import { MODULE_HEX } from './module.js';

/** The header of a WebAssembly module is a valid, empty module by itself. */
const HEADER_BYTES = 8;

/**
 * Compiles the kernels. It returns null if the engine lacks SIMD, or the page's security policy forbids WebAssembly.
 */
export function compileKernels(): WebAssembly.Module | null {
  try {
    const bytes = Uint8Array.from(MODULE_HEX.match(/../g) as string[], (digits) => parseInt(digits, 16));
    // WebKit compiles a module under any policy, and only refuses to instantiate it.
    new WebAssembly.Instance(new WebAssembly.Module(bytes.subarray(0, HEADER_BYTES)));
    return new WebAssembly.Module(bytes);
  } catch {
    return null;
  }
}
