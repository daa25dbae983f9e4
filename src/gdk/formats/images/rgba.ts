import { bytesOf, drawableSize, kindOf, refuse, type Bytes } from '../../arguments.js';

/** Red, green, blue and alpha bytes, row by row. */
export interface Rgba {
  width: number;
  height: number;
  data: Uint8Array;
}

/**
 * An `ImageData` or anything of its shape; or a loaded `<img>`, a canvas or an `ImageBitmap`.
 * They are not named here, so that a program for Node compiles without the DOM's types.
 */
export interface ImageSource {
  readonly width: number;
  readonly height: number;
  readonly data?: Bytes;
}

function readBack(image: HTMLImageElement, name: string): Rgba {
  if (!/^(HTMLImageElement|HTMLCanvasElement|OffscreenCanvas|ImageBitmap)$/.test(kindOf(image)))
    refuse(name, 'an ImageData, an <img>, a canvas or an ImageBitmap', image);
  if (image.complete === false || image.naturalWidth === 0)
    throw new TypeError(`${name} must be loaded; await its decode() first`);
  // An <img>'s own `width` is the one that the page shows it at.
  const [width, height] = drawableSize(
    image.naturalWidth ?? image.width,
    image.naturalHeight ?? image.height,
  );
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new RangeError(`${name} is too large for this browser's canvas`);
  context.drawImage(image, 0, 0, width, height);
  try {
    return { width, height, data: bytesOf(context.getImageData(0, 0, width, height).data, name) };
  } catch (cause) {
    if ((cause as Error).name !== 'SecurityError') throw cause;
    throw new TypeError(`${name} must be from this origin, or be loaded with crossorigin`, { cause });
  }
}

/** An image's pixels, at a size that a drawable can have. `data` may be a view of the image's own. */
export function rgbaOf(image: ImageSource, name: string): Rgba {
  if (!image?.data) return readBack(image as HTMLImageElement, name);
  const [width, height] = drawableSize(image.width, image.height);
  const length = width * height * 4;
  return { width, height, data: bytesOf(image.data, `${name}.data`, length).subarray(0, length) };
}
