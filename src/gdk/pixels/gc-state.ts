import type { Bands } from './bands.js';
import type { Pen } from '../raster/pen.js';
import type { SpanSink } from '../raster/span-sink.js';
import type { Surface } from './surface.js';
import { COPY, type Depth } from './words.js';

/** The drawing functions in X's order. A function's index is also its truth table. */
export const FUNCTIONS = [
  'clear',
  'and',
  'and-reverse',
  'copy',
  'and-invert',
  'noop',
  'xor',
  'or',
  'nor',
  'equiv',
  'invert',
  'or-reverse',
  'copy-invert',
  'or-invert',
  'nand',
  'set',
] as const;

/** How the bits of a new pixel are combined with those of the old one, as in `GdkFunction`. */
export type GCFunction = (typeof FUNCTIONS)[number];
/**
 * What is painted: the foreground (`solid`), the tile (`tiled`), the foreground where the stipple has set bits
 * (`stippled`), or that together with the background where it has clear bits (`opaque-stippled`).
 */
export type Fill = 'solid' | 'tiled' | 'stippled' | 'opaque-stippled';
/** The values of `GdkSubwindowMode`. They have no effect, since there are no child windows. */
export type SubwindowMode = 'clip-by-children' | 'include-inferiors';

/** The part of a drawable that painting needs. */
interface HasSurface {
  /** @internal */
  surface: Surface;
}

/** The part of a font that painting needs. */
interface PaintsText {
  /** @internal */
  paint(sink: SpanSink, x: number, y: number, text: string): void;
}

/** A graphics context's values, validated and in the form that painting needs. */
export interface GCState<Pattern = HasSurface, Face = PaintsText> extends Pen {
  readonly depth: Depth;
  /** The two colours are stored as 0xRRGGBB. */
  foreground: number;
  background: number;
  font: Face | null;
  truthTable: number;
  fill: Fill;
  tile: Pattern | null;
  stipple: Pattern | null;
  clipMask: Pattern | null;
  /** The pixels that the clip mask, rectangle or region had when it was set. */
  clip: Bands | null;
  subwindowMode: SubwindowMode;
  tsXOrigin: number;
  tsYOrigin: number;
  clipXOrigin: number;
  clipYOrigin: number;
  graphicsExposures: boolean;
}

export function defaultState(depth: Depth): GCState<never, never> {
  return {
    depth,
    foreground: 0,
    background: 1,
    font: null,
    truthTable: COPY,
    fill: 'solid',
    tile: null,
    stipple: null,
    clipMask: null,
    clip: null,
    subwindowMode: 'clip-by-children',
    tsXOrigin: 0,
    tsYOrigin: 0,
    clipXOrigin: 0,
    clipYOrigin: 0,
    graphicsExposures: false,
    lineWidth: 0,
    lineStyle: 'solid',
    capStyle: 'butt',
    joinStyle: 'miter',
    dashOffset: 0,
    dashes: [4, 4],
  };
}
