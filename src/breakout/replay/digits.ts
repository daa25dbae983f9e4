// Encodes numbers and bytes with the 64 characters that are safe in a URL.
import { throwDamaged } from './replay-error.js';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
/** The first 52 digits end a number, and the others continue it. Most numbers are small, so they take one digit. */
const FINAL_DIGITS = 52;
const CONTINUING_DIGITS = DIGITS.length - FINAL_DIGITS;
/** This is enough for every number that the recorder writes. */
const MAX_DIGITS = 7;
const FRACTION_DIGITS = 11;

export function encodeNumber(count: number): string {
  return count < FINAL_DIGITS
    ? DIGITS[count]
    : DIGITS[FINAL_DIGITS + ((count - FINAL_DIGITS) % CONTINUING_DIGITS)] +
        encodeNumber(Math.floor((count - FINAL_DIGITS) / CONTINUING_DIGITS));
}

/** Maps 0, -1, 1, -2… to 0, 1, 2, 3…, so that small negative numbers are short too. */
export const zigzagEncode = (whole: number): number => (whole < 0 ? -2 * whole - 1 : 2 * whole);
export const zigzagDecode = (count: number): number => (count % 2 ? -(count + 1) / 2 : count / 2);

export function encodeBytes(bytes: Uint8Array): string {
  let text = '';
  for (let bit = 0; bit < 8 * bytes.length; bit += 6) {
    const pair = (bytes[bit >> 3] << 8) | (bytes[(bit >> 3) + 1] ?? 0);
    text += DIGITS[(pair >> (10 - (bit & 7))) & 63];
  }
  return text;
}

const fraction = new DataView(new ArrayBuffer(8));
const fractionBytes = new Uint8Array(fraction.buffer);

/** Encodes all 64 bits of a number, because even the last bit can change the game. */
export function encodeFloat(value: number): string {
  fraction.setFloat64(0, value);
  return encodeBytes(fractionBytes);
}

export class DigitReader {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  get isAtEnd(): boolean {
    return this.#at === this.#text.length;
  }

  count(): number {
    for (let sum = 0, worth = 1, read = 0; read < MAX_DIGITS; read++, worth *= CONTINUING_DIGITS) {
      const digit = this.#digit();
      sum += digit * worth;
      if (digit < FINAL_DIGITS) return sum;
    }
    return throwDamaged('a number is too large');
  }

  bytes(digits: number, into = new Uint8Array((digits * 3) >> 2)): Uint8Array {
    for (let bits = 0, held = 0, at = 0; digits--;) {
      bits = (bits << 6) | this.#digit();
      if ((held += 6) >= 8) into[at++] = bits >> (held -= 8);
    }
    return into;
  }

  fraction(): number {
    this.bytes(FRACTION_DIGITS, fractionBytes);
    return fraction.getFloat64(0);
  }

  rest(): string {
    return this.#text.slice(this.#at);
  }

  #digit(): number {
    return this.isAtEnd ? throwDamaged('it ends too soon') : DIGITS.indexOf(this.#text[this.#at++]);
  }
}
