import { Random, SIZE } from '../random.js';
import { HELVETICA_BOLD, OWN_FONT, X_FONTS } from '../fonts.js';
import {
  arc,
  bits,
  block,
  copy,
  DASHED,
  everywhere,
  FUNCTIONS,
  latinWords,
  line,
  noise,
  origin,
  outline,
  ownWords,
  PATTERNED,
  pen,
  point,
  points,
  polygon,
  region,
  shape,
  stroke,
  text,
} from './parts.js';
import { PIXBUF_FAMILIES } from './pixbuf-families.js';
import { primitivesScene } from './primitives-scene.js';
import { blank, gc, ref, type Call, type Scene } from '../scene.js';
import { STATE_FAMILIES } from './state-families.js';
import { breakClassesScene, TEXT_FAMILIES } from './text-families.js';
import { WIDGET_FAMILIES } from './widget-families.js';
import { randomXpm } from './xpm-scenes.js';

const xFont = (r: Random): Call => ['font', 'font', r.pick(Object.keys(X_FONTS))];
const metrics = (words: string): Call => ['out', 'plotMetrics', ref('font'), gc, words.slice(0, 5)];

const RANDOM_FAMILIES: Record<string, (r: Random) => Call[]> = {
  points: (r) => [point(r), points(r)],
  'filled-rectangles': (r) => [
    block(r),
    ['out', 'drawRectangle', gc, true, r.at(), r.at(), r.pick([-1, 3]), r.pick([-1, 3])],
  ],
  'filled-polygons': (r) => [polygon(r)],
  'filled-arcs': (r) => [arc(r, true)],
  'thin-lines': (r) => [...pen(r, 0, 'solid'), stroke(r)],
  'thin-dashes': (r) => [...pen(r, 0, r.pick(DASHED)), stroke(r)],
  'thin-xor': (r) => [['gc', 'setFunction', 'xor'], ...pen(r, 0, 'solid'), stroke(r)],
  'thin-arcs': (r) => [arc(r, false)],
  'wide-lines': (r) => [...pen(r, r.int(1, 14), 'solid'), line(r)],
  'wide-joins': (r) => [
    ['gc', 'setFunction', r.pick(['copy', 'xor'])],
    ...pen(r, r.int(1, 12), 'solid'),
    outline(r),
  ],
  'wide-dashes': (r) => [...pen(r, r.int(1, 9), r.pick(DASHED)), stroke(r)],
  'wide-arcs': (r) => [...pen(r, r.pick([1, r.int(2, 10)]), 'solid'), arc(r, false)],
  'dashed-arcs': (r) => [...pen(r, r.pick([0, r.int(1, 6)]), r.pick(DASHED)), arc(r, false)],
  'xor-arcs': (r) => [
    ['gc', 'setFunction', 'xor'],
    ...pen(r, r.pick([0, r.int(1, 8)]), r.pick(['solid', 'solid', ...DASHED])),
    arc(r, false),
  ],
  functions: (r) => [
    ...noise(r, 'source', 24, 24),
    copy(r, 'source', 24),
    ['gc', 'setFunction', r.pick(FUNCTIONS)],
    shape(r),
    copy(r, 'source', 24),
  ],
  fills: (r) => [
    ...noise(r, 'tile', r.int(1, 12), r.int(1, 12)),
    bits(r, 'stipple', 1, 18),
    ['gc', 'setTile', ref('tile')],
    ['gc', 'setStipple', ref('stipple')],
    origin(r, 'setTsOrigin'),
    ['gc', 'setFill', r.pick(PATTERNED)],
    shape(r),
  ],
  clips: (r) => [
    bits(r, 'mask', 30, 70),
    ...noise(r, 'source', 40, 40),
    r.pick<Call>([
      ['gc', 'setClipMask', ref('mask')],
      ['gc', 'setClipRectangle', r.rectangle()],
    ]),
    origin(r, 'setClipOrigin'),
    shape(r),
    copy(r, 'source', 40),
    ['gc', 'setClipMask', null],
    line(r),
  ],
  regions: (r) => [
    region(r, 'a'),
    region(r, 'b'),
    ['a', r.pick(['union', 'intersect', 'subtract', 'xor']), ref('b')],
    ['gc', 'setClipRegion', ref('a')],
    origin(r, 'setClipOrigin'),
    everywhere(),
  ],
  copies: (r) => [
    ...noise(r, 'source', 40, 40),
    copy(r, 'source', 40),
    copy(r, 'source', 40),
    copy(r, 'out', SIZE),
  ],
  bitmaps: (r) => [
    ['mask', 'pixmap', 80, 80, 1],
    ['pen', 'gc', ref('mask')],
    ['pen', 'setForeground', { pixel: 0 }],
    ['mask', 'drawRectangle', ref('pen'), true, 0, 0, 80, 80],
    ['pen', 'setForeground', { pixel: 1 }],
    ['mask', 'drawPolygon', ref('pen'), true, r.points(3, 6)],
    ['pen', 'setFunction', r.pick(FUNCTIONS)],
    ['mask', 'drawRectangle', ref('pen'), true, ...r.box()],
    ['gc', 'setClipMask', ref('mask')],
    everywhere(),
  ],
  text: (r) => [xFont(r), text(r, latinWords)],
  metrics: (r) => [xFont(r), metrics(latinWords(r))],
  'own-text': (r) => [['font', 'font', OWN_FONT], text(r)],
  'own-metrics': (r) => [['font', 'font', OWN_FONT], metrics(ownWords(r))],
  'few-points': (r) => [
    ['gc', 'setFunction', 'xor'],
    ...pen(r, r.pick([0, r.int(1, 9)]), 'solid'),
    ['out', 'drawLines', gc, r.points(0, 2)],
    ['out', 'drawPolygon', gc, !r.int(0, 2), r.points(1, 2)],
  ],
  xpm: randomXpm,
  ...STATE_FAMILIES,
  ...PIXBUF_FAMILIES,
  ...WIDGET_FAMILIES,
  ...TEXT_FAMILIES,
};

/** Families that consist of one fixed scene. */
const FIXED_SCENES: Record<string, () => Scene> = {
  primitives: () => primitivesScene('primitives', HELVETICA_BOLD),
  'own-primitives': () => primitivesScene('own-primitives', OWN_FONT),
  'break-classes': breakClassesScene,
};

export const FAMILIES = [...Object.keys(RANDOM_FAMILIES), ...Object.keys(FIXED_SCENES)];

/** Families that are only compared with live GDK, and are not recorded for `npm test`. */
export const LIVE_ONLY = [
  // These need X's fonts. Each has a counterpart named `own-...` that uses our own font and is recorded.
  ...['text', 'metrics', 'primitives', 'layouts'],
  // These depend on the installed fonts, or on the Unicode version of the JavaScript engine.
  ...['system-text', 'system-sizes', 'break-classes'],
  // These may differ by rounding, and a hash cannot tell that from a fault.
  ...['bilinear', 'reductions', 'drawn-bilinear', 'composites'],
];

export function scenesOf(family: string, seed: string, count: number): Scene[] {
  if (!FAMILIES.includes(family))
    throw new Error(`There is no family ${family}. The families are: ${FAMILIES.join(', ')}`);
  if (family in FIXED_SCENES) return [FIXED_SCENES[family]()];
  return Array.from({ length: count }, (_, index) => {
    const r = new Random(`${family}/${seed}/${index}`);
    const calls: Call[] = [
      ...blank(SIZE, SIZE, '#080c04'),
      ['gc', 'setForeground', r.color()],
      ['gc', 'setBackground', r.color()],
      ...RANDOM_FAMILIES[family](r),
    ];
    return { name: `${family}-${seed}-${index}`, calls };
  });
}
