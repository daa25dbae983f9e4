// Random calls from which the families build their scenes.
import type { Random } from '../random.js';
import { gc, ref, type Call } from '../scene.js';

export const FUNCTIONS = (
  'copy invert xor clear and and-reverse and-invert noop or equiv or-reverse ' +
  'copy-invert or-invert nand nor set'
).split(' ');
export const DASHED = ['on-off-dash', 'double-dash'];
export const PATTERNED = ['tiled', 'stippled', 'opaque-stippled'];
const CAPS = ['not-last', 'butt', 'round', 'projecting'];
const JOINS = ['miter', 'round', 'bevel'];

export function pen(r: Random, width: number, style: string): Call[] {
  const calls: Call[] = [['gc', 'setLineAttributes', width, style, r.pick(CAPS), r.pick(JOINS)]];
  if (style !== 'solid' && r.int(0, 2)) {
    calls.push(['gc', 'setDashes', r.int(0, 9), r.many(r.int(1, 4), () => r.int(1, 12))]);
  }
  return calls;
}

export const point = (r: Random): Call => ['out', 'drawPoint', gc, r.at(), r.at()];
export const points = (r: Random): Call => ['out', 'drawPoints', gc, r.points(1, 40)];
export const line = (r: Random): Call => ['out', 'drawLine', gc, ...r.ends()];

export function segments(r: Random): Call {
  const ends = r.many(r.int(1, 4), () => r.ends());
  return ['out', 'drawSegments', gc, ends.map(([x1, y1, x2, y2]) => ({ x1, y1, x2, y2 }))];
}

export const outline = (r: Random): Call =>
  r.pick<Call>([
    ['out', 'drawLines', gc, r.points(3, 6)],
    ['out', 'drawPolygon', gc, false, r.points(3, 5)],
    ['out', 'drawRectangle', gc, false, ...r.box()],
  ]);
export const stroke = (r: Random): Call => r.pick([line, segments, outline])(r);
export const arc = (r: Random, filled: boolean): Call => [
  'out',
  'drawArc',
  gc,
  filled,
  ...r.box(),
  ...r.angles(),
];
export const polygon = (r: Random): Call => ['out', 'drawPolygon', gc, true, r.points(3, 8)];
export const block = (r: Random): Call => ['out', 'drawRectangle', gc, true, ...r.box()];
export const shape = (r: Random): Call => r.pick([polygon, block, block, line])(r);
export const everywhere = (): Call => ['out', 'drawRectangle', gc, true, 0, 0, -1, -1];

/** Returns text for the project's own font. The font lacks the last two characters of the list. */
export function ownWords(r: Random): string {
  return r.many(r.int(0, 14), () => r.pick([...' 1234SW_fgijnort´éAÿ'])).join('');
}

export function latinWords(r: Random): string {
  const code = (): number => r.pick([r.int(32, 126), r.int(32, 126), r.int(161, 255)]);
  return String.fromCharCode(...r.many(r.int(1, 14), code));
}

export function text(r: Random, words = ownWords): Call {
  return ['out', 'drawString', ref('font'), gc, r.int(-8, 30), r.int(0, 96), words(r)];
}

export function rgbImage(r: Random): Call {
  const [width, height] = [r.int(1, 30), r.int(1, 30)];
  const stride = width * 3 + r.int(0, 5);
  return [
    'out',
    'drawRgbImage',
    gc,
    r.int(-10, 80),
    r.int(-10, 80),
    width,
    height,
    r.bytes(stride * height),
    stride,
  ];
}

export function byteImage(r: Random): Call {
  const [method, size] = r.pick([
    ['drawRgb32Image', 4],
    ['drawGrayImage', 1],
    ['drawIndexedImage', 1],
  ] as const);
  const [width, height] = [r.int(1, 30), r.int(1, 30)];
  const stride = width * size + r.int(0, 5);
  const colors = method === 'drawIndexedImage' ? [r.many(256, () => r.int(0, 0xffffff))] : [];
  return [
    'out',
    method,
    gc,
    r.int(-10, 80),
    r.int(-10, 80),
    width,
    height,
    r.bytes(stride * height),
    stride,
    ...colors,
  ];
}

/** A pixmap of random pixels. */
export const noise = (r: Random, name: string, width: number, height: number): Call[] => [
  [name, 'pixmap', width, height, 24],
  ['painter', 'gc', ref(name)],
  [name, 'drawRgbImage', ref('painter'), 0, 0, width, height, r.bytes(width * height * 3), width * 3],
];

/** A bitmap of random bits. */
export function bits(r: Random, name: string, minSide: number, maxSide: number): Call {
  const [width, height] = [r.int(minSide, maxSide), r.int(minSide, maxSide)];
  return [name, 'bitmapData', r.bytes(Math.ceil(width / 8) * height), width, height];
}

export function copy(r: Random, source: string, size: number): Call {
  const from = r.many(2, () => r.int(-4, size / 2));
  const to = r.many(2, () => r.int(-10, 60));
  return [
    'out',
    'drawPixmap',
    gc,
    ref(source),
    ...from,
    ...to,
    ...r.many(2, () => r.pick([-1, r.int(1, size)])),
  ];
}

export const region = (r: Random, name: string): Call =>
  r.pick<Call>([
    [name, 'regionRectangle', r.rectangle()],
    [name, 'regionPolygon', r.points(3, 7), r.pick(['even-odd', 'winding'])],
  ]);
export const origin = (r: Random, method: string): Call => ['gc', method, r.int(-20, 30), r.int(-20, 30)];
