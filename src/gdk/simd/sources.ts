import type { Bands } from '../pixels/bands.js';
import type { PixelBuffer } from '../pixels/kernels/pixel-buffer.js';
import { SourceCache, type Slot } from './source-cache.js';

const IMAGE_WORDS = 2 ** 20;
const PATTERN_WORDS = 2 ** 18;
const MASK_WORDS = 2 ** 19;
export const SOURCES_WORDS = IMAGE_WORDS + PATTERN_WORDS + MASK_WORDS;

/** A narrower pattern is repeated to this width, so that a kernel seldom has to wrap around to its first column. */
const MIN_PATTERN_WIDTH = 256;

/**
 * Copies images, patterns and masks into a WebAssembly memory. Each method returns null if the plain kernels should
 * do the work instead.
 */
export class Sources {
  readonly #memory: Int32Array;
  readonly #images: SourceCache;
  readonly #patterns: SourceCache;
  readonly #masks: SourceCache;

  /** Uses `SOURCES_WORDS` words of `memory`, beginning at `start`. */
  constructor(memory: Int32Array, start: number) {
    this.#memory = memory;
    this.#images = new SourceCache(start, IMAGE_WORDS);
    this.#patterns = new SourceCache(start + IMAGE_WORDS, PATTERN_WORDS);
    this.#masks = new SourceCache(start + IMAGE_WORDS + PATTERN_WORDS, MASK_WORDS);
  }

  image(image: PixelBuffer, wordCount: number): Slot | null {
    const { edition } = image;
    if (!edition) return null;
    const slot = this.#images.request(edition, edition.number, wordCount);
    if (slot.isFilled) return slot;
    if (!this.#images.allocate(slot, image.width, image.height)) return null;
    this.#memory.set(image.words, slot.start);
    return slot;
  }

  /** In the copy, each row of the pattern is repeated a whole number of times to fill the slot's stride. */
  pattern(pattern: PixelBuffer, wordCount: number): Slot | null {
    const { edition, words, width, height } = pattern;
    if (!edition) return null;
    if (width >= MIN_PATTERN_WIDTH) return this.image(pattern, wordCount);
    const slot = this.#patterns.request(edition, edition.number, wordCount);
    if (slot.isFilled) return slot;
    const stride = Math.ceil(MIN_PATTERN_WIDTH / width) * width;
    if (!this.#patterns.allocate(slot, width, height, stride)) return null;
    for (let row = 0, at = slot.start; row < height; row++, at += stride) {
      this.#memory.set(words.subarray(row * width, (row + 1) * width), at);
      for (let done = width; done < stride; done *= 2)
        this.#memory.copyWithin(at + done, at, at + Math.min(done, stride - done));
    }
    return slot;
  }

  /** The copy has words of all ones where `mask` has pixels. It reaches from 0, 0 to the mask's last row and column. */
  mask(mask: Bands, wordCount: number): Slot | null {
    const slot = this.#masks.request(mask, 0, wordCount);
    return slot.isFilled || this.#fillMask(mask, slot) ? slot : null;
  }

  #fillMask(mask: Bands, slot: Slot): boolean {
    const height = mask[mask.length - 1].bottom;
    // The width is measured only once, because a large mask may be requested many times before it is cached.
    const width = (slot.stride ||= widthOf(mask));
    if (!this.#masks.allocate(slot, width, height)) return false;
    const memory = this.#memory.fill(0, slot.start, slot.start + width * height);
    for (const { top, bottom, edges } of mask)
      for (let at = slot.start + top * width; at < slot.start + bottom * width; at += width)
        for (let i = 0; i < edges.length; i += 2)
          for (let x = edges[i]; x < edges[i + 1]; x++) memory[at + x] = -1;
    return true;
  }
}

/** A mask with negative coordinates, which no bitmap has, gets a width that is too large for the cache. */
function widthOf(mask: Bands): number {
  let width = 0;
  for (const { top, edges } of mask)
    width = Math.max(width, top < 0 || edges[0] < 0 ? MASK_WORDS + 1 : edges[edges.length - 1]);
  return width;
}
