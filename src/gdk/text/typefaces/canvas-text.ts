// Measures and draws text with the browser's fonts.
import type { SmoothImage } from './typeface.js';

/**
 * Browsers round and hint the metrics of small text, each in its own way. Measuring at this size and scaling down
 * gives the values in the font file, which are the ones that Pango starts from.
 */
export const MEASURING_SIZE = 2048;
/** Blank pixels around a glyph, because hinting can move its outline beyond the measured box. */
const MARGIN = 2;
/** A glyph is cut off this many font sizes above and below the baseline. Only long stacks of accents go so far. */
const MAX_HEIGHT_IN_EMS = 4;
const MAX_CANVAS_WIDTH = 16_384;

let sharedContext: OffscreenCanvasRenderingContext2D | null | undefined;
let currentFont = '';

/** Returns the canvas that all system fonts share. */
function getSharedContext(): OffscreenCanvasRenderingContext2D | null {
  return (sharedContext ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true }));
}

/** Returns false where there is no canvas, as in Node. */
export function hasSystemFonts(): boolean {
  return typeof OffscreenCanvas !== 'undefined' && !!getSharedContext();
}

/** `font` is a value for the CSS `font` property. */
export function measureText(font: string, text: string): TextMetrics {
  const context = getSharedContext() as OffscreenCanvasRenderingContext2D;
  // Setting the font takes longer than measuring.
  if (font !== currentFont) context.font = currentFont = font;
  return context.measureText(text);
}

/** Returns whether a pixel is clearly not the grey that text is drawn in. Faint pixels are too imprecise to tell. */
function hasOwnColor(pixel: number): boolean {
  return pixel >>> 24 > 127 && [0, 8, 16].some((shift) => Math.abs(((pixel >> shift) & 255) - 128) > 16);
}

/** Draws `text`, stretched horizontally by the factor `stretch`, and returns its pixels. */
export function renderText(font: string, size: number, text: string, stretch: number): SmoothImage {
  const metrics = measureText(font, text);
  const limit = (distance: number): number =>
    Math.ceil(Math.min(distance, MAX_HEIGHT_IN_EMS * size)) + MARGIN;
  const x = -Math.ceil(metrics.actualBoundingBoxLeft * stretch) - MARGIN;
  const y = -limit(metrics.actualBoundingBoxAscent);
  const right = Math.ceil(metrics.actualBoundingBoxRight * stretch) + MARGIN;
  const width = Math.min(Math.max(right - x, 1), MAX_CANVAS_WIDTH);
  const height = Math.max(limit(metrics.actualBoundingBoxDescent) - y, 1);

  const context = getSharedContext() as OffscreenCanvasRenderingContext2D;
  // Resizing clears the canvas and resets all of its settings.
  Object.assign(context.canvas, { width, height });
  context.font = font;
  // Browsers make light text bolder and dark text thinner. A middle grey comes closest to GTK.
  context.fillStyle = '#808080';
  context.setTransform(stretch, 0, 0, 1, -x, -y);
  context.fillText(text, 0, 0);
  context.resetTransform();
  const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
  return {
    x,
    y,
    width,
    height,
    pixels,
    isColored: pixels.some(hasOwnColor),
  };
}

/** Returns the smallest image that holds all the ink between two columns. Its origin moves to column `origin`. */
export function cropImage(image: SmoothImage, from: number, to: number, origin: number): SmoothImage {
  let [left, top, right, bottom] = [image.width, image.height, 0, 0];
  const end = Math.min(to - image.x, image.width);
  for (let row = 0; row < image.height; row++) {
    for (let column = Math.max(from - image.x, 0); column < end; column++) {
      if (!(image.pixels[row * image.width + column] >>> 24)) continue;
      left = Math.min(left, column);
      right = Math.max(right, column + 1);
      top = Math.min(top, row);
      bottom = row + 1;
    }
  }
  const [width, height] = bottom ? [right - left, bottom - top] : [0, 0];
  const pixels = new Uint32Array(width * height);
  for (let row = 0; row < height; row++) {
    const start = (top + row) * image.width + left;
    pixels.set(image.pixels.subarray(start, start + width), row * width);
  }
  return { ...image, x: image.x + left - origin, y: image.y + top, width, height, pixels };
}
