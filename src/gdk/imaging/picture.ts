/** Red, green, blue and alpha bytes, row by row, in a buffer of their own. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

/** A view of the same pixels with one 32-bit word for each. Alpha is the top byte. */
export function wordsOf({ data }: Picture): Int32Array {
  return new Int32Array(data.buffer, data.byteOffset, data.length / 4);
}

/** Converts 0xRRGGBBAA to the word that stores it, or such a word back to 0xRRGGBBAA. */
export function reverseBytes(value: number): number {
  return (value << 24) | ((value & 0xff00) << 8) | ((value >> 8) & 0xff00) | (value >>> 24);
}
