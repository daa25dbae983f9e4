// Families that combine every piece of a graphics context's state with every primitive.
import { SIZE, type Random } from '../random.js';
import { OWN_FONT } from '../fonts.js';
import { arc, bits, block, byteImage, copy, DASHED, everywhere, FUNCTIONS, noise, origin } from './parts.js';
import { PATTERNED, pen, point, points, polygon, region, rgbImage, stroke, text } from './parts.js';
import { gc, ref, type Call } from '../scene.js';

const STYLES = ['solid', ...DASHED];

const materials = (r: Random): Call[] => [
  ...noise(r, 'tile', r.int(1, 12), r.int(1, 12)),
  ...noise(r, 'source', 40, 40),
  bits(r, 'stipple', 1, 18),
  bits(r, 'mask', 50, 90),
  region(r, 'region'),
  ['font', 'font', OWN_FONT],
];

const clip = (r: Random): Call =>
  r.pick<Call>([
    ['gc', 'setClipMask', ref('mask')],
    ['gc', 'setClipRectangle', r.rectangle()],
    ['gc', 'setClipRegion', ref('region')],
    ['gc', r.pick(['setClipMask', 'setClipRectangle', 'setClipRegion']), null],
  ]);

const anyFunction = (r: Random): Call => ['gc', 'setFunction', r.pick(['copy', 'xor', r.pick(FUNCTIONS)])];
const anyFill = (r: Random): Call => ['gc', 'setFill', r.pick(['solid', ...PATTERNED])];

const anyState = (r: Random): Call[] => [
  ['gc', 'setTile', ref('tile')],
  ['gc', 'setStipple', ref('stipple')],
  origin(r, 'setTsOrigin'),
  anyFill(r),
  anyFunction(r),
  clip(r),
  origin(r, 'setClipOrigin'),
];

/** Returns a family that runs `draw` with random context state, over noise that makes the drawing function visible. */
export const withState =
  (draw: (r: Random) => Call[]) =>
  (r: Random): Call[] => [...materials(r), copy(r, 'source', 40), ...anyState(r), ...draw(r)];

function onBitmap(r: Random): Call[] {
  const drawing: Call[] = [
    ['gc', 'setForeground', { pixel: r.int(0, 3) }],
    ['gc', 'setBackground', { pixel: r.int(0, 3) }],
    ...anyState(r),
    ...pen(r, 0, r.pick(STYLES)),
    ...[points, block, polygon, stroke, text].map((part) => part(r)),
    copy(r, r.pick(['mask', 'bitmap']), 50),
  ];
  return [
    ...materials(r),
    bits(r, 'tile', 1, 12),
    bits(r, 'bitmap', SIZE, SIZE),
    ['display', 'gcCopy', gc, ref('out')],
    ['gc', 'gc', ref('bitmap')],
    ...drawing.map(([target, ...rest]): Call => [target === 'out' ? 'bitmap' : target, ...rest]),
    ['display', 'setClipMask', ref('bitmap')],
    ['out', 'drawRectangle', ref('display'), true, 0, 0, SIZE, SIZE],
  ];
}

/** Calls setters in random order between drawings, to check what each one resets and what it keeps. */
function history(r: Random): Call[] {
  const change = (): Call =>
    r.pick<Call>([
      clip(r),
      clip(r),
      origin(r, 'setClipOrigin'),
      origin(r, 'setTsOrigin'),
      anyFill(r),
      anyFill(r),
      ['gc', 'setTile', ref('tile')],
      ['gc', 'setStipple', ref('stipple')],
      ['gc', r.pick(['setForeground', 'setBackground']), r.color()],
      ['gc', 'gcCopy', gc, ref('out')],
    ]);
  const calls = r.many(3, () => [...r.many(r.int(1, 4), change), block(r)]).flat();
  // GDK forgets the origin for a mask that follows another kind of clip; README.md lists that difference.
  const followsOtherClip = (index: number): boolean =>
    calls[index][1] === 'setClipMask' &&
    calls.slice(0, index).some(([, method]) => /^setClipRe/.test(method));
  return [
    ...materials(r),
    ...calls.flatMap((call, index) =>
      followsOtherClip(index) ? [call, origin(r, 'setClipOrigin')] : [call],
    ),
  ];
}

/** The mask, region, tile or stipple changes after the context was given it. */
function laterChanges(r: Random): Call[] {
  const invert = (name: string): Call[] => [
    ['inverter', 'gc', ref(name)],
    ['inverter', 'setFunction', 'invert'],
    [name, 'drawRectangle', ref('inverter'), true, 0, 0, r.int(1, 60), r.int(1, 60)],
  ];
  return [
    ...materials(r),
    ...anyState(r),
    block(r),
    ...r.pick<Call[]>([
      invert('mask'),
      invert('tile'),
      invert('stipple'),
      [region(r, 'other'), ['region', 'xor', ref('other')]],
    ]),
    everywhere(),
  ];
}

/** A colour whose pixel and channels disagree. */
function rgbColor(r: Random, method: string): Call {
  const [red, green, blue] = r.many(3, () => r.pick([0, r.int(0, 0xffff)]));
  return ['gc', method, { red, green, blue, pixel: r.int(0, 0xffffff) }];
}

export const STATE_FAMILIES = {
  'state-points': withState((r) => [point(r), points(r)]),
  'state-shapes': withState((r) => [block(r), polygon(r)]),
  'state-text': withState((r) => [text(r), text(r)]),
  'state-images': withState((r) => [rgbImage(r), rgbImage(r)]),
  'state-copies': withState((r) => [copy(r, 'source', 40), copy(r, 'out', SIZE)]),
  'state-thin-lines': withState((r) => [...pen(r, 0, r.pick(STYLES)), stroke(r)]),
  'state-wide-lines': withState((r) => [...pen(r, r.int(1, 9), r.pick(STYLES)), stroke(r)]),
  'state-arcs': withState((r) => [...pen(r, r.pick([0, r.int(1, 6)]), r.pick(STYLES)), arc(r, !r.int(0, 2))]),
  'state-bitmaps': onBitmap,
  'state-history': history,
  'later-changes': laterChanges,
  'state-byte-images': withState((r) => [byteImage(r), byteImage(r)]),
  'state-offsets': withState((r) => [
    block(r),
    origin(r, 'offset'),
    block(r),
    origin(r, 'offset'),
    polygon(r),
  ]),
  'state-rgb-colors': withState((r) => [
    rgbColor(r, 'setRgbFgColor'),
    rgbColor(r, 'setRgbBgColor'),
    block(r),
  ]),
};
