import { MAX_SIDE } from '../arguments.js';
import type { Bands } from '../pixels/bands.js';
import type { Brush } from '../pixels/kernels/brush.js';
import type { Kernels } from '../pixels/kernels/kernels.js';
import type { PixelBuffer } from '../pixels/kernels/pixel-buffer.js';
import { PLAIN_KERNELS } from '../pixels/kernels/plain-kernels.js';
import type { WasmExports } from './exports.js';
import { Sources, SOURCES_WORDS } from './sources.js';

/** A call into WebAssembly costs more than filling a short run, so runs are queued in a list, three words each. */
const LIST_WORDS = 3 * 512;
/** While no runs are queued, the list's memory is reused for a table with one word for each row of an ellipse. */
const SCRATCH_WORDS = MAX_SIDE + 16;
/** JavaScript paints fewer pixels than this in less time than a call into WebAssembly takes. */
const MIN_BRUSH_PIXELS = 8;
/** From this width on, copying whole rows natively is as fast as any kernel. */
const LONG_ROW = 256;

/** The bytes that the kernels need at the end of their memory. The surface's pixels are at the start. */
export const WORKSPACE_BYTES = 4 * (SOURCES_WORDS + SCRATCH_WORDS);

/** The kernels for a surface in a WebAssembly memory. They convert positions to addresses and cache the sources. */
export class SimdKernels implements Kernels {
  readonly release: () => void;
  readonly #wasm: WasmExports;
  readonly #sources: Sources;
  readonly #list: Int32Array;
  readonly #listAddress: number;
  #listed = 0;

  constructor(buffer: ArrayBuffer, exports: WasmExports, release: () => void) {
    const workspace = buffer.byteLength - WORKSPACE_BYTES;
    this.release = release;
    // Looking up a name in an instance's own `exports` object is slow, so it is copied.
    this.#wasm = { ...exports };
    this.#sources = new Sources(new Int32Array(buffer), workspace >> 2);
    this.#listAddress = workspace + 4 * SOURCES_WORDS;
    this.#list = new Int32Array(buffer, this.#listAddress, LIST_WORDS);
  }

  fillRun(_: Int32Array, ink: number, start: number, length: number): void {
    const list = this.#list;
    const at = this.#listed;
    list[at] = start;
    list[at + 1] = length;
    list[at + 2] = ink;
    if ((this.#listed = at + 3) === LIST_WORDS) this.finishRuns();
  }

  finishRuns(): void {
    if (this.#listed) this.#wasm.fillRuns(this.#listAddress, this.#listAddress + 4 * this.#listed);
    this.#listed = 0;
  }

  fillBox(
    { width }: PixelBuffer,
    ink: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    this.#wasm.fillBox((top * width + left) << 2, width << 2, (right - left) << 2, bottom - top, ink);
  }

  fillEllipse(target: PixelBuffer, ink: number, x: number, y: number, width: number, height: number): void {
    this.#wasm.fillEllipse(
      (y * target.width + x) << 2,
      target.width << 2,
      width,
      height,
      ink,
      this.#listAddress,
    );
  }

  fillLine(
    _: Int32Array,
    ink: number,
    start: number,
    from: number,
    to: number,
    step: number,
    minorStep: number,
    rise: number,
    length: number,
  ): void {
    this.#wasm.fillLine(start << 2, from, to, step << 2, minorStep << 2, rise, length, ink);
  }

  copyBox(
    target: PixelBuffer,
    image: PixelBuffer,
    mask: Bands | null,
    x: number,
    y: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    if (mask?.length === 0) return;
    const at = (top * target.width + left) << 2;
    const stride = target.width << 2;
    const width = right - left;
    const rows = bottom - top;
    if (image === target)
      return this.#wasm.moveBox(at, stride, width << 2, rows, at - ((y * target.width + x) << 2));
    const isWholeRows = !mask && width === image.width && width >= LONG_ROW;
    const source = !isWholeRows && this.#sources.image(image, width * rows);
    const cachedMask = source && mask && this.#sources.mask(mask, width * rows);
    if (!source || (mask && !cachedMask))
      return PLAIN_KERNELS.copyBox(target, image, mask, x, y, left, top, right, bottom);
    const column = left - x;
    const row = top - y;
    const from = (source.start + row * source.stride + column) << 2;
    if (!cachedMask || !mask)
      return this.#wasm.copyBox(at, stride, width << 2, rows, from, source.stride << 2);
    const maskedWidth = Math.min(width, cachedMask.stride - column);
    const maskedRows = Math.min(rows, mask[mask.length - 1].bottom - row);
    if (maskedWidth <= 0 || maskedRows <= 0) return;
    const maskAddress = (cachedMask.start + row * cachedMask.stride + column) << 2;
    this.#wasm.maskBox(
      at,
      stride,
      maskedWidth << 2,
      maskedRows,
      from,
      source.stride << 2,
      maskAddress,
      cachedMask.stride << 2,
    );
  }

  brushBox(
    target: PixelBuffer,
    brush: Brush,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    if ((right - left) * (bottom - top) < MIN_BRUSH_PIXELS)
      return PLAIN_KERNELS.brushBox(target, brush, left, top, right, bottom);
    const { pattern, keep, flip } = brush;
    const at = (top * target.width + left) << 2;
    const stride = target.width << 2;
    const bytes = (right - left) << 2;
    const rows = bottom - top;
    if (!pattern) return this.#wasm.inkBox(at, stride, bytes, rows, keep, flip);
    const source = pattern !== target && this.#sources.pattern(pattern, (right - left) * rows);
    if (!source) return PLAIN_KERNELS.brushBox(target, brush, left, top, right, bottom);
    const { width, height } = pattern;
    this.#wasm.patternBox(
      at,
      stride,
      bytes,
      rows,
      source.start << 2,
      source.stride << 2,
      height,
      ((left + width - brush.x) % width) << 2,
      (top + height - brush.y) % height,
      keep,
      flip,
      brush.keepToggle,
      brush.flipToggle,
    );
  }
}
