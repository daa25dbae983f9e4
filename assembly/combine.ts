// Kernels that combine new pixels with the old ones. src/gdk/pixels/kernels/brush.ts explains their formula.
import { copyBox } from './copy';

const OPAQUE = 0xff << 24;

function applyInk(words: v128, keeps: v128, flips: v128): v128 {
  return v128.xor(v128.and(words, keeps), flips);
}

/** Paints a box with a brush that has no pattern. */
export function inkBox(at: i32, stride: i32, bytes: i32, rows: i32, keep: i32, flip: i32): void {
  const keeps = i32x4.splat(keep);
  const flips = i32x4.splat(flip);
  for (; rows; rows--, at += stride) {
    if (bytes < 16) {
      for (let to = at; to < at + bytes; to += 4) store<i32>(to, (load<i32>(to) & keep) ^ flip);
      continue;
    }
    const last = at + bytes - 16;
    const head = applyInk(v128.load(at), keeps, flips);
    const tail = applyInk(v128.load(last), keeps, flips);
    let to = (at + 16) & ~15;
    for (; to + 48 < last; to += 64) {
      v128.store(to, applyInk(v128.load(to), keeps, flips));
      v128.store(to, applyInk(v128.load(to, 16), keeps, flips), 16);
      v128.store(to, applyInk(v128.load(to, 32), keeps, flips), 32);
      v128.store(to, applyInk(v128.load(to, 48), keeps, flips), 48);
    }
    for (; to < last; to += 16) v128.store(to, applyInk(v128.load(to), keeps, flips));
    v128.store(at, head);
    v128.store(last, tail);
  }
}

/** Applies the brush's formula to four pixels, after the pattern has toggled `keeps` and `flips`. */
function applyBrush(
  words: v128,
  pattern: v128,
  keeps: v128,
  flips: v128,
  keepToggles: v128,
  flipToggles: v128,
): v128 {
  return applyInk(words, applyInk(pattern, keepToggles, keeps), applyInk(pattern, flipToggles, flips));
}

/** Paints a box that is small enough for the pattern, which starts at `from`, not to repeat. */
function brushBox(
  at: i32,
  stride: i32,
  bytes: i32,
  rows: i32,
  from: i32,
  fromStride: i32,
  keep: i32,
  flip: i32,
  keepToggle: i32,
  flipToggle: i32,
): void {
  const keeps = i32x4.splat(keep);
  const flips = i32x4.splat(flip);
  const keepToggles = i32x4.splat(keepToggle);
  const flipToggles = i32x4.splat(flipToggle);
  for (; rows; rows--, at += stride, from += fromStride) {
    if (bytes < 16) {
      for (let i = 0; i < bytes; i += 4) {
        const word = load<i32>(from + i);
        store<i32>(at + i, (load<i32>(at + i) & (keep ^ (word & keepToggle))) ^ flip ^ (word & flipToggle));
      }
      continue;
    }
    const last = bytes - 16;
    const head = applyBrush(v128.load(at), v128.load(from), keeps, flips, keepToggles, flipToggles);
    const tail = applyBrush(
      v128.load(at + last),
      v128.load(from + last),
      keeps,
      flips,
      keepToggles,
      flipToggles,
    );
    for (let i = 16 - (at & 15); i < last; i += 16)
      v128.store(
        at + i,
        applyBrush(v128.load(at + i), v128.load(from + i), keeps, flips, keepToggles, flipToggles),
      );
    v128.store(at, head);
    v128.store(at + last, tail);
  }
}

/** Paints a box with a repeating pattern. The box starts in the pattern's `row`, `column` bytes from its left edge. */
export function patternBox(
  at: i32,
  stride: i32,
  bytes: i32,
  rows: i32,
  pattern: i32,
  patternStride: i32,
  patternRows: i32,
  column: i32,
  row: i32,
  keep: i32,
  flip: i32,
  keepToggle: i32,
  flipToggle: i32,
): void {
  const copies = !(keep | keepToggle) && flip == OPAQUE && flipToggle == ~OPAQUE;
  for (let y = 0; y < rows; y += patternRows - row, row = 0) {
    const partRows = min(rows - y, patternRows - row);
    for (let x = 0, skipped = column; x < bytes; x += patternStride - skipped, skipped = 0) {
      const part = at + y * stride + x;
      const partBytes = min(bytes - x, patternStride - skipped);
      const from = pattern + row * patternStride + skipped;
      if (copies) copyBox(part, stride, partBytes, partRows, from, patternStride);
      else
        brushBox(part, stride, partBytes, partRows, from, patternStride, keep, flip, keepToggle, flipToggle);
    }
  }
}
