import type { Surface } from '../../gdk/pixels/surface.js';

/** A whole canvas is copied twice as fast, pixel for pixel, as a part of one. */
const NEARLY_ALL = 0.8;

/** Reading a canvas back is slow, so only one of more pixels than this is checked that way. */
const SURELY_MADE = 2 ** 22;

/** Carries a window's damaged pixels to an `OffscreenCanvas`, and from there to the canvas on the screen. */
export class DoubleBuffer {
  readonly screen = document.createElement('canvas');
  readonly #back = new OffscreenCanvas(1, 1);
  #screenContext: CanvasRenderingContext2D | null = null;
  #backContext: OffscreenCanvasRenderingContext2D | null = null;
  #words: Int32Array | null = null;
  #image: ImageData | null = null;
  #isUnproven = false;
  #hasFailed = false;
  readonly #onFailed: () => void;

  /**
   * `onRestored` runs when the browser gives back a canvas whose pixels it threw away, and `onFailed` once for
   * each size at which the canvases do not work.
   */
  constructor(onRestored: () => void, onFailed: () => void) {
    this.#onFailed = onFailed;
    for (const canvas of [this.screen, this.#back]) canvas.addEventListener('contextrestored', onRestored);
  }

  /** Gives both canvases the surface's size. */
  match({ words, width, height }: Surface): void {
    if (words === this.#words) return;
    this.#words = words;
    this.#image = null;
    this.#hasFailed = false;
    this.#isUnproven = words.length > SURELY_MADE;
    try {
      this.#screenContext = Object.assign(this.screen, { width, height }).getContext('2d');
      // Opaque, so that the copy to the screen need not blend.
      this.#backContext = Object.assign(this.#back, { width, height }).getContext('2d', { alpha: false });
      if (!this.#screenContext || !this.#backContext) return;
      // Nothing is scaled here, and without smoothing the browser finds its plain copy more often.
      this.#screenContext.imageSmoothingEnabled = false;
      // Shares the window's memory, which may be part of a larger one.
      this.#image = new ImageData(
        new Uint8ClampedArray(words.buffer, words.byteOffset, words.byteLength),
        width,
        height,
      );
    } catch {
      // `present` tells of it.
    }
  }

  present(surface: Surface): void {
    this.match(surface);
    if (this.#copy(surface) || this.#hasFailed) return;
    this.#hasFailed = true;
    this.#onFailed();
  }

  /** False if the canvases do not work. Browsers give no context then, or throw, or just draw nothing. */
  #copy(surface: Surface): boolean {
    let areas = surface.damage?.take() ?? [];
    if (!areas.length) return true;
    const [image, screen, back] = [this.#image, this.#screenContext, this.#backContext];
    if (!image || !screen || !back) return false;
    const whole = { x: 0, y: 0, width: surface.width, height: surface.height };
    if (areas[0].width * areas[0].height > NEARLY_ALL * whole.width * whole.height) areas = [whole];
    const [first] = areas;
    try {
      // Until the screen carries out a `drawImage`, any write to its source first copies all of that canvas.
      // Writing a pixel makes it carry out what is pending; and below, all writes come before all reads.
      screen.putImageData(image, 0, 0, first.x, first.y, 1, 1);
      for (const area of areas) back.putImageData(image, 0, 0, area.x, area.y, area.width, area.height);
      for (const { x, y, width, height } of areas)
        screen.drawImage(this.#back, x, y, width, height, x, y, width, height);
      if (!this.#isUnproven) return true;
      this.#isUnproven = false;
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
