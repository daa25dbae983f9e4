import type { ReactiveController, ReactiveElement } from 'lit';
import { levelFromImage } from '../../breakout/levels/level-from-image.js';
import { ConfigErrors } from '../../element-kit/config-errors.js';
import { LEAVES_SHADOW } from '../events.js';

/** An image is reduced to this size before it is read, which still leaves several pixels for each brick. */
const MAX_SIDE = 384;
/** An image with more pixels takes so long to decode that its work is spread over several tasks. */
const MAX_PIXELS_AT_ONCE = 1_000_000;
/** With no delay, Chromium would run the next step before the page's own overdue timers. */
const PAUSE_MS = 10;

/**
 * Saved games depend on these exact pixels. `createImageBitmap` would scale differently,
 * and Chromium would still decode an `<img>` on the main thread.
 */
function drawReduced(image: HTMLImageElement): OffscreenCanvasRenderingContext2D {
  if (!image.currentSrc) throw new Error('Its source is empty.');
  const isSvg = /^data:image\/svg|\.svgz?([?#]|$)/i.test(image.currentSrc);
  // An SVG need not have a size of its own.
  const [fullWidth, fullHeight] = [image.naturalWidth || 300, image.naturalHeight || 150];
  const scale = Math.min(isSvg ? Infinity : 1, MAX_SIDE / Math.max(fullWidth, fullHeight));
  const [width, height] = [Math.ceil(fullWidth * scale), Math.ceil(fullHeight * scale)];
  const context = new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, width, height);
  return context;
}

/** What to tell the page, by the name of the error. */
const REASONS: Partial<Record<string, string>> = {
  SecurityError:
    'is from another origin; it needs the crossorigin attribute, and the permission of its server',
  RangeError: 'is wholly transparent',
};

/** Turns the page's `<img slot="wall">` into level text, each time that the page has loaded an image there. */
export class WallImageController implements ReactiveController {
  level = '';
  /** The image's alternative text, for screen readers. */
  alt = '';
  readonly #element: ReactiveElement;
  readonly #onChange: () => void;
  readonly #errors: ConfigErrors;
  /** The image and the address that were converted last. */
  #image: HTMLImageElement | null = null;
  #source = '';
  #isDownloading = false;
  /** The remaining steps of a conversion that is under way. */
  #conversion: Iterator<void> | null = null;

  constructor(element: ReactiveElement, onChange: () => void) {
    this.#element = element;
    this.#onChange = onChange;
    this.#errors = new ConfigErrors(element, LEAVES_SHADOW);
    // These events do not bubble, so they are caught on their way down.
    for (const type of ['load', 'error']) element.addEventListener(type, this.checkSlot, true);
    element.addController(this);
  }

  /** Whether `level` is about to change. */
  get isLoading(): boolean {
    return this.#isDownloading || !!this.#conversion;
  }

  hostConnected(): void {
    this.checkSlot();
  }

  /** Checks the slot for a new image. Call it when the slot's content has changed. */
  readonly checkSlot = (): void => {
    const image = this.#element.querySelector<HTMLImageElement>('img[slot=wall], [slot=wall] img');
    const other = !image && this.#element.querySelector(':scope > [slot=wall]:not(picture)');
    if (other) this.#errors.report('wall', other.localName, 'must be an <img>');
    const wasDownloading = this.#isDownloading;
    this.#isDownloading = image?.complete === false;
    if (wasDownloading !== this.#isDownloading) this.#onChange();
    const source = image?.currentSrc || image?.src || '';
    if (this.#isDownloading || (image === this.#image && source === this.#source)) return;
    [this.#image, this.#source] = [image, source];
    this.#conversion = this.#convert(image, source);
    this.#runNextStep();
    if (!image || image.naturalWidth * image.naturalHeight <= MAX_PIXELS_AT_ONCE) this.finish();
  };

  /** Completes a conversion at once, so that a game that starts now has the wall of an image that has loaded. */
  finish(): void {
    while (this.#conversion) this.#runNextStep();
  }

  #runNextStep(): void {
    const conversion = this.#conversion;
    conversion?.next();
    if (this.#conversion) setTimeout(() => this.#conversion === conversion && this.#runNextStep(), PAUSE_MS);
  }

  /** Each `yield` is a point at which the page may handle input and draw a frame. */
  *#convert(image: HTMLImageElement | null, source: string): Iterator<void> {
    let [level, alt, problem] = ['', '', ''];
    try {
      if (image && source) {
        const context = drawReduced(image);
        yield;
        // Chromium decodes the image only now.
        const pixels = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
        yield;
        [level, alt] = [levelFromImage(pixels), image.alt];
        yield;
      }
    } catch (error) {
      problem = REASONS[(error as Error).name] ?? 'could not be loaded as an image';
    }
    [this.level, this.alt, this.#conversion] = [level, alt, null];
    // This comes after the conversion has ended, because the page's listener may start a game.
    if (problem) this.#errors.report('wall', source, problem);
    this.#onChange();
  }
}
