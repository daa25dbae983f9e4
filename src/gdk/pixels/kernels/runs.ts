// Writes runs of consecutive words. In inner loops, `| 0` saves the engine a check for overflow.
import type { PixelBuffer } from './pixel-buffer.js';

/** From this length on, one native copy is faster than a loop. */
export const LONG_RUN = 24;
/** From this length on, `fill` is as fast as `set`, although it takes three times as long to start. */
export const MAX_COPIED_RUN = 512;

/**
 * Returns a function that gives a view of `length` words from `start`. `set` can only copy a whole view, and creating
 * views is slow, so they are cached.
 */
export function viewsOf(row: Int32Array, start: number): (length: number) => Int32Array {
  const views = new Array<Int32Array | undefined>(MAX_COPIED_RUN + 1);
  return (length) => (views[length] ??= row.subarray(start, start + length));
}

const inkRow = new Int32Array(MAX_COPIED_RUN);
const inkRun = viewsOf(inkRow, 0);

const rowViews = new WeakMap<Int32Array, Int32Array[]>();

/** Returns a cached view of each row. */
export function rowsOf({ words, width, height }: PixelBuffer): Int32Array[] {
  let rows = rowViews.get(words);
  if (!rows) rowViews.set(words, (rows = viewRows(words, width, height)));
  return rows;
}

const viewRows = (words: Int32Array, width: number, length: number): Int32Array[] =>
  Array.from({ length }, (_, row) => words.subarray(row * width, (row + 1) * width));

export function fillRun(words: Int32Array, ink: number, start: number, length: number): void {
  if (length >= LONG_RUN) return fillLongRuns(words, ink, start, length, 1, 0);
  // An iteration costs more than a write, so this fills from both ends at once.
  for (let last = (start + length - 1) | 0; start <= last; start = (start + 1) | 0, last = (last - 1) | 0)
    words[start] = words[last] = ink;
}

/** Fills `count` runs that are `stride` words apart, with one native call for each. */
export function fillLongRuns(
  words: Int32Array,
  ink: number,
  start: number,
  length: number,
  count: number,
  stride: number,
): void {
  if (length < MAX_COPIED_RUN) {
    if (inkRow[0] !== ink) inkRow.fill(ink);
    for (const run = inkRun(length); count--; start += stride) words.set(run, start);
  } else {
    for (; count--; start += stride) words.fill(ink, start, start + length);
  }
}

/** Copies `length` words from `source` to `words`. */
export function copyRun(
  words: Int32Array,
  to: number,
  source: Int32Array,
  from: number,
  length: number,
): void {
  for (const end = (from + length) | 0; from < end; from++, to = (to + 1) | 0) words[to] = source[from];
}
