import { levelFromImage } from 'gdk-elements/breakout';
import { timeInTurns } from './timing.js';
import { randomBelow, randomColor } from './spots.js';

function whiteCanvas(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  return context;
}

/** A disc and a bar on a white background. */
function logo(width: number, height: number): ImageData {
  const context = whiteCanvas(width, height);
  context.fillStyle = 'crimson';
  context.arc(0.25 * width, 0.5 * height, 0.3 * height, 0, 2 * Math.PI);
  context.fill();
  context.fillStyle = 'navy';
  context.fillRect(0.5 * width, 0.4 * height, 0.4 * width, 0.2 * height);
  return context.getImageData(0, 0, width, height);
}

/** Stands in for a photo: colours that blend into each other, with grain. */
function photo(width: number, height: number): ImageData {
  const patches = whiteCanvas(9, 6);
  for (let i = 0; i < 9 * 6; i++) {
    patches.fillStyle = randomColor();
    patches.fillRect(i % 9, Math.floor(i / 9), 1, 1);
  }
  const context = whiteCanvas(width, height);
  context.drawImage(patches.canvas, 0, 0, width, height);
  const image = context.getImageData(0, 0, width, height);
  for (let i = 0; i < image.data.length; i++) if (i % 4 < 3) image.data[i] += randomBelow(9) - 4;
  return image;
}

/** The milliseconds that `levelFromImage` takes for a logo, a photo of that size, and one with four times the pixels. */
export function convertImages(width: number, height: number): Promise<number[]> {
  const images = [logo(width, height), photo(width, height), photo(2 * width, 2 * height)];
  return timeInTurns(
    () => images,
    images.map((image) => () => levelFromImage(image)),
  );
}

/** A photo as a JPEG file, in Base64. */
export function photoFile(width: number, height: number): string {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.putImageData(photo(width, height), 0, 0);
  return canvas.toDataURL('image/jpeg', 0.92).split(',')[1];
}

/** The longest that the page's timers wait, in milliseconds, while a game loads `url` as its wall image. */
export async function longestBlock(url: string): Promise<number> {
  const pause = (ms = 0): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
  const element = Object.assign(document.createElement('breakout-game'), { storageKey: '' });
  document.body.append(element);
  await pause(300);
  const { game } = element;
  element.append(Object.assign(new Image(), { slot: 'wall', src: url }));
  let longest = 0;
  // The loop goes on for a few turns after the wall has changed, to include its first drawing.
  for (let turnsLeft = 10, deadline = performance.now() + 20_000; turnsLeft;) {
    const start = performance.now();
    if (start > deadline) throw new Error('The image did not become the wall.');
    await pause();
    longest = Math.max(longest, performance.now() - start);
    if (element.game !== game) turnsLeft--;
  }
  element.remove();
  return longest;
}
