// `useSimd` serves only a few large drawables, and checks draw on thousands of small ones. This gives each new surface
// a memory all the same, by moving the oldest surface out of its own.
import { PLAIN_KERNELS } from '../../../src/gdk/pixels/kernels/plain-kernels.js';
import { setStorageProvider, type Surface } from '../../../src/gdk/pixels/surface.js';
import { compileKernels } from '../../../src/gdk/simd/compile.js';
import { MemoryPool } from '../../../src/gdk/simd/memory-pool.js';

/** How often each of the module's functions was called, in the instances made since `countCalls`. */
export const calls: Record<string, number> = {};

export function countCalls(): void {
  const counted = (name: string, kernel: unknown) => {
    calls[name] ??= 0;
    return (...args: number[]): void => {
      calls[name]++;
      (kernel as (...args: number[]) => void)(...args);
    };
  };
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, args) {
      const { exports } = Reflect.construct(Instance, args) as WebAssembly.Instance;
      const entries = Object.entries(exports).map(([name, kernel]) => [name, counted(name, kernel)]);
      return { exports: Object.fromEntries(entries) };
    },
  });
}

export function useSimdEverywhere(): void {
  const module = compileKernels();
  if (!module) throw new Error('This engine has no WebAssembly SIMD.');
  countCalls();
  const memories = new MemoryPool(module);
  const residents = new Set<Surface>();
  setStorageProvider((surface) => {
    const wordCount = surface.width * surface.height;
    let storage = memories.take(wordCount);
    const [oldest] = residents;
    if (!storage && oldest) {
      oldest.kernels.release();
      Object.assign(oldest, { words: oldest.words.slice(), kernels: PLAIN_KERNELS });
      storage = memories.take(wordCount);
    }
    if (!storage) throw new Error(`There is no memory for ${surface.width} by ${surface.height} pixels.`);
    residents.add(surface);
    // A window that is resized releases its memory by itself.
    const { release } = storage.kernels;
    storage.kernels.release = () => {
      residents.delete(surface);
      release();
    };
    return storage;
  });
}
