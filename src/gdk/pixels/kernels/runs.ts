// Writes runs of words. In inner loops, `| 0` spares the engine a check for overflow.
import type { Picture } from './picture.js';

/** From this length, one native copy beats storing words. */
export const LONG_RUN = 24;
/** From this length `fill`, which takes three times as long to start as `set`, does as well. */
export const LONGEST_COPIED = 512;

/** Gives the `length` words of `row` from `start`. Each view is made once: `set` takes no range. */
export function viewsOf(row: Int32Array, start: number): (length: number) => Int32Array {
  const views = new Array<Int32Array | undefined>(LONGEST_COPIED + 1);
  return (length) => (views[length] ??= row.subarray(start, start + length));
}

const inkRow = new Int32Array(LONGEST_COPIED);
const inkRun = viewsOf(inkRow, 0);

const rowViews = new WeakMap<Int32Array, Int32Array[]>();

/** A view of each row, likewise made once. */
export function rowsOf({ words, width, height }: Picture): Int32Array[] {
  let rows = rowViews.get(words);
  if (!rows) rowViews.set(words, (rows = viewRows(words, width, height)));
  return rows;
}

const viewRows = (words: Int32Array, width: number, length: number): Int32Array[] =>
  Array.from({ length }, (_, row) => words.subarray(row * width, (row + 1) * width));

export function fillRun(words: Int32Array, ink: number, start: number, length: number): void {
  if (length >= LONG_RUN) return fillLongRuns(words, ink, start, length, 1, 0);
  // A turn of a loop costs more than a store, so this works inwards from both ends.
  for (let last = (start + length - 1) | 0; start <= last; start = (start + 1) | 0, last = (last - 1) | 0)
    words[start] = words[last] = ink;
}

/** Fills `count` runs, each `stride` words after the last, with one native call for each. */
export function fillLongRuns(
  words: Int32Array,
  ink: number,
  start: number,
  length: number,
  count: number,
  stride: number,
): void {
  if (length < LONGEST_COPIED) {
    if (inkRow[0] !== ink) inkRow.fill(ink);
    for (const run = inkRun(length); count--; start += stride) words.set(run, start);
  } else {
    for (; count--; start += stride) words.fill(ink, start, start + length);
  }
}

/** Stores `length` words of `source` in `words`. */
export function copyRun(
  words: Int32Array,
  to: number,
  source: Int32Array,
  from: number,
  length: number,
): void {
  for (const end = (from + length) | 0; from < end; from++, to = (to + 1) | 0) words[to] = source[from];
}
