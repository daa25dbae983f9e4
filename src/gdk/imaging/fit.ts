import { MAX_SIDE, optionsOf, within } from '../arguments.js';

/** The size that `Pixbuf.decode` fits a picture into. The picture keeps its proportions, and may also be enlarged. */
export interface DecodeOptions {
  /** The greatest width in pixels. Without it, the height alone decides the scale. */
  width?: number;
  /** The greatest height in pixels. Without it, the width alone decides the scale. */
  height?: number;
}

/** Checks the caller's options. A side that was left out is `Infinity` in the result. */
export function boundsOf(options?: DecodeOptions): Required<DecodeOptions> {
  const given = optionsOf(options, ['width', 'height']);
  const [width, height] = (['width', 'height'] as const).map((side) =>
    given[side] === undefined ? Infinity : within(given[side], side, 1, MAX_SIDE),
  );
  return { width, height };
}

/** The size, in whole pixels, of a picture of `width` by `height` after it has been fitted into `bounds`. */
export function fitSize(width: number, height: number, bounds: Required<DecodeOptions>): [number, number] {
  const scale = Math.min(bounds.width / width, bounds.height / height);
  const scaled = (length: number): number => Math.round(scale < Infinity ? length * scale : length) || 1;
  return [scaled(width), scaled(height)];
}
