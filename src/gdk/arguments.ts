// Validates the arguments of public calls. Each function takes the argument's name, for the error message.
import type { Point, Rectangle, Segment } from './geometry.js';

export const MAX_SIDE = 16_384;
export const MAX_PIXELS = 2 ** 25;
/** Larger coordinates, such as `Number.MAX_VALUE`, are clamped to this so that their sums cannot overflow. */
const MAX_COORDINATE = 1e300;

/** The largest width or height of an arc, and the largest line width. X stores these in 16 bits. */
export const MAX_EXTENT = 65_535;

/** Binary data in any of its usual forms. A view of wider numbers, such as a `Uint32Array`, is read as its bytes. */
export type Bytes = ArrayBuffer | ArrayBufferView | readonly number[];

/** Returns the name of a value's built-in class, such as `Promise`. Unlike `instanceof`, it works across frames. */
export function kindOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1);
}

/** Describes a wrong value for an error message, and adds advice if the caller probably forgot a step. */
function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value.length > 60 ? `${value.slice(0, 60)}...` : value}"`;
  if (Object(value) !== value) return typeof value === 'bigint' ? `${value}n` : String(value);
  const kind = kindOf(value);
  if (kind === 'Object') {
    const keys = Object.keys(value as object).slice(0, 4);
    return keys.length ? `an object with ${keys.join(', ')}` : 'an object';
  }
  const advice =
    kind === 'Promise'
      ? '; await it first'
      : /^(Blob|File|Response)$/.test(kind)
        ? '; await its arrayBuffer() first'
        : '';
  return `${/^([AEIO]|HT|SV)/.test(kind) ? 'an' : 'a'} ${kind}${advice}`;
}

/** Throws an error that says "`name` must be `expected`, not `value`". */
export function refuse(name: string, expected: string, value: unknown, ErrorClass = TypeError): never {
  throw new ErrorClass(`${name} must be ${expected}, not ${describe(value)}`);
}

/**
 * Checks that the value is a finite number, and rounds it down. The rare cases are in another function, so that
 * engines inline this one and keep its result as an integer.
 */
export function whole(value: number, name: string): number {
  return typeof value === 'number' && (value | 0) === value ? value | 0 : roundDown(value, name);
}

function roundDown(value: number, name: string): number {
  if (Number.isFinite(value))
    return Math.abs(value) < MAX_COORDINATE ? Math.floor(value) : Math.sign(value) * MAX_COORDINATE;
  return refuse(name, 'a finite number', value, typeof value === 'number' ? RangeError : TypeError);
}

/** Rounds the value down, and checks that it is from `min` to `max`. */
export function within(value: number, name: string, min: number, max: number): number {
  const number = whole(value, name);
  return number >= min && number <= max ? number : refuse(name, `from ${min} to ${max}`, value, RangeError);
}

export function oneOf<T>(value: T, name: string, allowed: readonly T[]): T {
  return allowed.includes(value) ? value : refuse(name, `one of ${allowed.join(', ')}`, value, RangeError);
}

export function stringOf(value: string, name: string): string {
  return typeof value === 'string' ? value : refuse(name, 'a string', value);
}

/** Checks an optional object of options. Unknown keys are ignored; `keys` is only for the error message. */
export function optionsOf<T extends object>(options: T | undefined, keys: readonly (keyof T)[]): Partial<T> {
  // `files.map(Pixmap.fromXbm)` passes an index here.
  const given = typeof options === 'number' ? {} : (options ?? {});
  const isPlain = kindOf(given) === 'Object' && !('surface' in given);
  return isPlain ? given : refuse('options', `{ ${keys.join(', ')} }`, options);
}

function viewOf(bytes: Bytes, name: string, other: string): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (kindOf(bytes).endsWith('ArrayBuffer')) return new Uint8Array(bytes as ArrayBuffer);
  if (!Array.isArray(bytes)) refuse(name, `${other}an ArrayBuffer, a Uint8Array or an array of bytes`, bytes);
  // C's `char` may be signed.
  return new Uint8Array(listOf(bytes, name, (byte: number, item) => within(byte, item, -128, 255)));
}

/** Checks that there are at least `minLength` bytes. Use the result and not the argument, since an array is copied. */
export function bytesOf(bytes: Bytes, name: string, minLength = 0): Uint8Array {
  const view = viewOf(bytes, name, '');
  return view.length >= minLength
    ? view
    : refuse(`${name}.length`, `at least ${minLength}`, view.length, RangeError);
}

/** Checks a file's content, which may be text or bytes. */
export function fileOf(file: string | Bytes, name: string): string | Uint8Array {
  return typeof file === 'string' ? file : viewOf(file, name, 'a string, ');
}

/** Checks every item of a list before any is used, so that a call with a bad item draws nothing. */
export function listOf<T, U>(items: readonly T[], name: string, check: (item: T, name: string) => U): U[] {
  if (!Array.isArray(items)) refuse(name, 'an array', items);
  try {
    const checked = new Array<U>(items.length);
    for (let i = 0; i < checked.length; i++) checked[i] = check(items[i], '');
    return checked;
  } catch {
    // Building a name for each item takes longer than drawing it, so names are only built after an item has failed.
    return [...items].map((item: T, index) => check(item, `${name}[${index}]`));
  }
}

export function wholePoint(point: Point, name: string): Point {
  return { x: whole(point?.x, `${name}.x`), y: whole(point?.y, `${name}.y`) };
}

/**
 * Checks points, and returns them as a flat list of x, y, x, y. Creating a million new point objects would take
 * longer than filling their polygon.
 */
export function wholeCoordinates(points: readonly Point[], name: string): number[] {
  const coordinates = new Array<number>(Array.isArray(points) ? 2 * points.length : 0);
  let i = 0;
  listOf(points, name, (point, item) => {
    coordinates[i++] = whole(point?.x, `${item}.x`);
    coordinates[i++] = whole(point.y, `${item}.y`);
  });
  return coordinates;
}

export function wholeSegment(segment: Segment, name: string): Segment {
  return {
    x1: whole(segment?.x1, `${name}.x1`),
    y1: whole(segment.y1, `${name}.y1`),
    x2: whole(segment.x2, `${name}.x2`),
    y2: whole(segment.y2, `${name}.y2`),
  };
}

export function wholeRectangle(rectangle: Rectangle, name: string): Rectangle {
  const { x, y } = wholePoint(rectangle, name);
  return {
    x,
    y,
    width: whole(rectangle.width, `${name}.width`),
    height: whole(rectangle.height, `${name}.height`),
  };
}

/** Checks the size of a drawable before any memory is allocated for it. */
export function drawableSize(width: number, height: number): [number, number] {
  const columns = within(width, 'width', 1, MAX_SIDE);
  const rows = within(height, 'height', 1, MAX_SIDE);
  within(columns * rows, 'width * height', 1, MAX_PIXELS);
  return [columns, rows];
}

/** Returns the largest allowed size of a drawable that fits in `width` by `height`. */
export function largestSize(width: number, height: number): [number, number] {
  const columns = Math.min(width, MAX_SIDE);
  return [columns, Math.min(height, MAX_SIDE, Math.floor(MAX_PIXELS / columns))];
}
