import type { Bands } from './bands.js';
import type { Drawable } from './drawable.js';
import type { Font } from './font.js';
import type { Pen } from './raster/pen.js';
import type { Depth } from './surface.js';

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
export const COPY = 3;

export type GCFunction = (typeof FUNCTIONS)[number];
export type Fill = 'solid' | 'tiled' | 'stippled' | 'opaque-stippled';
export type SubwindowMode = 'clip-by-children' | 'include-inferiors';

/** A graphics context's values, checked and in the form that painting needs. */
export interface GCState extends Pen {
  readonly depth: Depth;
  /** Pixels, 0xRRGGBB. */
  foreground: number;
  background: number;
  font: Font | null;
  truthTable: number;
  fill: Fill;
  tile: Drawable | null;
  stipple: Drawable | null;
  clipMask: Drawable | null;
  /** The mask, rectangle or region as it was when it was set. */
  clip: Bands | null;
  subwindowMode: SubwindowMode;
  tsXOrigin: number;
  tsYOrigin: number;
  clipXOrigin: number;
  clipYOrigin: number;
  graphicsExposures: boolean;
}

export function defaultState(depth: Depth): GCState {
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
