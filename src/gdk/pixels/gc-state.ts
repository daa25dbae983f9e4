import type { Bands } from './bands.js';
import type { Pen } from '../raster/pen.js';
import type { SpanSink } from '../raster/span-sink.js';
import type { Surface } from './surface.js';
import { COPY, type Depth } from './words.js';

/** In X's order, where a function's index is its truth table. */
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

export type GCFunction = (typeof FUNCTIONS)[number];
export type Fill = 'solid' | 'tiled' | 'stippled' | 'opaque-stippled';
export type SubwindowMode = 'clip-by-children' | 'include-inferiors';

/** All that painting needs of a drawable. */
interface HasSurface {
  /** @internal */
  surface: Surface;
}

/** All that it needs of a font. */
interface PaintsText {
  /** @internal */
  paint(sink: SpanSink, x: number, y: number, text: string): void;
}

/** A graphics context's values, checked and in the form that painting needs. */
export interface GCState<Pattern = HasSurface, Face = PaintsText> extends Pen {
  readonly depth: Depth;
  /** Pixels, 0xRRGGBB. */
  foreground: number;
  background: number;
  font: Face | null;
  truthTable: number;
  fill: Fill;
  tile: Pattern | null;
  stipple: Pattern | null;
  clipMask: Pattern | null;
  /** The mask, rectangle or region as it was when it was set. */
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
