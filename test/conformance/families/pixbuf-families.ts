// Families of pixbufs: drawn with alpha, cropped, rotated and scaled.
import type { Random } from '../random.js';
import { noise } from './parts.js';
import { gc, ref, type Call } from '../scene.js';
import { withState } from './state-families.js';

/** The widest pixbuf that `showPixbuf` can show. */
const SIDE = 48;

/** Creates a pixbuf of random pixels. It is either opaque, or its alpha is random and often at one extreme. */
function pixbuf(r: Random, name: string, width: number, height: number, minAlpha = 0): Call {
  const isOpaque = !r.int(0, 2);
  const alpha = (): number =>
    isOpaque ? 255 : r.pick([minAlpha, 255, r.int(minAlpha, 255), r.int(minAlpha, 255)]);
  const bytes = r.many(width * height * 4, (i) => (i % 4 === 3 ? alpha() : r.int(0, 255)));
  return [name, 'pixbuf', { bytes }, width, height];
}

const size = (r: Random, max = SIDE): [number, number] => [r.int(1, max), r.int(1, max)];
/** After interpolation, the colour of a transparent pixel is arbitrary. Use `blended` to compare only what shows. */
const show = (name: string, blended = false): Call => ['out', 'showPixbuf', gc, ref(name), blended];

/** Returns x, y, width and height of a random rectangle within the given size. */
function inside(r: Random, width: number, height: number): number[] {
  const [x, y] = [r.int(0, width - 1), r.int(0, height - 1)];
  return [x, y, r.int(1, width - x), r.int(1, height - y)];
}

function drawn(r: Random): Call[] {
  const [width, height] = size(r);
  const [x, y, ...part] = r.pick([inside(r, width, height), [0, 0, -1, -1]]);
  return [
    pixbuf(r, 'a', width, height),
    ['out', 'drawPixbuf', r.pick([gc, gc, null]), ref('a'), x, y, r.int(-10, 70), r.int(-10, 70), ...part],
  ];
}

function changed(r: Random): Call[] {
  const [width, height] = size(r);
  const [x, y, across, down] = inside(r, width, height);
  const key = r.int(0, 0xffffff);
  const background: Call[] = [pixbuf(r, 'b', SIDE, SIDE), ['b', 'fill', key * 256 + r.int(0, 255)]];
  const paste: Call = [
    'a',
    'copyArea',
    x,
    y,
    across,
    down,
    ref('b'),
    r.int(0, SIDE - across),
    r.int(0, SIDE - down),
  ];
  return [
    ...r.pick<Call[]>([
      [pixbuf(r, 'a', width, height)],
      [...noise(r, 'source', width, height), ['a', 'pixbufOf', ref('source'), width, height]],
    ]),
    ...r.pick<Call[]>([
      [['b', 'flip', ref('a'), !r.int(0, 1)]],
      [['b', 'rotateSimple', ref('a'), r.int(0, 3) * 90]],
      [['b', 'newSubpixbuf', ref('a'), x, y, across, down]],
      [...background, paste],
      [...background, paste, ['b', 'addAlpha', ref('b'), key]],
    ]),
    show('b'),
  ];
}

/** A pixbuf `a`, and a call that scales it into `b`. */
function placed(r: Random, method: string, ...last: unknown[]): Call[] {
  const sides = size(r);
  const area = inside(r, SIDE, SIDE);
  const scales = r.many(2, () => r.pick([1, r.int(2, 5), r.int(10, 400) / 100]));
  // Where the rectangle misses the picture altogether, GDK reads outside its memory.
  const offsets = r.many(
    2,
    (i) =>
      area[i] +
      r.int(-4 * Math.max(Math.floor(sides[i] * scales[i]) - 2, 0), 4 * Math.min(area[i + 2] - 1, 3)) / 4,
  );
  return [
    pixbuf(r, 'a', ...sides),
    pixbuf(r, 'b', SIDE, SIDE),
    ['a', method, ref('b'), ...area, ...offsets, ...scales, ...last],
  ];
}

const scaled =
  (interpolation: string) =>
  (r: Random): Call[] => [
    ...r.pick<Call[]>([
      [
        pixbuf(r, 'a', ...size(r, r.pick([6, SIDE, 120]))),
        ['b', 'scaleSimple', ref('a'), r.int(4, SIDE), r.int(4, SIDE), interpolation],
      ],
      placed(r, 'scale', interpolation),
    ]),
    show('b', interpolation === 'bilinear'),
  ];

/** Compares the bytes of a scaled pixbuf directly. That works because no pixel is fully transparent. */
const scaledBytes = (r: Random, sides: [number, number], max: number): Call[] => [
  pixbuf(r, 'a', ...sides, 2),
  ['b', 'scaleSimple', ref('a'), r.int(1, max), r.int(1, max), 'bilinear'],
  show('b'),
];

export const PIXBUF_FAMILIES: Record<string, (r: Random) => Call[]> = {
  'state-pixbufs': withState((r) => [...drawn(r), ...drawn(r)]),
  pixbufs: changed,
  nearest: scaled('nearest'),
  bilinear: (r) => scaledBytes(r, size(r, r.pick([6, SIDE, 120])), SIDE),
  reductions: (r) =>
    scaledBytes(r, r.pick<[number, number]>([size(r, 160), [r.int(500, 1500), r.int(1, 6)]]), 6),
  'drawn-bilinear': scaled('bilinear'),
  composites: (r) => [
    ...placed(r, 'composite', r.pick(['nearest', 'bilinear']), r.pick([255, r.int(0, 255)])),
    show('b', true),
  ],
};
