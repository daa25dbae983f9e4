/** Copying this many words into the cache takes about as long as drawing one word without SIMD. */
const COPIED_WORDS_PER_DRAWN_WORD = 8;
/** The number of words in one of the processor's cache lines. */
const ALIGNMENT = 16;

/** The cache's entry for one picture. */
export interface Slot {
  /** The index of the picture's first word in the memory, and the number of words from row to row. */
  start: number;
  stride: number;
  /** True if the picture's pixels have been copied into the cache. */
  isFilled: boolean;
  /**
   * The picture's change counter when it was last seen, and how many words have been drawn from it since it changed.
   */
  edition: number;
  requested: number;
  /** `start` is only valid while this equals the cache's generation. */
  generation: number;
}

/**
 * The kernels can only read their own memory, so a part of it caches the pictures that they draw from. When the cache
 * is full, it is emptied and a new generation begins.
 */
export class SourceCache {
  readonly #start: number;
  readonly #end: number;
  #nextFree: number;
  #generation = 1;
  readonly #slots = new WeakMap<object, Slot>();
  #lastKey: object | null = null;
  #lastSlot: Slot | null = null;

  /** `start` and `size` are in words. */
  constructor(start: number, size: number) {
    this.#start = this.#nextFree = start;
    this.#end = start + size;
  }

  /** Returns the slot for `key`, and records that `wordCount` more of its words are about to be drawn. */
  request(key: object, edition: number, wordCount: number): Slot {
    const slot = (key === this.#lastKey && this.#lastSlot) || this.#find(key);
    if (slot.edition !== edition || (slot.isFilled && slot.generation !== this.#generation)) {
      slot.edition = edition;
      slot.isFilled = false;
      slot.requested = 0;
    }
    if (!slot.isFilled) slot.requested += wordCount;
    return slot;
  }

  /**
   * Reserves space for the caller to copy a picture into. It returns false if the picture is too large, or if too
   * little of it has been drawn so far to make the copy worthwhile.
   */
  allocate(slot: Slot, width: number, height: number, stride = width): boolean {
    const size = Math.ceil((stride * height) / ALIGNMENT) * ALIGNMENT;
    if (slot.requested * COPIED_WORDS_PER_DRAWN_WORD < width * height || size > this.#end - this.#start)
      return false;
    if (slot.generation !== this.#generation) {
      if (this.#nextFree + size > this.#end) {
        this.#nextFree = this.#start;
        this.#generation++;
      }
      slot.start = this.#nextFree;
      slot.generation = this.#generation;
      this.#nextFree += size;
    }
    slot.stride = stride;
    return (slot.isFilled = true);
  }

  #find(key: object): Slot {
    let slot = this.#slots.get(key);
    if (!slot)
      this.#slots.set(
        key,
        (slot = { start: 0, stride: 0, isFilled: false, edition: 0, requested: 0, generation: 0 }),
      );
    this.#lastKey = key;
    return (this.#lastSlot = slot);
  }
}
