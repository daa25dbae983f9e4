import type { Bands } from '../pixels/bands.js';
import type { Picture } from '../pixels/kernels/picture.js';
import { Shelf, type Slot } from './shelf.js';

const IMAGE_WORDS = 2 ** 20;
const PATTERN_WORDS = 2 ** 18;
const MASK_WORDS = 2 ** 19;
export const SOURCES_WORDS = IMAGE_WORDS + PATTERN_WORDS + MASK_WORDS;

/** A narrower pattern is repeated to this width, so that a kernel seldom has to go back to its first column. */
const WIDE = 256;

/** Brings what is drawn from into a memory. Each method gives null where the plain kernels should do the work. */
export class Sources {
  readonly #memory: Int32Array;
  readonly #images: Shelf;
  readonly #patterns: Shelf;
  readonly #masks: Shelf;

  /** Takes `SOURCES_WORDS` of `memory`, from `start`. */
  constructor(memory: Int32Array, start: number) {
    this.#memory = memory;
    this.#images = new Shelf(start, IMAGE_WORDS);
    this.#patterns = new Shelf(start + IMAGE_WORDS, PATTERN_WORDS);
    this.#masks = new Shelf(start + IMAGE_WORDS + PATTERN_WORDS, MASK_WORDS);
  }

  image(image: Picture, wanted: number): Slot | null {
    const { edition } = image;
    if (!edition) return null;
    const slot = this.#images.want(edition, edition.number, wanted);
    if (slot.isFilled) return slot;
    if (!this.#images.admit(slot, image.width, image.height)) return null;
    this.#memory.set(image.words, slot.start);
    return slot;
  }

  /** Its rows repeat a whole number of times within the slot's stride. */
  pattern(pattern: Picture, wanted: number): Slot | null {
    const { edition, words, width, height } = pattern;
    if (!edition) return null;
    if (width >= WIDE) return this.image(pattern, wanted);
    const slot = this.#patterns.want(edition, edition.number, wanted);
    if (slot.isFilled) return slot;
    const stride = Math.ceil(WIDE / width) * width;
    if (!this.#patterns.admit(slot, width, height, stride)) return null;
    for (let row = 0, at = slot.start; row < height; row++, at += stride) {
      this.#memory.set(words.subarray(row * width, (row + 1) * width), at);
      for (let done = width; done < stride; done *= 2)
        this.#memory.copyWithin(at + done, at, at + Math.min(done, stride - done));
    }
    return slot;
  }

  /** Words of ones where `mask` has pixels, from its corner to its last row and its furthest edge. */
  mask(mask: Bands, wanted: number): Slot | null {
    const slot = this.#masks.want(mask, 0, wanted);
    return slot.isFilled || this.#fillMask(mask, slot) ? slot : null;
  }

  #fillMask(mask: Bands, slot: Slot): boolean {
    const height = mask[mask.length - 1].bottom;
    // Measured once: a large mask may be asked for many times before it is let in.
    const width = (slot.stride ||= widthOf(mask));
    if (!this.#masks.admit(slot, width, height)) return false;
    const memory = this.#memory.fill(0, slot.start, slot.start + width * height);
    for (const { top, bottom, edges } of mask)
      for (let at = slot.start + top * width; at < slot.start + bottom * width; at += width)
        for (let i = 0; i < edges.length; i += 2)
          for (let x = edges[i]; x < edges[i + 1]; x++) memory[at + x] = -1;
    return true;
  }
}

/** Too wide for any shelf if it reaches above or left of its corner, as no bitmap does. */
function widthOf(mask: Bands): number {
  let width = 0;
  for (const { top, edges } of mask)
    width = Math.max(width, top < 0 || edges[0] < 0 ? MASK_WORDS + 1 : edges[edges.length - 1]);
  return width;
}
