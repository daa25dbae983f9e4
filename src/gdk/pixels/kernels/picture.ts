/** Rows of `width` words each: all that the kernels need of a surface. */
export interface Picture {
  readonly words: Int32Array;
  readonly width: number;
  readonly height: number;
  /** Counts its changes, so that a copy can be kept. The surfaces of early releases have none. */
  readonly edition?: { number: number };
}
