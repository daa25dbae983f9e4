// Paints a box with a brush, in plain JavaScript.
import type { Brush } from './brush.js';
import type { PixelBuffer } from './pixel-buffer.js';
import { copyRun, LONG_RUN, MAX_COPIED_RUN, rowsOf, viewsOf } from './runs.js';
import { OPAQUE } from '../words.js';

/** A row is built in the middle third of this buffer, so that whole rows of a tile can overhang it at both ends. */
const rowBuffer = new Int32Array(3 * MAX_COPIED_RUN);
const bufferedRun = viewsOf(rowBuffer, MAX_COPIED_RUN);

/**
 * Paints a box with a brush that has no pattern. Its rows start at `start` and are `stride` words apart, up to `end`.
 */
function inkBox(
  words: Int32Array,
  { keep, flip }: Brush,
  start: number,
  length: number,
  end: number,
  stride: number,
): void {
  for (; start < end; start = (start + stride) | 0) {
    // Working from both ends halves the iterations. The middle word is read twice before it is written.
    for (let i = start, j = (start + length - 1) | 0; i <= j; i = (i + 1) | 0, j = (j - 1) | 0) {
      const other = words[j];
      words[i] = (words[i] & keep) ^ flip;
      words[j] = (other & keep) ^ flip;
    }
  }
}

/** Paints `length` words from one row of the pattern, starting at the pattern's `column`. */
function brushRun(
  words: Int32Array,
  brush: Brush,
  { words: source, width }: PixelBuffer,
  row: number,
  column: number,
  at: number,
  length: number,
): void {
  const { keep, flip, keepToggle, flipToggle, copies } = brush;
  const end = at + length;
  if (!copies && length >= 3 * width) {
    // Each column of the pattern has one effect, so it is calculated once and applied wherever that column repeats.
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
  target: PixelBuffer,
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

/** Paints a box of several rows. `row` and `column` are the pattern's position at the box's top left corner. */
function patternBox(
  target: PixelBuffer,
  brush: Brush,
  pattern: PixelBuffer,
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
    brush.copies && width >= LONG_RUN && width <= MAX_COPIED_RUN && length >= 2 * LONG_RUN;
  const usesRowBuffer =
    pattern !== target && (takesWholeRows || (brush.covers && repeatsDown && length >= LONG_RUN));
  if (usesRowBuffer && length > MAX_COPIED_RUN) {
    brushBox(target, brush, left, top, left + MAX_COPIED_RUN, bottom);
    return brushBox(target, brush, left + MAX_COPIED_RUN, top, right, bottom);
  }
  const rows = usesRowBuffer && takesWholeRows && rowsOf(pattern);
  // Each row of the pattern is calculated once, and used for all the rows in which it repeats.
  const period = height * stride;
  for (let y = top; y < bottom && y < top + height; y++) {
    const start = y * stride + left;
    if (usesRowBuffer) {
      if (rows)
        for (let at = -column; at < length; at += width) rowBuffer.set(rows[row], MAX_COPIED_RUN + at);
      else brushRun(rowBuffer, brush, pattern, row, column, MAX_COPIED_RUN, length);
      for (let at = start, run = bufferedRun(length); at < end; at += period) words.set(run, at);
    } else {
      for (let at = start; at < end; at += period) brushRun(words, brush, pattern, row, column, at, length);
    }
    if (++row === height) row = 0;
  }
}
