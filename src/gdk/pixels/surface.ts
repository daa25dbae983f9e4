import { appendBand, type Band, type Bands } from './bands.js';
import type { Damage } from './damage.js';
import type { Kernels, Storage } from './kernels/kernels.js';
import { PLAIN_KERNELS } from './kernels/plain-kernels.js';
import { OPAQUE, wordOf, type Depth } from './words.js';

let storageProvider: ((surface: Surface) => Storage | null) | undefined;

/**
 * Surfaces that are created from now on ask `provider` for their storage. If it returns null, they allocate their
 * own.
 */
export function setStorageProvider(provider: typeof storageProvider): void {
  storageProvider = provider;
}

/** The pixels of a drawable. Other releases on the same page read its members, so keep their names. */
export class Surface {
  /** One word for each pixel, row by row. It may be a view of only a part of its buffer. */
  readonly words: Int32Array<ArrayBuffer>;
  readonly kernels: Kernels;
  /** A counter of changes, which tells a cache whether its copy of the pixels is out of date. */
  readonly edition = { number: 0 };
  /** Only a window has this, because its changes must be copied to the screen. */
  damage: Damage | null = null;
  #setBits: Bands = [];
  #setBitsEdition = -1;

  /** @param isScratch True for a temporary surface that is not drawn on. It never asks the storage provider. */
  constructor(
    readonly width: number,
    readonly height: number,
    readonly depth: Depth,
    isScratch = false,
  ) {
    const storage = isScratch ? null : storageProvider?.(this);
    this.words = (storage?.words ?? new Int32Array(width * height)).fill(OPAQUE);
    this.kernels = storage?.kernels ?? PLAIN_KERNELS;
  }

  /** Any code that writes to `words` must report the changed box here. */
  changed(left: number, top: number, right: number, bottom: number): void {
    this.edition.number++;
    this.damage?.add(left, top, right, bottom);
  }

  /** Sets every pixel of a new surface. `pixelAt` returns 0xRRGGBB, or a bit for a bitmap. */
  load(pixelAt: (x: number, y: number) => number): this {
    const { width, height, depth, words } = this;
    for (let y = 0, i = 0; y < height; y++)
      for (let x = 0; x < width; x++) words[i++] = wordOf(pixelAt(x, y), depth);
    return this;
  }

  /** Returns the set bits of a bitmap. The result is cached, so setting a sprite's mask again costs nothing. */
  setBits(): Bands {
    if (this.#setBitsEdition === this.edition.number) return this.#setBits;
    this.#setBitsEdition = this.edition.number;
    const { width, height, words } = this;
    const bands: Band[] = [];
    for (let y = 0; y < height; y++) {
      const edges: number[] = [];
      for (let x = 0; x < width; x++) if ((words[y * width + x] & 1) !== edges.length % 2) edges.push(x);
      if (edges.length % 2) edges.push(width);
      appendBand(bands, y, y + 1, edges);
    }
    return (this.#setBits = bands);
  }
}
