// Paints a box with a brush, in plain JavaScript.
import type { Brush } from './brush.js';
import type { Picture } from './picture.js';
import { copyRun, LONG_RUN, LONGEST_COPIED, rowsOf, viewsOf } from './runs.js';
import { OPAQUE } from '../words.js';

/** A row is laid out in the middle third, so that whole rows of a tile may reach past both of its ends. */
const layout = new Int32Array(3 * LONGEST_COPIED);
const laidOut = viewsOf(layout, LONGEST_COPIED);

/** Keeps and flips every `step`th of `length` words, in the rows that start each `stride` words up to `end`. */
function brushGrid(
  words: Int32Array,
  keep: number,
  flip: number,
  start: number,
  length: number,
  step: number,
  end: number,
  stride: number,
): void {
  const last = (length - 1 - ((length - 1) % step)) | 0;
  for (; start < end; start = (start + stride) | 0) {
    // From both ends, for half the turns; the middle word is read twice before it is written.
    for (let i = start, j = (start + last) | 0; i <= j; i = (i + step) | 0, j = (j - step) | 0) {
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
  for (const end = at + length; at < end; at += width - column, column = 0) {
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
  const { pattern, keep, flip, covers } = brush;
  const length = right - left;
  const end = bottom * stride;
  if (!pattern) return brushGrid(words, keep, flip, top * stride + left, length, 1, end, stride);
  const { words: source, width, height } = pattern;
  const column = (left + width - brush.x) % width;
  const repeatsDown = bottom - top > height;
  const takesWholeRows =
    brush.copies && width >= LONG_RUN && width <= LONGEST_COPIED && length >= 2 * LONG_RUN;
  const isLaidOut = pattern !== target && (takesWholeRows || (covers && repeatsDown && length >= LONG_RUN));
  if (isLaidOut && length > LONGEST_COPIED) {
    brushBox(target, brush, left, top, left + LONGEST_COPIED, bottom);
    return brushBox(target, brush, left + LONGEST_COPIED, top, right, bottom);
  }
  const rows = isLaidOut && takesWholeRows && rowsOf(pattern);
  // Each row of the pattern is worked out once, for all the rows that it falls on.
  const period = height * stride;
  for (let y = top, row = (top + height - brush.y) % height; y < bottom && y < top + height; y++) {
    const start = y * stride + left;
    if (isLaidOut) {
      if (rows) for (let at = -column; at < length; at += width) layout.set(rows[row], LONGEST_COPIED + at);
      else brushRun(layout, brush, pattern, row, column, LONGEST_COPIED, length);
      for (let at = start, run = laidOut(length); at < end; at += period) words.set(run, at);
    } else if (length < 3 * width) {
      for (let at = start; at < end; at += period) brushRun(words, brush, pattern, row, column, at, length);
    } else {
      for (let i = 0; i < width; i++) {
        const word = source[row * width + ((column + i) % width)];
        const kept = keep ^ (word & brush.keepToggle);
        const flipped = flip ^ (word & brush.flipToggle);
        if (kept !== ~OPAQUE || flipped !== OPAQUE)
          brushGrid(words, kept, flipped, start + i, length - i, width, end, period);
      }
    }
    if (++row === height) row = 0;
  }
}
