import type { Storage } from '../pixels/kernels/kernels.js';
import { SimdKernels, WORKSPACE_BYTES } from './simd-kernels.js';
import type { WasmExports } from './exports.js';

/** A page can have only about 120 WebAssembly memories, and its own code may need some. */
const MAX_MEMORIES = 8;
const PAGE_BYTES = 2 ** 16;
/**
 * The bytes for pixels are rounded up to a power of two, at least this, so a resized window can often reuse its
 * memory.
 */
const MIN_CAPACITY = 2 ** 22;
/**
 * An engine runs a full garbage collection before it refuses a memory. That is too slow to repeat for each drawable.
 */
const RETRY_DELAY_MS = 5000;

interface KernelInstance {
  readonly buffer: ArrayBuffer;
  readonly exports: WasmExports;
}

/**
 * Gives each surface its own WebAssembly memory, which is garbage-collected with the surface. A memory never grows,
 * because growing would detach the typed arrays that view it.
 */
export class MemoryPool {
  readonly #module: WebAssembly.Module;
  #liveCount = 0;
  readonly #collected = new FinalizationRegistry(() => this.#liveCount--);
  /** The instance that was released last, until it is reused or collected. */
  #spare: WeakRef<KernelInstance> | null = null;
  #refusedAt = -Infinity;

  constructor(module: WebAssembly.Module) {
    this.#module = module;
  }

  /** Returns storage for `wordCount` pixels, or null if no memory is available. */
  take(wordCount: number): Storage | null {
    const instance = this.#takeSpare(4 * wordCount) ?? this.#create(4 * wordCount);
    if (!instance) return null;
    const { buffer, exports } = instance;
    const release = (): void => void (this.#spare = new WeakRef(instance));
    return {
      words: new Int32Array(buffer, 0, wordCount),
      kernels: new SimdKernels(buffer, exports, release),
    };
  }

  #takeSpare(bytes: number): KernelInstance | null {
    const spare = this.#spare?.deref();
    if (!spare || spare.buffer.byteLength < bytes + WORKSPACE_BYTES) return null;
    this.#spare = null;
    return spare;
  }

  #create(bytes: number): KernelInstance | null {
    if (this.#liveCount >= MAX_MEMORIES || performance.now() < this.#refusedAt + RETRY_DELAY_MS) return null;
    const capacity = Math.max(2 ** (32 - Math.clz32(bytes - 1)), MIN_CAPACITY);
    const pages = Math.ceil((capacity + WORKSPACE_BYTES) / PAGE_BYTES);
    try {
      const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
      const { exports } = new WebAssembly.Instance(this.#module, { env: { memory } });
      // The buffer is what gets tracked, because an `ImageData` may still share it after the surface is gone.
      this.#collected.register(memory.buffer, null);
      this.#liveCount++;
      return { buffer: memory.buffer, exports: exports as unknown as WasmExports };
    } catch {
      this.#refusedAt = performance.now();
      return null;
    }
  }
}
