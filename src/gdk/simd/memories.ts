import type { Storage } from '../pixels/kernels/kernels.js';
import { SimdKernels, WORKSPACE_BYTES } from './simd-kernels.js';
import type { Exports } from './exports.js';

/** A page can hold only about 120, and they are the host page's too. */
const MOST_MEMORIES = 8;
const PAGE_BYTES = 2 ** 16;
/** Room for pixels is a power of two from this, so that a window that is resized mostly fits its old memory. */
const LEAST_ROOM = 2 ** 22;
/** An engine collects all its garbage before it refuses a memory, which is too slow to repeat for each drawable. */
const PAUSE_MS = 5000;

interface Machine {
  readonly buffer: ArrayBuffer;
  readonly exports: Exports;
}

/**
 * Gives each surface a memory of its own, which is collected with it. None ever grows, as that would detach the
 * views of it.
 */
export class Memories {
  readonly #module: WebAssembly.Module;
  #held = 0;
  readonly #collected = new FinalizationRegistry(() => this.#held--);
  /** The last one released, until it is taken again or collected. */
  #spare: WeakRef<Machine> | null = null;
  #refusedAt = -Infinity;

  constructor(module: WebAssembly.Module) {
    this.#module = module;
  }

  /** Null if no memory can be had. */
  take(wordCount: number): Storage | null {
    const machine = this.#takeSpare(4 * wordCount) ?? this.#make(4 * wordCount);
    if (!machine) return null;
    const { buffer, exports } = machine;
    const release = (): void => void (this.#spare = new WeakRef(machine));
    return {
      words: new Int32Array(buffer, 0, wordCount),
      kernels: new SimdKernels(buffer, exports, release),
    };
  }

  #takeSpare(bytes: number): Machine | null {
    const spare = this.#spare?.deref();
    if (!spare || spare.buffer.byteLength < bytes + WORKSPACE_BYTES) return null;
    this.#spare = null;
    return spare;
  }

  #make(bytes: number): Machine | null {
    if (this.#held >= MOST_MEMORIES || performance.now() < this.#refusedAt + PAUSE_MS) return null;
    const room = Math.max(2 ** (32 - Math.clz32(bytes - 1)), LEAST_ROOM);
    const pages = Math.ceil((room + WORKSPACE_BYTES) / PAGE_BYTES);
    try {
      const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
      const { exports } = new WebAssembly.Instance(this.#module, { env: { memory } });
      // The buffer is the last to go: an image may still share it when the surface is gone.
      this.#collected.register(memory.buffer, null);
      this.#held++;
      return { buffer: memory.buffer, exports: exports as unknown as Exports };
    } catch {
      this.#refusedAt = performance.now();
      return null;
    }
  }
}
