import { MODULE_BASE64 } from './module.js';

/** What every module starts with is itself an empty one. */
const HEADER_BYTES = 8;

/** The kernels, or null where the engine or the page's policy refuses them. */
export function compileKernels(): WebAssembly.Module | null {
  try {
    const bytes = Uint8Array.from(atob(MODULE_BASE64), (character) => character.charCodeAt(0));
    // WebKit compiles under any policy, and refuses only an instance.
    new WebAssembly.Instance(new WebAssembly.Module(bytes.subarray(0, HEADER_BYTES)));
    return new WebAssembly.Module(bytes);
  } catch {
    return null;
  }
}
