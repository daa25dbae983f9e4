/** Bringing in this many words takes about as long as drawing one without SIMD. */
const WORDS_PER_DRAWN = 8;
/** Words in a cache line. */
const ALIGNMENT = 16;

/** A picture's place on a shelf. */
export interface Slot {
  /** The index of its first word in the memory, and the words from row to row. */
  start: number;
  stride: number;
  /** Whether its words are there. */
  isFilled: boolean;
  /** The edition that was last seen, and how many words of that one were wanted. */
  edition: number;
  wanted: number;
  /** `start` holds only while this is the shelf's round. */
  round: number;
}

/**
 * Kernels can read only their own memory, so a part of it keeps copies of what they draw from.
 * When it is full, it starts again empty.
 */
export class Shelf {
  readonly #start: number;
  readonly #end: number;
  #free: number;
  #round = 1;
  readonly #slots = new WeakMap<object, Slot>();
  #lastKey: object | null = null;
  #lastSlot: Slot | null = null;

  /** `start` and `size` are in words. */
  constructor(start: number, size: number) {
    this.#start = this.#free = start;
    this.#end = start + size;
  }

  /** The slot for this edition of `key`, with `wordCount` more of its words wanted. */
  want(key: object, edition: number, wordCount: number): Slot {
    const slot = (key === this.#lastKey && this.#lastSlot) || this.#find(key);
    if (slot.edition !== edition || (slot.isFilled && slot.round !== this.#round)) {
      slot.edition = edition;
      slot.isFilled = false;
      slot.wanted = 0;
    }
    if (!slot.isFilled) slot.wanted += wordCount;
    return slot;
  }

  /**
   * Makes room for the caller to fill. False if a picture of `width` by `height` is too large, or too little of it
   * was wanted so far to pay for the copy.
   */
  admit(slot: Slot, width: number, height: number, stride = width): boolean {
    const size = Math.ceil((stride * height) / ALIGNMENT) * ALIGNMENT;
    if (slot.wanted * WORDS_PER_DRAWN < width * height || size > this.#end - this.#start) return false;
    if (slot.round !== this.#round) {
      if (this.#free + size > this.#end) {
        this.#free = this.#start;
        this.#round++;
      }
      slot.start = this.#free;
      slot.round = this.#round;
      this.#free += size;
    }
    slot.stride = stride;
    return (slot.isFilled = true);
  }

  #find(key: object): Slot {
    let slot = this.#slots.get(key);
    if (!slot)
      this.#slots.set(
        key,
        (slot = { start: 0, stride: 0, isFilled: false, edition: 0, wanted: 0, round: 0 }),
      );
    this.#lastKey = key;
    return (this.#lastSlot = slot);
  }
}
