// Kernels that copy pixels. The source starts at the address `from`.

function copyRow(at: i32, bytes: i32, from: i32): void {
  if (bytes < 16) {
    for (let i = 0; i < bytes; i += 4) store<i32>(at + i, load<i32>(from + i));
    return;
  }
  const last = bytes - 16;
  v128.store(at, v128.load(from));
  let i = 16 - (at & 15);
  for (; i + 48 < last; i += 64) {
    const to = at + i;
    const source = from + i;
    v128.store(to, v128.load(source));
    v128.store(to, v128.load(source, 16), 16);
    v128.store(to, v128.load(source, 32), 32);
    v128.store(to, v128.load(source, 48), 48);
  }
  for (; i < last; i += 16) v128.store(at + i, v128.load(from + i));
  v128.store(at + last, v128.load(from + last));
}

/** Copies a box. No row may overlap the row that it is copied from. */
export function copyBox(at: i32, stride: i32, bytes: i32, rows: i32, from: i32, fromStride: i32): void {
  for (; rows; rows--, at += stride, from += fromStride) inline.always(copyRow(at, bytes, from));
}

/** Copies a box within the target. The order of the rows ensures that each is read before it is overwritten. */
export function moveBox(at: i32, stride: i32, bytes: i32, rows: i32, from: i32): void {
  const toLastRow = (rows - 1) * stride;
  if (from >= at + bytes) copyBox(at, stride, bytes, rows, from, stride);
  else if (at >= from + bytes) copyBox(at + toLastRow, -stride, bytes, rows, from + toLastRow, -stride);
  else for (; rows; rows--, at += stride, from += stride) memory.copy(at, from, bytes);
}

function maskVector(at: i32, from: i32, mask: i32): v128 {
  return v128.bitselect(v128.load(from), v128.load(at), v128.load(mask));
}

/** Copies only the pixels whose words in `mask` are all ones. */
export function maskBox(
  at: i32,
  stride: i32,
  bytes: i32,
  rows: i32,
  from: i32,
  fromStride: i32,
  mask: i32,
  maskStride: i32,
): void {
  for (; rows; rows--, at += stride, from += fromStride, mask += maskStride) {
    if (bytes < 16) {
      for (let i = 0; i < bytes; i += 4) if (load<i32>(mask + i)) store<i32>(at + i, load<i32>(from + i));
      continue;
    }
    // Most sprites are too narrow for aligned writes to be faster.
    const last = bytes - 16;
    const tail = inline.always(maskVector(at + last, from + last, mask + last));
    for (let i = 0; i < last; i += 16)
      v128.store(at + i, inline.always(maskVector(at + i, from + i, mask + i)));
    v128.store(at + last, tail);
  }
}
