import { bytesOf, drawableSize, optionsOf, within, type Bytes } from './arguments.js';
import { pixelOf, pixelOfBytes, type ColorLike } from './color/color.js';
import { Drawable } from './drawable.js';
import { bitOrderOf, packingOf, type BitOrder, type Packing } from './formats/images/bit-order.js';
import { rgbaOf, type ImageSource } from './formats/images/rgba.js';
import { readXbm, type XbmOptions } from './formats/images/xbm.js';
import { readXpm } from './formats/images/xpm.js';
import type { Point } from './geometry.js';
import type { Depth } from './pixels/words.js';
import { pixmapsOfXpm } from './plain-pixmap.js';

/** A picture together with the mask that makes parts of it transparent. */
export interface MaskedPixmap {
  /** The picture's colours. */
  pixmap: Pixmap;
  /** A bitmap of the same size that is 1 where the picture is opaque. Use it as a graphics context's `clipMask`. */
  mask: Pixmap;
}

/** The result of `Pixmap.fromXpm`. */
export interface XpmPixmap extends MaskedPixmap {
  /** The point of a cursor that does the pointing, or null if the file gives none. */
  hotspot: Point | null;
  /** One message for each thing that was ignored, such as an unknown colour or pixels beyond the declared size. */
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

function bitmapOf(bytes: ArrayLike<number>, width: number, height: number, { bitIndexOf }: Packing): Pixmap {
  return pixmapOf(width, height, 1, (x, y) => {
    const bit = bitIndexOf(x, y);
    return bytes[bit >> 3] >> (bit & 7);
  });
}

/**
 * A drawable in memory, which is black at first. A pixmap of depth 1 is called a bitmap,
 * and is used for masks and stipples.
 *
 * @example
 * const pixmap = new Pixmap(64, 64);
 * pixmap.drawLine(new GC(pixmap, { foreground: 'red' }), 0, 0, 63, 63);
 */
export class Pixmap extends Drawable {
  /**
   * @param depth 24 for colour, or 1 for a bitmap. As in GDK, -1 means the default depth, which is 24.
   * @throws {RangeError} If a side is not from 1 to 16,384, or there would be more than 2 ** 25 pixels.
   */
  constructor(width: number, height: number, depth: Depth | -1 = -1) {
    super(width, height, depth === -1 ? 24 : depth);
  }

  /**
   * Reads an XPM picture.
   *
   * @param source The content of an XPM or XPM2 file, or an array of the file's strings.
   * @param transparent The colour that the pixmap gets where the picture is transparent. The default is black.
   * @throws {FormatError} If the picture cannot be read.
   * @example
   * const { pixmap, mask } = Pixmap.fromXpm(['2 1 2 1', '. c None', 'x c red', '.x']);
   */
  static fromXpm(source: string | readonly string[] | Bytes, transparent?: ColorLike | null): XpmPixmap {
    const background = pixelOf(transparent ?? { pixel: 0 }, 'transparent');
    const xpm = readXpm(source);
    return { ...pixmapsOfXpm(Pixmap, xpm, background), hotspot: xpm.hotspot, warnings: xpm.warnings };
  }

  /**
   * Reads a bitmap from an XBM file, or from another C header with an array of packed pixels.
   *
   * @param source The content of the file.
   * @returns The bitmap. Its `warnings` list anything that was ignored or had to be guessed.
   * @throws {FormatError} If the file cannot be read, or its size is missing or ambiguous.
   * @example
   * const logo = Pixmap.fromXbm(header, { name: 'logo', order: 'msb-first' });
   */
  static fromXbm(source: string | Bytes, options?: XbmOptions): Pixmap & { warnings: string[] } {
    const { bytes, width, height, packing, warnings } = readXbm(source, options);
    return Object.assign(bitmapOf(bytes, width, height, packing), { warnings });
  }

  /**
   * Makes a bitmap from pixels that are packed eight to a byte.
   *
   * @param options `order` says how they are packed. By default, the lowest bit is the leftmost pixel,
   * and each row is padded to whole bytes.
   * @throws {RangeError} If there are too few bytes for that size.
   */
  static fromBitmapData(bytes: Bytes, width: number, height: number, options?: { order?: BitOrder }): Pixmap {
    [width, height] = drawableSize(width, height);
    const packing = packingOf(bitOrderOf(optionsOf(options, ['order']).order), width, height);
    return bitmapOf(bytesOf(bytes, 'bytes', packing.length), width, height, packing);
  }

  /**
   * Copies an image into a pixmap and a mask.
   *
   * @param image A `Pixbuf`, an `ImageData`, a loaded `<img>`, a canvas or an `ImageBitmap`.
   * @param options The mask is set where alpha is at least `alphaThreshold`, from 0 to 255. The default is 128.
   * @throws {TypeError} If the image has not loaded yet, or is from another origin and has no `crossorigin`.
   */
  static fromImage(image: ImageSource, options?: { alphaThreshold?: number }): MaskedPixmap {
    const { alphaThreshold } = optionsOf(options, ['alphaThreshold']);
    const minAlpha = within(alphaThreshold ?? 128, 'alphaThreshold', 0, 255);
    const { width, height, data } = rgbaOf(image, 'image');
    return {
      pixmap: pixmapOf(width, height, 24, (x, y) => pixelOfBytes(data, (y * width + x) * 4)),
      mask: pixmapOf(width, height, 1, (x, y) => Number(data[(y * width + x) * 4 + 3] >= minAlpha)),
    };
  }
}
