import { oneOf, whole } from './arguments.js';
import { surfaceOf, type Drawable } from './drawable.js';
import { GC } from './gc.js';

/** The state of a widget, which selects the theme's colours. `prelight` means that the pointer is over it. */
export type StateType = 'normal' | 'active' | 'prelight' | 'selected' | 'insensitive';
/** The name of one of the theme's colours, as in the fields of `GtkStyle`. */
export type StyleColor =
  'fg' | 'bg' | 'light' | 'dark' | 'mid' | 'text' | 'base' | 'text-aa' | 'black' | 'white';
/** The kind of bevel: `in` looks sunken, `out` looks raised, and the etched kinds look like a groove or a ridge. */
export type ShadowType = 'none' | 'in' | 'out' | 'etched-in' | 'etched-out';

const STATES: StateType[] = ['normal', 'active', 'prelight', 'selected', 'insensitive'];

/** The colours of GTK 2.24 with no theme set, in the order of `STATES`. */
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
 * Lines along some sides of a box, `inset` pixels from its edge. Each line ends `shortenBy` pixels early at the right
 * or bottom, which leaves that corner for another colour.
 */
type Stroke = [color: StyleColor, sides: Side[], inset: number, shortenBy: number];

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

/** The order of the strokes matters in boxes that are less than four pixels wide or high, where the lines cross. */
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

/** GTK 2's default theme. It provides graphics contexts in the theme's colours, and paints bevels on one drawable. */
export class Style {
  /** The thickness of a bevel's left and right sides, in pixels. */
  readonly xthickness = 2;
  /** The thickness of a bevel's top and bottom sides, in pixels. */
  readonly ythickness = 2;
  readonly #drawable: Drawable;
  readonly #contexts = new Map<string, GC>();

  /**
   * @param drawable The drawable to paint on.
   * @throws RangeError if the drawable does not have depth 24.
   */
  constructor(drawable: Drawable) {
    surfaceOf(drawable, 'drawable', 24);
    this.#drawable = drawable;
  }

  /**
   * Returns a context that draws in one of the theme's colours. As in GTK, it is the same object each time, so a
   * change to it affects everything that this style paints.
   */
  gc(color: StyleColor, state: StateType = 'normal'): GC {
    const pixels = COLORS[oneOf(color, 'color', Object.keys(COLORS) as StyleColor[])];
    const index = STATES.indexOf(oneOf(state, 'state', STATES)) % pixels.length;
    const key = color + index;
    const gc = this.#contexts.get(key) ?? new GC(this.#drawable, { foreground: pixels[index] });
    this.#contexts.set(key, gc);
    return gc;
  }

  /** Paints a bevel, two pixels thick, just inside a rectangle. A width or height of -1 means that of the drawable. */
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

  /** Fills a rectangle with the `bg` colour, and paints a bevel on it as `paintShadow` does. */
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
    const background = this.gc('bg', state);
    x = whole(x, 'x');
    y = whole(y, 'y');
    width = whole(width, 'width') < 0 ? drawable.width : whole(width, 'width');
    height = whole(height, 'height') < 0 ? drawable.height : whole(height, 'height');
    if (filled) drawable.drawRectangle(background, true, x, y, width, height);
    for (const [color, sides, inset, shortenBy] of strokes) {
      const gc = this.gc(color, state);
      const [left, top] = [x + inset, y + inset];
      const [right, bottom] = [x + width - 1 - inset, y + height - 1 - inset];
      for (const side of sides) {
        const at = { top, left, bottom, right }[side];
        if (side === 'top' || side === 'bottom') drawable.drawLine(gc, left, at, right - shortenBy, at);
        else drawable.drawLine(gc, at, top, at, bottom - shortenBy);
      }
    }
  }
}
