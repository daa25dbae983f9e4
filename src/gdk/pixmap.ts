import { bytesOf, drawableSize, type Bytes } from './arguments.js';
import { pixelOf, pixelOfBytes, type ColorLike } from './color/color.js';
import { Drawable } from './drawable.js';
import { rgbaOf, type ImageSource } from './formats/images/rgba.js';
import { readXbm } from './formats/images/xbm.js';
import { readXpm, TRANSPARENT } from './formats/images/xpm.js';
import type { Point } from './geometry.js';
import type { Depth } from './pixels/words.js';

/** A picture, and a bitmap with ones where it is opaque. */
export interface MaskedPixmap {
  pixmap: Pixmap;
  mask: Pixmap;
}

export interface XpmPixmap extends MaskedPixmap {
  hotspot: Point | null;
  /** What was passed over: colours that could not be read, and pixels beyond the header's size. */
  warnings: string[];
}

function pixmapOf(
  width: number,
  height: number,
  depth: Depth,
  pixelAt: (x: number, y: number) => number,
): Pixmap {
  const pixmap = new Pixmap(width, height, depth);
  pixmap.surface.load(pixelAt);
  return pixmap;
}

function bitmapOf(bytes: ArrayLike<number>, width: number, height: number, stride: number): Pixmap {
  return pixmapOf(width, height, 1, (x, y) => bytes[y * stride + (x >> 3)] >> (x & 7));
}

/** A drawable in memory; it starts black. One of depth 1 is a bitmap, for masks and stipples. */
export class Pixmap extends Drawable {
  constructor(width: number, height: number, depth: Depth = 24) {
    super(width, height, depth);
  }

  /** Reads a C file, XPM2, or the bare strings. Where the mask is clear, the pixmap is `transparent`. */
  static fromXpm(source: string | readonly string[] | Uint8Array, transparent?: ColorLike | null): XpmPixmap {
    const ground = pixelOf(transparent ?? { pixel: 0 }, 'transparent');
    const { width, height, pixels, hotspot, warnings } = readXpm(source);
    const isOpaque = (x: number, y: number): boolean => pixels[y * width + x] !== TRANSPARENT;
    return {
      pixmap: pixmapOf(width, height, 24, (x, y) => (isOpaque(x, y) ? pixels[y * width + x] : ground)),
      mask: pixmapOf(width, height, 1, (x, y) => Number(isOpaque(x, y))),
      hotspot,
      warnings,
    };
  }

  /** A bitmap from an XBM file. */
  static fromXbm(source: string | Uint8Array): Pixmap {
    const { bytes, width, height, stride } = readXbm(source);
    return bitmapOf(bytes, width, height, stride);
  }

  /** A bitmap from rows padded to whole bytes; a byte's lowest bit is its leftmost pixel. */
  static fromBitmapData(bytes: Bytes, width: number, height: number): Pixmap {
    [width, height] = drawableSize(width, height);
    const stride = Math.ceil(width / 8);
    return bitmapOf(bytesOf(bytes, 'bytes', stride * height), width, height, stride);
  }

  /** From an `ImageData`, a loaded `<img>`, a canvas or an `ImageBitmap`. The mask has alpha of 128 or more. */
  static fromImage(image: ImageSource): MaskedPixmap {
    const { width, height, data } = rgbaOf(image, 'image');
    return {
      pixmap: pixmapOf(width, height, 24, (x, y) => pixelOfBytes(data, (y * width + x) * 4)),
      mask: pixmapOf(width, height, 1, (x, y) => data[(y * width + x) * 4 + 3] >> 7),
    };
  }
}
