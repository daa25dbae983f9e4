import { appendBand, type Band, type Bands } from './bands.js';
import type { Damage } from './damage.js';
import type { Kernels, Storage } from './kernels/kernels.js';
import { PLAIN_KERNELS } from './kernels/plain-kernels.js';
import { OPAQUE, wordOf, type Depth } from './words.js';

let supply: ((surface: Surface) => Storage | null) | undefined;

/** Surfaces made from now on ask `supplier` for their storage, and make their own where it gives none. */
export function setSupplier(supplier: typeof supply): void {
  supply = supplier;
}

/** The pixels behind a drawable. */
export class Surface {
  /** May be a view of part of its buffer. */
  readonly words: Int32Array<ArrayBuffer>;
  readonly kernels: Kernels;
  readonly edition = { number: 0 };
  /** Set on a window, whose changes must reach the screen. */
  damage: Damage | null = null;
  #setBits: Bands = [];
  #setBitsEdition = -1;

  /** One that `isScratch` is not drawn on, and always has a buffer of its own. */
  constructor(
    readonly width: number,
    readonly height: number,
    readonly depth: Depth,
    isScratch = false,
  ) {
    const storage = isScratch ? null : supply?.(this);
    this.words = (storage?.words ?? new Int32Array(width * height)).fill(OPAQUE);
    this.kernels = storage?.kernels ?? PLAIN_KERNELS;
  }

  /** Whoever writes to `words` reports the box here. */
  changed(left: number, top: number, right: number, bottom: number): void {
    this.edition.number++;
    this.damage?.add(left, top, right, bottom);
  }

  /** Gives a new surface its pixels, 0xRRGGBB or a bit. */
  load(pixelAt: (x: number, y: number) => number): this {
    const { width, height, depth, words } = this;
    for (let y = 0, i = 0; y < height; y++)
      for (let x = 0; x < width; x++) words[i++] = wordOf(pixelAt(x, y), depth);
    return this;
  }

  /** Where a bitmap has ones. Kept until it changes, so setting a sprite's mask again costs nothing. */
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
