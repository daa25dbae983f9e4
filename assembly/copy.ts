// Kernels that store another picture's pixels, which start at `from`.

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

/** No row may overlap the one that it is copied from. */
export function copyBox(at: i32, stride: i32, bytes: i32, rows: i32, from: i32, fromStride: i32): void {
  for (; rows; rows--, at += stride, from += fromStride) inline.always(copyRow(at, bytes, from));
}

/** Copies within the target, in the order that reads each row before it is overwritten. */
export function moveBox(at: i32, stride: i32, bytes: i32, rows: i32, from: i32): void {
  const toLastRow = (rows - 1) * stride;
  if (from >= at + bytes) copyBox(at, stride, bytes, rows, from, stride);
  else if (at >= from + bytes) copyBox(at + toLastRow, -stride, bytes, rows, from + toLastRow, -stride);
  else for (; rows; rows--, at += stride, from += stride) memory.copy(at, from, bytes);
}

function maskVector(at: i32, from: i32, mask: i32): v128 {
  return v128.bitselect(v128.load(from), v128.load(at), v128.load(mask));
}

/** Copies where the words at `mask` are all ones. */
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
    // Sprites are mostly too narrow to gain by aligning.
    const last = bytes - 16;
    const tail = inline.always(maskVector(at + last, from + last, mask + last));
    for (let i = 0; i < last; i += 16)
      v128.store(at + i, inline.always(maskVector(at + i, from + i, mask + i)));
    v128.store(at + last, tail);
  }
}
