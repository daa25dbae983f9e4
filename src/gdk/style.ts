import { oneOf, whole } from './arguments.js';
import { surfaceOf, type Drawable } from './drawable.js';
import { GC } from './gc.js';

export type StateType = 'normal' | 'active' | 'prelight' | 'selected' | 'insensitive';
export type StyleColor =
  'fg' | 'bg' | 'light' | 'dark' | 'mid' | 'text' | 'base' | 'text-aa' | 'black' | 'white';
export type ShadowType = 'none' | 'in' | 'out' | 'etched-in' | 'etched-out';

const STATES: StateType[] = ['normal', 'active', 'prelight', 'selected', 'insensitive'];

/** As read from GTK 2.24 with no theme set, in the order of `STATES`. */
const COLORS: Record<StyleColor, number[]> = {
  fg: [0x000000, 0x000000, 0x000000, 0xffffff, 0x757575],
  bg: [0xdcdad5, 0xc4c2bd, 0xeeebe7, 0x4b6983, 0xdcdad5],
  light: [0xffffff, 0xfbfbfa, 0xffffff, 0x5b89b1, 0xffffff],
  dark: [0x9e9a91, 0x8c8982, 0xafa699, 0x3a4956, 0x9e9a91],
  mid: [0xcfcdc8, 0xc3c2be, 0xd7d3cc, 0x4b6983, 0xcfcdc8],
  text: [0x000000, 0xffffff, 0x000000, 0xffffff, 0x757575],
  base: [0xffffff, 0x9c9a94, 0xffffff, 0x4b6983, 0xeeebe7],
  'text-aa': [0x7f7f7f, 0xcecdca, 0x7f7f7f, 0xa5b4c1, 0xb2b0ae],
  black: [0x000000],
  white: [0xffffff],
};

type Side = 'top' | 'left' | 'bottom' | 'right';

/**
 * Lines along the `sides` of a box, `inset` from its edge. Each ends `short` more before the right or bottom,
 * which leaves that corner to the other colour.
 */
type Stroke = [color: StyleColor, sides: Side[], inset: number, short: number];

const etched = (outer: StyleColor, inner: StyleColor): Stroke[] => [
  [inner, ['left'], 1, 0],
  [outer, ['right'], 1, 0],
  [inner, ['right'], 0, 0],
  [outer, ['left'], 0, 1],
  [inner, ['top'], 1, 1],
  [outer, ['bottom'], 1, 0],
  [inner, ['bottom'], 0, 0],
  [outer, ['top'], 0, 1],
];

/** The order shows in boxes under four pixels a side, where the lines cross. */
function strokesOf(shadow: ShadowType): Stroke[] {
  const shadows: Record<ShadowType, Stroke[]> = {
    none: [],
    in: [
      ['light', ['bottom', 'right'], 0, 0],
      ['bg', ['bottom', 'right'], 1, 0],
      ['black', ['top', 'left'], 1, 0],
      ['dark', ['top', 'left'], 0, 0],
    ],
    out: [
      ['dark', ['bottom'], 1, 0],
      ['black', ['bottom'], 0, 0],
      ['dark', ['right'], 1, 0],
      ['black', ['right'], 0, 0],
      ['light', ['top', 'left'], 0, 1],
      ['bg', ['top', 'left'], 1, 1],
    ],
    'etched-in': etched('dark', 'light'),
    'etched-out': etched('light', 'dark'),
  };
  return shadows[oneOf(shadow, 'shadow', Object.keys(shadows) as ShadowType[])];
}

/** GTK's default theme: its contexts, and its bevels on one drawable. */
export class Style {
  /** How wide a bevel's sides are. */
  readonly xthickness = 2;
  readonly ythickness = 2;
  readonly #drawable: Drawable;
  readonly #contexts = new Map<string, GC>();

  constructor(drawable: Drawable) {
    surfaceOf(drawable, 'drawable', 24);
    this.#drawable = drawable;
  }

  /** The same context each time, as in GTK: a change to it shows in what this style paints. */
  gc(color: StyleColor, state: StateType = 'normal'): GC {
    const pixels = COLORS[oneOf(color, 'color', Object.keys(COLORS) as StyleColor[])];
    const index = STATES.indexOf(oneOf(state, 'state', STATES)) % pixels.length;
    const key = color + index;
    const gc = this.#contexts.get(key) ?? new GC(this.#drawable, { foreground: pixels[index] });
    this.#contexts.set(key, gc);
    return gc;
  }

  /** A bevel, two pixels wide, just inside the rectangle. A size of -1 is the drawable's. */
  paintShadow(
    shadow: ShadowType,
    x: number,
    y: number,
    width: number,
    height: number,
    state?: StateType,
  ): void {
    this.#paint(false, shadow, x, y, width, height, state);
  }

  /** The same bevel, filled with `bg`. */
  paintBox(shadow: ShadowType, x: number, y: number, width: number, height: number, state?: StateType): void {
    this.#paint(true, shadow, x, y, width, height, state);
  }

  #paint(
    filled: boolean,
    shadow: ShadowType,
    x: number,
    y: number,
    width: number,
    height: number,
    state?: StateType,
  ): void {
    const drawable = this.#drawable;
    const strokes = strokesOf(shadow);
    const ground = this.gc('bg', state);
    x = whole(x, 'x');
    y = whole(y, 'y');
    width = whole(width, 'width') < 0 ? drawable.width : whole(width, 'width');
    height = whole(height, 'height') < 0 ? drawable.height : whole(height, 'height');
    if (filled) drawable.drawRectangle(ground, true, x, y, width, height);
    for (const [color, sides, inset, short] of strokes) {
      const gc = this.gc(color, state);
      const [left, top] = [x + inset, y + inset];
      const [right, bottom] = [x + width - 1 - inset, y + height - 1 - inset];
      for (const side of sides) {
        const at = { top, left, bottom, right }[side];
        if (side === 'top' || side === 'bottom') drawable.drawLine(gc, left, at, right - short, at);
        else drawable.drawLine(gc, at, top, at, bottom - short);
      }
    }
  }
}
