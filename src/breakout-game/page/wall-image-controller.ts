import type { ReactiveController, ReactiveElement } from 'lit';
import { levelFromImage } from '../../breakout/levels/level-from-image.js';
import { ConfigErrors } from '../../element-kit/config-errors.js';
import { LEAVES_SHADOW } from '../events.js';

/** An image is read at no more than this size, which leaves several pixels to a brick. */
const LONGEST_SIDE = 384;

function levelOf(image: HTMLImageElement): string {
  if (!image.currentSrc) throw new Error('Its source is empty.');
  const isVector = /^data:image\/svg|\.svgz?([?#]|$)/i.test(image.currentSrc);
  // A drawing need not have a size of its own.
  const [across, down] = [image.naturalWidth || 300, image.naturalHeight || 150];
  const scale = Math.min(isVector ? Infinity : 1, LONGEST_SIDE / Math.max(across, down));
  const [width, height] = [Math.ceil(across * scale), Math.ceil(down * scale)];
  const pen = new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(image, 0, 0, width, height);
  return levelFromImage(pen.getImageData(0, 0, width, height));
}

const REASONS: Partial<Record<string, string>> = {
  SecurityError:
    'is from another origin; it needs the crossorigin attribute, and the permission of its server',
  RangeError: 'is wholly transparent',
};

/** Turns the page's `<img slot="wall">` into level text, whenever the page has loaded it. */
export class WallImageController implements ReactiveController {
  level = '';
  /** The image's own, for a screen reader. */
  alt = '';
  isLoading = false;
  readonly #element: ReactiveElement;
  readonly #onChange: () => void;
  readonly #errors: ConfigErrors;
  /** What `level` was made from. */
  #image: HTMLImageElement | null = null;
  #source = '';

  constructor(element: ReactiveElement, onChange: () => void) {
    this.#element = element;
    this.#onChange = onChange;
    this.#errors = new ConfigErrors(element, LEAVES_SHADOW);
    // Neither bubbles.
    for (const type of ['load', 'error']) element.addEventListener(type, this.look, true);
    element.addController(this);
  }

  hostConnected(): void {
    this.look();
  }

  /** Call when the slot has other content. */
  readonly look = (): void => {
    const image = this.#element.querySelector<HTMLImageElement>('img[slot=wall], [slot=wall] img');
    const other = !image && this.#element.querySelector(':scope > [slot=wall]:not(picture)');
    if (other) this.#errors.report('wall', other.localName, 'must be an <img>');
    const wasLoading = this.isLoading;
    this.isLoading = image?.complete === false;
    if (wasLoading !== this.isLoading) this.#onChange();
    const source = image?.currentSrc || image?.src || '';
    if (this.isLoading || (image === this.#image && source === this.#source)) return;
    [this.#image, this.#source] = [image, source];
    this.level = this.alt = '';
    try {
      if (image && source) [this.level, this.alt] = [levelOf(image), image.alt];
    } catch (error) {
      this.#errors.report(
        'wall',
        source,
        REASONS[(error as Error).name] ?? 'could not be loaded as an image',
      );
    }
    this.#onChange();
  };
}
