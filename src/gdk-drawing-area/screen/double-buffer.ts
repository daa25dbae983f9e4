import type { Surface } from '../../gdk/pixels/surface.js';

/** If this share of the canvas has changed, all of it is copied. Per pixel, that is twice as fast as copying a part. */
const FULL_COPY_THRESHOLD = 0.8;

/**
 * A larger canvas may fail silently, so one pixel is read back to check it. That is too slow to do for every canvas.
 */
const MAX_UNCHECKED_PIXELS = 2 ** 22;

/** Copies the changed pixels of a window to an `OffscreenCanvas`, and from there to the canvas on the screen. */
export class DoubleBuffer {
  readonly screen = document.createElement('canvas');
  readonly #back = new OffscreenCanvas(1, 1);
  #screenContext: CanvasRenderingContext2D | null = null;
  #backContext: OffscreenCanvasRenderingContext2D | null = null;
  #words: Int32Array | null = null;
  #image: ImageData | null = null;
  #needsCheck = false;
  #hasFailed = false;
  readonly #onFailed: () => void;

  /**
   * @param onRestored Called when the browser restores a canvas whose pixels it had discarded.
   * @param onFailed Called once for each size at which the canvases do not work.
   */
  constructor(onRestored: () => void, onFailed: () => void) {
    this.#onFailed = onFailed;
    for (const canvas of [this.screen, this.#back]) canvas.addEventListener('contextrestored', onRestored);
  }

  /** Gives both canvases the surface's size. */
  resizeTo({ words, width, height }: Surface): void {
    if (words === this.#words) return;
    this.#words = words;
    this.#image = null;
    this.#hasFailed = false;
    this.#needsCheck = words.length > MAX_UNCHECKED_PIXELS;
    try {
      this.#screenContext = Object.assign(this.screen, { width, height }).getContext('2d');
      // Opaque, so that the copy to the screen need not blend.
      this.#backContext = Object.assign(this.#back, { width, height }).getContext('2d', { alpha: false });
      if (!this.#screenContext || !this.#backContext) return;
      // Nothing is scaled here, and without smoothing the browser uses its fast copy more often.
      this.#screenContext.imageSmoothingEnabled = false;
      // The image shares the window's memory, which may be part of a larger buffer.
      this.#image = new ImageData(
        new Uint8ClampedArray(words.buffer, words.byteOffset, words.byteLength),
        width,
        height,
      );
    } catch {
      // `present` reports the failure.
    }
  }

  /** Shows the parts of the surface that have changed. */
  present(surface: Surface): void {
    this.resizeTo(surface);
    if (this.#copy(surface) || this.#hasFailed) return;
    this.#hasFailed = true;
    this.#onFailed();
  }

  /** Returns false if the canvases do not work. Browsers then give no context, or throw, or just draw nothing. */
  #copy(surface: Surface): boolean {
    let areas = surface.damage?.take() ?? [];
    if (!areas.length) return true;
    const [image, screen, back] = [this.#image, this.#screenContext, this.#backContext];
    if (!image || !screen || !back) return false;
    const whole = { x: 0, y: 0, width: surface.width, height: surface.height };
    if (areas[0].width * areas[0].height > FULL_COPY_THRESHOLD * whole.width * whole.height) areas = [whole];
    const [first] = areas;
    try {
      // Browsers delay `drawImage`, and while one is pending, any write to its source first copies that whole canvas.
      // Writing one pixel to the screen flushes the pending calls. For the same reason, all writes below come before
      // all reads.
      screen.putImageData(image, 0, 0, first.x, first.y, 1, 1);
      for (const area of areas) back.putImageData(image, 0, 0, area.x, area.y, area.width, area.height);
      for (const { x, y, width, height } of areas)
        screen.drawImage(this.#back, x, y, width, height, x, y, width, height);
      if (!this.#needsCheck) return true;
      this.#needsCheck = false;
      return screen.getImageData(first.x + first.width - 1, first.y + first.height - 1, 1, 1).data[3] > 0;
    } catch {
      return false;
    }
  }

  toBlob(surface: Surface): Promise<Blob> {
    this.present(surface);
    return this.#back.convertToBlob({ type: 'image/png' });
  }
}
