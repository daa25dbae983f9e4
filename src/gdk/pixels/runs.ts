// Writes one run of words. In inner loops, `| 0` spares the engine a check for overflow.
import { COPY, OPAQUE } from './words.js';

/** From this length, one native copy beats storing words. */
export const LONG_RUN = 24;
/** From this length `fill`, which takes three times as long to start as `set`, does as well. */
const LONGEST_COPIED = 512;

const inkRow = new Int32Array(LONGEST_COPIED);
/** The start of `inkRow` in each length, since `set` takes no length and a new view would be garbage. */
const inkRuns = new Array<Int32Array | undefined>(LONGEST_COPIED);

export function fillRun(words: Int32Array, ink: number, start: number, length: number): void {
  if (length >= LONG_RUN) return fillLongRuns(words, ink, start, length, 1, 0);
  for (const end = start + length; start < end; start++) words[start] = ink;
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
    const run = (inkRuns[length] ??= inkRow.subarray(0, length));
    for (; count--; start += stride) words.set(run, start);
  } else {
    for (; count--; start += stride) words.fill(ink, start, start + length);
  }
}

/** Combines two words bit by bit; the table's four bits answer source and target 11, 10, 01 and 00. */
function combine(table: number, source: number, target: number): number {
  const whereSourceSet = (target & -(table & 1)) | (~target & -((table >> 1) & 1));
  const whereSourceClear = (target & -((table >> 2) & 1)) | (~target & -(table >> 3));
  return OPAQUE | (source & whereSourceSet) | (~source & whereSourceClear);
}

export function combineInk(
  words: Int32Array,
  table: number,
  ink: number,
  start: number,
  end: number,
  step: number,
): void {
  // With one ink, a function keeps or clears each bit, and then may flip it.
  const flipped = combine(table, ink, 0);
  const kept = combine(table, ink, -1) ^ flipped;
  for (let at = start; at < end; at = (at + step) | 0) words[at] = (words[at] & kept) ^ flipped;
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

export function combineRun(
  words: Int32Array,
  table: number,
  to: number,
  source: Int32Array,
  from: number,
  length: number,
): void {
  if (table === COPY) return copyRun(words, to, source, from, length);
  for (const end = from + length; from < end; from++, to++)
    words[to] = combine(table, source[from], words[to]);
}
