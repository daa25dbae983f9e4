import { bytesOf, drawableSize, kindOf, refuse, type Bytes } from '../../arguments.js';

/** Red, green, blue and alpha bytes, row by row. */
export interface Rgba {
  width: number;
  height: number;
  data: Uint8Array;
}

/**
 * An `ImageData` or an object of the same shape, a loaded `<img>`, a canvas or an `ImageBitmap`.
 * Those types are not named here, so that a program for Node compiles without the DOM's types.
 */
export interface ImageSource {
  readonly width: number;
  readonly height: number;
  readonly data?: Bytes;
}

/** Draws an image at the given size and reads the pixels back. The browser's own errors are passed on. */
export function readThroughCanvas(image: CanvasImageSource, width: number, height: number): Rgba {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new RangeError("image is too large for this browser's canvas");
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, width, height);
  return { width, height, data: bytesOf(context.getImageData(0, 0, width, height).data, 'image') };
}

function readBack(image: HTMLImageElement, name: string): Rgba {
  if (!/^(HTMLImageElement|HTMLCanvasElement|OffscreenCanvas|ImageBitmap)$/.test(kindOf(image)))
    refuse(name, 'an ImageData, an <img>, a canvas or an ImageBitmap', image);
  if (image.complete === false || image.naturalWidth === 0)
    throw new TypeError(`${name} must be loaded; await its decode() first`);
  // The `width` of an <img> is its size on the page, not the size of its picture.
  const [width, height] = drawableSize(
    image.naturalWidth ?? image.width,
    image.naturalHeight ?? image.height,
  );
  try {
    return readThroughCanvas(image, width, height);
  } catch (cause) {
    if ((cause as Error).name !== 'SecurityError') throw cause;
    throw new TypeError(`${name} must be from this origin, or be loaded with crossorigin`, { cause });
  }
}

/** Returns an image's pixels, and throws if it is too large for a drawable. `data` may share the image's memory. */
export function rgbaOf(image: ImageSource, name: string): Rgba {
  if (!image?.data) return readBack(image as HTMLImageElement, name);
  const [width, height] = drawableSize(image.width, image.height);
  const length = width * height * 4;
  return { width, height, data: bytesOf(image.data, `${name}.data`, length).subarray(0, length) };
}
