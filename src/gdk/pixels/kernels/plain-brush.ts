// Paints a box with a brush, in plain JavaScript.
import type { Brush } from './brush.js';
import type { Picture } from './picture.js';
import { copyRun, LONG_RUN, LONGEST_COPIED, rowsOf, viewsOf } from './runs.js';
import { OPAQUE } from '../words.js';

/** A row is laid out in the middle third, so that whole rows of a tile may reach past both of its ends. */
const layout = new Int32Array(3 * LONGEST_COPIED);
const laidOut = viewsOf(layout, LONGEST_COPIED);

/** Keeps and flips `length` words, in the rows that start each `stride` words up to `end`. */
function inkBox(
  words: Int32Array,
  { keep, flip }: Brush,
  start: number,
  length: number,
  end: number,
  stride: number,
): void {
  for (; start < end; start = (start + stride) | 0) {
    // From both ends, for half the turns; the middle word is read twice before it is written.
    for (let i = start, j = (start + length - 1) | 0; i <= j; i = (i + 1) | 0, j = (j - 1) | 0) {
      const other = words[j];
      words[i] = (words[i] & keep) ^ flip;
      words[j] = (other & keep) ^ flip;
    }
  }
}

/** Paints `length` words from one row of the pattern, starting at its `column`. */
function brushRun(
  words: Int32Array,
  brush: Brush,
  { words: source, width }: Picture,
  row: number,
  column: number,
  at: number,
  length: number,
): void {
  const { keep, flip, keepToggle, flipToggle, copies } = brush;
  const end = at + length;
  if (!copies && length >= 3 * width) {
    // A column of the pattern is one ink, or none, and comes again after the pattern's width.
    for (const stop = at + width; at < stop; at++) {
      const word = source[row * width + column];
      const kept = keep ^ (word & keepToggle);
      const flipped = flip ^ (word & flipToggle);
      if (++column === width) column = 0;
      if (!kept) for (let to = at; to < end; to = (to + width) | 0) words[to] = flipped;
      else if (kept !== ~OPAQUE || flipped !== OPAQUE)
        for (let to = at; to < end; to = (to + width) | 0) words[to] = (words[to] & kept) ^ flipped;
    }
    return;
  }
  for (; at < end; at += width - column, column = 0) {
    const count = Math.min(end - at, width - column);
    let from = row * width + column;
    if (copies) copyRun(words, at, source, from, count);
    else
      for (let to = at; to < at + count; to++, from++)
        words[to] = (words[to] & (keep ^ (source[from] & keepToggle))) ^ flip ^ (source[from] & flipToggle);
  }
}

export function brushBox(
  target: Picture,
  brush: Brush,
  left: number,
  top: number,
  right: number,
  bottom: number,
): void {
  const { words, width: stride } = target;
  const { pattern } = brush;
  const start = top * stride + left;
  const length = right - left;
  if (!pattern) return inkBox(words, brush, start, length, bottom * stride, stride);
  const column = (left + pattern.width - brush.x) % pattern.width;
  const row = (top + pattern.height - brush.y) % pattern.height;
  if (bottom - top === 1) brushRun(words, brush, pattern, row, column, start, length);
  else patternBox(target, brush, pattern, row, column, left, top, right, bottom);
}

/** The box's corner has the pattern's `row` and `column`. */
function patternBox(
  target: Picture,
  brush: Brush,
  pattern: Picture,
  row: number,
  column: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
): void {
  const { words, width: stride } = target;
  const { width, height } = pattern;
  const length = right - left;
  const end = bottom * stride;
  const repeatsDown = bottom - top > height;
  const takesWholeRows =
    brush.copies && width >= LONG_RUN && width <= LONGEST_COPIED && length >= 2 * LONG_RUN;
  const isLaidOut =
    pattern !== target && (takesWholeRows || (brush.covers && repeatsDown && length >= LONG_RUN));
  if (isLaidOut && length > LONGEST_COPIED) {
    brushBox(target, brush, left, top, left + LONGEST_COPIED, bottom);
    return brushBox(target, brush, left + LONGEST_COPIED, top, right, bottom);
  }
  const rows = isLaidOut && takesWholeRows && rowsOf(pattern);
  // Each row of the pattern is worked out once, for all the rows that it falls on.
  const period = height * stride;
  for (let y = top; y < bottom && y < top + height; y++) {
    const start = y * stride + left;
    if (isLaidOut) {
      if (rows) for (let at = -column; at < length; at += width) layout.set(rows[row], LONGEST_COPIED + at);
      else brushRun(layout, brush, pattern, row, column, LONGEST_COPIED, length);
      for (let at = start, run = laidOut(length); at < end; at += period) words.set(run, at);
    } else {
      for (let at = start; at < end; at += period) brushRun(words, brush, pattern, row, column, at, length);
    }
    if (++row === height) row = 0;
  }
}
