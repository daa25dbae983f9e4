import { bytesOf, drawableSize, optionsOf, type Bytes } from './arguments.js';
import { pixelOf, pixelOfBytes, type ColorLike } from './color/color.js';
import { Drawable } from './drawable.js';
import { bitOrderOf, packingOf, type BitOrder, type Packing } from './formats/images/bit-order.js';
import { rgbaOf, type ImageSource } from './formats/images/rgba.js';
import { readXbm, type XbmOptions } from './formats/images/xbm.js';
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

function bitmapOf(bytes: ArrayLike<number>, width: number, height: number, { placeOf }: Packing): Pixmap {
  return pixmapOf(width, height, 1, (x, y) => {
    const place = placeOf(x, y);
    return bytes[place >> 3] >> (place & 7);
  });
}

/** A drawable in memory; it starts black. One of depth 1 is a bitmap, for masks and stipples. */
export class Pixmap extends Drawable {
  /** @param depth 24 for colour, or 1 for a bitmap. As in GDK, -1 means the default depth, which is 24. */
  constructor(width: number, height: number, depth: Depth | -1 = -1) {
    super(width, height, depth === -1 ? 24 : depth);
  }

  /** Reads a C file, XPM2, or the bare strings. Where the mask is clear, the pixmap is `transparent`. */
  static fromXpm(source: string | readonly string[] | Bytes, transparent?: ColorLike | null): XpmPixmap {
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

  /** A bitmap from an XBM file or another C header. Its `warnings` say what was passed over. */
  static fromXbm(source: string | Bytes, options?: XbmOptions): Pixmap & { warnings: string[] } {
    const { bytes, width, height, packing, warnings } = readXbm(source, options);
    return Object.assign(bitmapOf(bytes, width, height, packing), { warnings });
  }

  /** A bitmap from packed pixels. By default rows are padded to whole bytes, with the lowest bit leftmost. */
  static fromBitmapData(bytes: Bytes, width: number, height: number, options?: { order?: BitOrder }): Pixmap {
    [width, height] = drawableSize(width, height);
    const packing = packingOf(bitOrderOf(optionsOf(options, ['order']).order), width, height);
    return bitmapOf(bytesOf(bytes, 'bytes', packing.length), width, height, packing);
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
