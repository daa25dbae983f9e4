import type { Surface } from '../gdk/pixels/surface.js';

/** A whole canvas is copied twice as fast, pixel for pixel, as a part of one. */
const NEARLY_ALL = 0.8;

/** Carries a window's damaged pixels to an `OffscreenCanvas`, and from there to the canvas on the screen. */
export class DoubleBuffer {
  readonly screen = document.createElement('canvas');
  readonly #back = new OffscreenCanvas(1, 1);
  readonly #screenContext = this.screen.getContext('2d');
  /** Opaque, so that the copy to the screen need not blend. */
  readonly #backContext = this.#back.getContext('2d', { alpha: false });
  #image: ImageData | null = null;

  /** `onRestored` runs when the browser gives back a canvas whose pixels it threw away. */
  constructor(onRestored: () => void) {
    for (const canvas of [this.screen, this.#back]) canvas.addEventListener('contextrestored', onRestored);
  }

  /** Gives both canvases the surface's size, and returns its pixels as an image. */
  match(surface: Surface): ImageData {
    if (this.#image?.data.buffer === surface.words.buffer) return this.#image;
    const { width, height } = surface;
    Object.assign(this.screen, { width, height });
    Object.assign(this.#back, { width, height });
    // Nothing is scaled here, and without smoothing the browser finds its plain copy more often.
    if (this.#screenContext) this.#screenContext.imageSmoothingEnabled = false;
    // Shares the window's memory, so nothing is copied here.
    return (this.#image = new ImageData(new Uint8ClampedArray(surface.words.buffer), width, height));
  }

  present(surface: Surface): void {
    const image = this.match(surface);
    let areas = surface.damage?.take() ?? [];
    if (!areas.length) return;
    const whole = { x: 0, y: 0, width: surface.width, height: surface.height };
    if (areas[0].width * areas[0].height > NEARLY_ALL * whole.width * whole.height) areas = [whole];
    // Until the screen carries out a `drawImage`, any write to its source first copies all of that canvas.
    // Writing a pixel makes it carry out what is pending; and below, all writes come before all reads.
    this.#screenContext?.putImageData(image, 0, 0, areas[0].x, areas[0].y, 1, 1);
    for (const area of areas)
      this.#backContext?.putImageData(image, 0, 0, area.x, area.y, area.width, area.height);
    for (const { x, y, width, height } of areas)
      this.#screenContext?.drawImage(this.#back, x, y, width, height, x, y, width, height);
  }

  toBlob(surface: Surface): Promise<Blob> {
    this.present(surface);
    return this.#back.convertToBlob({ type: 'image/png' });
  }
}
