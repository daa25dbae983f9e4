// Kernels that fill with one colour.

function storeFour(at: i32, inks: v128): void {
  v128.store(at, inks);
  v128.store(at, inks, 16);
  v128.store(at, inks, 32);
  v128.store(at, inks, 48);
}

/** Writes one, two or three pixels without a branch. */
function storeFew(at: i32, bytes: i32, inks: v128): void {
  v128.store_lane<i32>(at, inks, 0);
  v128.store_lane<i32>(at + ((bytes >> 1) & 4), inks, 0);
  v128.store_lane<i32>(at + bytes - 4, inks, 0);
}

/** The branches depend only on the length and never on the address, so that the processor can predict them. */
function fillTwoRows(upper: i32, lower: i32, bytes: i32, inks: v128): void {
  if (bytes < 16) {
    inline.always(storeFew(upper, bytes, inks));
    inline.always(storeFew(lower, bytes, inks));
    return;
  }
  v128.store(upper, inks);
  v128.store(upper + bytes - 16, inks);
  v128.store(lower, inks);
  v128.store(lower + bytes - 16, inks);
  if (bytes <= 80) {
    for (let i = 16; i < bytes - 16; i += 16) {
      v128.store(upper + i, inks);
      v128.store(lower + i, inks);
    }
    return;
  }
  inline.always(storeFour(((upper + bytes - 1) & ~15) - 64, inks));
  inline.always(storeFour(((lower + bytes - 1) & ~15) - 64, inks));
  upper = (upper + 16) & ~15;
  lower = (lower + 16) & ~15;
  for (; bytes > 84; bytes -= 64, upper += 64, lower += 64) {
    inline.always(storeFour(upper, inks));
    inline.always(storeFour(lower, inks));
  }
}

export function fillBox(at: i32, stride: i32, bytes: i32, rows: i32, ink: i32): void {
  const inks = i32x4.splat(ink);
  for (let lower = at + (rows - 1) * stride; at <= lower; at += stride, lower -= stride)
    inline.always(fillTwoRows(at, lower, bytes, inks));
}

/** Fills a list of runs. Each run is three words: the index of its first pixel, its length in pixels, and its ink. */
export function fillRuns(list: i32, end: i32): void {
  for (; list < end; list += 12) {
    const at = load<i32>(list) << 2;
    const bytes = load<i32>(list, 4) << 2;
    const inks = v128.load32_splat(list, 8);
    if (bytes < 16) inline.always(storeFew(at, bytes, inks));
    else {
      const last = at + bytes - 16;
      for (let to = at; to < last; to += 16) v128.store(to, inks);
      v128.store(last, inks);
    }
  }
}

/**
 * Fills the pixels whose centres are inside an ellipse, with the same rounding as the plain kernel. The size is in
 * pixels. The ends of all rows are first written to `table`, which needs 4 bytes for each row and 8 more. Otherwise,
 * each mispredicted branch in the filling would have to wait for a square root and a division.
 */
export function fillEllipse(at: i32, stride: i32, width: i32, height: i32, ink: i32, table: i32): void {
  const inks = i32x4.splat(ink);
  const widths = f64x2.splat(f64(width));
  const heights = f64x2.splat(f64(height));
  const centres = f64x2.splat(f64(width) / 2);
  const end = table + (height >> 1) * 8;
  for (let to = table, rows = f64x2(1, 2); to < end; to += 16, rows = f64x2.add(rows, f64x2(2, 2))) {
    const roots = f64x2.sqrt(f64x2.mul(rows, f64x2.sub(heights, rows)));
    const halfWidths = f64x2.div(f64x2.mul(widths, roots), heights);
    const lefts = i32x4.trunc_sat_f64x2_s_zero(f64x2.ceil(f64x2.sub(centres, halfWidths)));
    const rights = i32x4.trunc_sat_f64x2_s_zero(f64x2.ceil(f64x2.add(centres, halfWidths)));
    v128.store(to, i32x4.shl(i32x4.shuffle(lefts, rights, 0, 4, 1, 5), 2));
  }
  if (width % 2 == 0) store<i32>(at + 2 * width, ink);
  for (
    let upper = at + stride, lower = at + (height - 1) * stride;
    table < end;
    table += 8, upper += stride, lower -= stride
  ) {
    const left = load<i32>(table);
    const bytes = load<i32>(table, 4) - left;
    if (bytes) inline.always(fillTwoRows(upper + left, lower + left, bytes, inks));
  }
}

/** Draws a thin line. Pixel n is n steps and n * rise / length minor steps from the start. Halves are rounded up. */
export function fillLine(
  at: i32,
  from: i32,
  to: i32,
  step: i32,
  minorStep: i32,
  rise: i32,
  length: i32,
  ink: i32,
): void {
  // The slope has 32 fractional bits and is rounded up, so its error never grows enough to move a pixel.
  const slope = i64((f64(rise) * 4294967296) / f64(length)) + 1;
  at += from * step;
  for (let moved = slope * from + (i64(1) << 31); from < to; from++, at += step, moved += slope)
    store<i32>(at + i32(moved >> 32) * minorStep, ink);
}
