import type { Point, Rectangle, Segment } from './geometry.js';

export const MAX_SIDE = 16_384;
export const MAX_PIXELS = 2 ** 25;
/** Sums of coordinates must not overflow, so `Number.MAX_VALUE` is taken as this. */
const FARTHEST = 1e300;

/** X keeps an arc's sides and a line's width in 16 bits. */
export const MAX_EXTENT = 65_535;

/** Whatever holds bytes. A view of wider numbers stands for the bytes behind it. */
export type Bytes = ArrayBuffer | ArrayBufferView | readonly number[];

/** The name of a built-in class, such as `Promise`. Unlike `instanceof`, it holds across frames and workers. */
export function kindOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1);
}

/** A wrong value for a message, with the step that is usually missing. */
function shown(value: unknown): string {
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

export function refuse(name: string, expected: string, value: unknown, Kind = TypeError): never {
  throw new Kind(`${name} must be ${expected}, not ${shown(value)}`);
}

/** A finite number, rounded down. The usual case stands alone, so that engines inline it and keep to integers. */
export function whole(value: number, name: string): number {
  return typeof value === 'number' && (value | 0) === value ? value | 0 : roundedDown(value, name);
}

function roundedDown(value: number, name: string): number {
  if (Number.isFinite(value))
    return Math.abs(value) < FARTHEST ? Math.floor(value) : Math.sign(value) * FARTHEST;
  return refuse(name, 'a finite number', value, typeof value === 'number' ? RangeError : TypeError);
}

export function within(value: number, name: string, least: number, most: number): number {
  const number = whole(value, name);
  return number >= least && number <= most
    ? number
    : refuse(name, `from ${least} to ${most}`, value, RangeError);
}

export function oneOf<T>(value: T, name: string, allowed: readonly T[]): T {
  return allowed.includes(value) ? value : refuse(name, `one of ${allowed.join(', ')}`, value, RangeError);
}

export function stringOf(value: string, name: string): string {
  return typeof value === 'string' ? value : refuse(name, 'a string', value);
}

/** Options may be left out. Anything else in their place is refused, and keys that are not used are let be. */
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

/** At least `least` bytes. Only a plain array is copied, so use the result and not the argument. */
export function bytesOf(bytes: Bytes, name: string, least = 0): Uint8Array {
  const view = viewOf(bytes, name, '');
  return view.length >= least ? view : refuse(`${name}.length`, `at least ${least}`, view.length, RangeError);
}

/** A file's content, as text or as bytes. */
export function fileOf(file: string | Bytes, name: string): string | Uint8Array {
  return typeof file === 'string' ? file : viewOf(file, name, 'a string, ');
}

/** Checks a whole list before any of it is used, so that a bad item draws nothing. */
export function listOf<T, U>(items: readonly T[], name: string, check: (item: T, name: string) => U): U[] {
  if (!Array.isArray(items)) refuse(name, 'an array', items);
  try {
    const checked = new Array<U>(items.length);
    for (let i = 0; i < checked.length; i++) checked[i] = check(items[i], '');
    return checked;
  } catch {
    // Naming every item takes longer than drawing it, so only a list with a bad one is read with names.
    return [...items].map((item: T, index) => check(item, `${name}[${index}]`));
  }
}

export function wholePoint(point: Point, name: string): Point {
  return { x: whole(point?.x, `${name}.x`), y: whole(point?.y, `${name}.y`) };
}

/** Each point's x and y in turn. A million new points would take longer to collect than their polygon to fill. */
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

/** The width and height of a drawable, refused if it would be too large to allocate. */
export function drawableSize(width: number, height: number): [number, number] {
  const columns = within(width, 'width', 1, MAX_SIDE);
  const rows = within(height, 'height', 1, MAX_SIDE);
  within(columns * rows, 'width * height', 1, MAX_PIXELS);
  return [columns, rows];
}

/** The largest size that a drawable can have within `width` by `height`. */
export function largestSize(width: number, height: number): [number, number] {
  const columns = Math.min(width, MAX_SIDE);
  return [columns, Math.min(height, MAX_SIDE, Math.floor(MAX_PIXELS / columns))];
}
