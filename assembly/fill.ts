// Kernels that store one ink.

function fillRow(at: i32, end: i32, inks: v128): void {
  const bytes = end - at;
  if (bytes < 16) {
    // One, two or three pixels, without a branch.
    v128.store_lane<i32>(at, inks, 0);
    v128.store_lane<i32>(at + ((bytes >> 1) & 4), inks, 0);
    v128.store_lane<i32>(end - 4, inks, 0);
    return;
  }
  v128.store(at, inks);
  v128.store(end - 16, inks);
  if (bytes <= 32) return;
  if (bytes <= 80) {
    v128.store(at + 16, inks);
    v128.store(end - 32, inks);
    v128.store(at + ((bytes >> 1) & ~3) - 8, inks);
    return;
  }
  at = (at + 16) & ~15;
  const last = ((end - 1) & ~15) - 64;
  for (; at < last; at += 64) inline.always(storeFour(at, inks));
  inline.always(storeFour(last, inks));
}

function storeFour(at: i32, inks: v128): void {
  v128.store(at, inks);
  v128.store(at, inks, 16);
  v128.store(at, inks, 32);
  v128.store(at, inks, 48);
}

export function fillBox(at: i32, stride: i32, bytes: i32, rows: i32, ink: i32): void {
  const inks = i32x4.splat(ink);
  for (; rows; rows--, at += stride) inline.always(fillRow(at, at + bytes, inks));
}

/** Each run in the list is three words: its first pixel's index, its length in pixels, and its ink. */
export function fillRuns(list: i32, end: i32): void {
  for (; list < end; list += 12) {
    const at = load<i32>(list) << 2;
    inline.always(fillRow(at, at + (load<i32>(list, 4) << 2), v128.load32_splat(list, 8)));
  }
}

/** The pixels whose centres are inside, rounded step by step as the plain kernel does. The size is in pixels. */
export function fillEllipse(at: i32, stride: i32, width: i32, height: i32, ink: i32): void {
  const inks = i32x4.splat(ink);
  const centre = f64(width) / 2;
  if (width % 2 == 0) store<i32>(at + 2 * width, ink);
  for (let upper = 1, lower = height - 1; upper <= lower; upper++, lower--) {
    const reach = (f64(width) * sqrt(f64(upper * lower))) / f64(height);
    const left = at + (i32(ceil(centre - reach)) << 2);
    const right = at + (i32(ceil(centre + reach)) << 2);
    if (left == right) continue;
    inline.always(fillRow(left + upper * stride, right + upper * stride, inks));
    inline.always(fillRow(left + lower * stride, right + lower * stride, inks));
  }
}

/** Pixel n is n steps on, and n * rise / length minor steps, rounded to the nearest and up on a tie. */
export function fillLine(
  at: i32,
  count: i32,
  step: i32,
  minorStep: i32,
  rise: i32,
  length: i32,
  ink: i32,
): void {
  // With 32 bits after the point and rounded up, the slope's error never adds up to a near tie.
  const slope = i64((f64(rise) * 4294967296) / f64(length)) + 1;
  for (let moved: i64 = 1 << 31; count; count--, at += step, moved += slope)
    store<i32>(at + i32(moved >> 32) * minorStep, ink);
}
