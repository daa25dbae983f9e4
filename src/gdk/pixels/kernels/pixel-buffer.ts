/** The part of a surface that the kernels need: `height` rows of `width` words. */
export interface PixelBuffer {
  readonly words: Int32Array;
  readonly width: number;
  readonly height: number;
  /** A counter of changes, which allows a copy to be cached. Surfaces from early releases do not have it. */
  readonly edition?: { number: number };
}
