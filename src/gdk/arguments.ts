import type { Point, Rectangle, Segment } from './geometry.js';

const MAX_SIDE = 16_384;
const MAX_PIXELS = 2 ** 25;
/** Sums of coordinates must not overflow, so `Number.MAX_VALUE` is taken as this. */
const FARTHEST = 1e300;

/** X keeps an arc's sides and a line's width in 16 bits. */
export const MAX_EXTENT = 65_535;

export function refuse(name: string, expected: string, value: unknown, Kind = TypeError): never {
  const shown = typeof value === 'string' ? `"${value}"` : Object(value) === value ? typeof value : value;
  throw new Kind(`${name} must be ${expected}, not ${String(shown)}`);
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

/** At least `least` bytes. Goes by shape, so that arrays from other frames and workers pass. */
export function bytesOf<T extends Uint8Array | Uint8ClampedArray>(bytes: T, name: string, least = 0): T {
  if (bytes?.BYTES_PER_ELEMENT !== 1) refuse(name, 'a Uint8Array', bytes);
  return bytes.length >= least
    ? bytes
    : refuse(`${name}.length`, `at least ${least}`, bytes.length, RangeError);
}

/** Checks a whole list before any of it is used, so that a bad item draws nothing. */
export function listOf<T, U>(items: readonly T[], name: string, check: (item: T, name: string) => U): U[] {
  if (!Array.isArray(items)) refuse(name, 'an array', items);
  try {
    return [...items].map((item: T) => check(item, ''));
  } catch {
    // Naming every item takes longer than drawing it, so only a list with a bad one is read with names.
    return [...items].map((item: T, index) => check(item, `${name}[${index}]`));
  }
}

export function wholePoint(point: Point, name: string): Point {
  return { x: whole(point?.x, `${name}.x`), y: whole(point?.y, `${name}.y`) };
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
  return {
    ...wholePoint(rectangle, name),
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
