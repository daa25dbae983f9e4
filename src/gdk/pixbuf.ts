import { drawableSize, oneOf, refuse, whole, within, type Bytes } from './arguments.js';
import { pixelOf, type ColorLike } from './color/color.js';
import { surfaceOf, type Drawable } from './drawable.js';
import { checkSize } from './formats/format-error.js';
import { rgbaOf, type ImageSource } from './formats/images/rgba.js';
import type { Rectangle } from './geometry.js';
import { blendOnPicture, blendOnSurface } from './imaging/blend.js';
import { decodeImage, rgbaOfXpm, type BlobLike } from './imaging/decode.js';
import { boundsOf, fitSize, type DecodeOptions } from './imaging/fit.js';
import { floodRuns } from './imaging/flood.js';
import { maskOf } from './imaging/mask.js';
import type { PaintsPixbuf } from './imaging/paintables.js';
import { reverseBytes, wordsOf } from './imaging/picture.js';
import { scaleInto, type Axis, type Interpolation } from './imaging/scale.js';
import type { GCState } from './pixels/gc-state.js';
import type { Surface } from './pixels/surface.js';
import { wordOf } from './pixels/words.js';
import { intersectRectangles } from './rectangles.js';

const INTERPOLATIONS: Interpolation[] = ['nearest', 'bilinear'];
/** Scaling works in steps of 1/65,536 of a pixel, which limits the scale. */
const MAX_SCALE = 65_536;

/** The arguments of `scale` and `composite`: the rectangle of `dest` to write, and the picture's position and scale. */
type Placement = [
  dest: Pixbuf,
  x: number,
  y: number,
  width: number,
  height: number,
  offsetX: number,
  offsetY: number,
  scaleX: number,
  scaleY: number,
  interpolation: Interpolation,
];

/** Accepts a number such as `0xff0000ff`, and also the negative number that bitwise operators give for it. */
const wordOfRgba = (rgba: number): number => reverseBytes(within(rgba, 'rgba', -(2 ** 31), 2 ** 32 - 1));

/** Throws if a rectangle is not inside `pixbuf`. The last argument gives the names of its `x` and `y` for the error. */
function checkArea(pixbuf: Pixbuf, area: Rectangle, [xName, yName] = ['x', 'y']): Rectangle {
  if (!pixbuf?.paintPixbuf) refuse('dest', 'a Pixbuf', pixbuf);
  const x = within(area.x, xName, 0, pixbuf.width);
  const y = within(area.y, yName, 0, pixbuf.height);
  return {
    x,
    y,
    width: within(area.width, 'width', 0, pixbuf.width - x),
    height: within(area.height, 'height', 0, pixbuf.height - y),
  };
}

function axisOf(start: number, count: number, offset: number, scale: number, name: string): Axis {
  whole(offset, `offset${name}`);
  whole(scale, `scale${name}`);
  if (scale < 1 / MAX_SCALE || scale > MAX_SCALE)
    refuse(`scale${name}`, `from 1/${MAX_SCALE} to ${MAX_SCALE}`, scale, RangeError);
  // GDK rounds the offset to a whole pixel.
  return { first: start - within(offset + 0.5, `offset${name}`, -(2 ** 31), 2 ** 31), count, scale };
}

/**
 * A picture with an alpha channel, stored like an `ImageData`. A new pixbuf is transparent.
 *
 * @example
 * const icon = await Pixbuf.decode(file, { width: 32, height: 32 });
 * area.window.drawPixbuf(null, icon, 0, 0, 10, 10, -1, -1);
 */
export class Pixbuf implements PaintsPixbuf {
  /** The width in pixels. */
  readonly width: number;
  /** The height in pixels. */
  readonly height: number;
  /** The red, green, blue and alpha bytes of each pixel, row by row. You may change them. */
  readonly data: Uint8ClampedArray<ArrayBuffer>;

  /** @throws {RangeError} If a side is not from 1 to 16,384, or there would be more than 2 ** 25 pixels. */
  constructor(width: number, height: number) {
    [this.width, this.height] = drawableSize(width, height);
    this.data = new Uint8ClampedArray(this.width * this.height * 4);
  }

  /**
   * Copies an `ImageData`, a loaded `<img>`, a canvas or an `ImageBitmap`.
   *
   * @throws {TypeError} If the image has not loaded yet, or is from another origin and has no `crossorigin`.
   */
  static fromImage(image: ImageSource): Pixbuf {
    const { width, height, data } = rgbaOf(image, 'image');
    const pixbuf = new Pixbuf(width, height);
    pixbuf.data.set(data);
    return pixbuf;
  }

  /**
   * Copies a drawable. The set pixels of a bitmap become white.
   *
   * @param mask A bitmap of the same size. The copy is transparent where the mask is 0, and opaque everywhere else.
   */
  static fromDrawable(drawable: Drawable, mask?: Drawable | null): Pixbuf {
    const surface = surfaceOf(drawable, 'drawable');
    const bits = maskOf(mask, surface);
    const pixbuf = new Pixbuf(surface.width, surface.height);
    wordsOf(pixbuf).set(surface.words);
    bits?.forEach((bit, i) => (pixbuf.data[i * 4 + 3] = bit & 255));
    return pixbuf;
  }

  /**
   * Reads an XPM picture.
   *
   * @param source The content of an XPM or XPM2 file, or an array of the file's strings.
   * @throws {FormatError} If the picture cannot be read.
   */
  static fromXpm(source: string | readonly string[] | Bytes): Pixbuf {
    return Pixbuf.fromImage(rgbaOfXpm(source as string));
  }

  /**
   * Reads an image file. PNG and XPM work everywhere, including Node. In a browser it also reads SVG, JPEG, GIF,
   * WebP and any other format that the browser knows.
   *
   * @param file A `Blob`, a `File` or bytes. The format is recognised by the content.
   * @param options A size to fit the picture into. An SVG is drawn at that size, so it stays sharp.
   * @throws {FormatError} If the file cannot be read. The message names the cause.
   * @example
   * const thumbnail = await Pixbuf.decode(input.files[0], { width: 128, height: 64 });
   */
  static async decode(file: Bytes | BlobLike, options?: DecodeOptions): Promise<Pixbuf> {
    const bounds = boundsOf(options);
    const pixbuf = Pixbuf.fromImage(await decodeImage(file, bounds));
    const { width, height } = pixbuf;
    const size = fitSize(width, height, bounds);
    checkSize('Image', undefined, ...size);
    return size[0] === width && size[1] === height ? pixbuf : pixbuf.scaleSimple(...size, 'bilinear');
  }

  /** Returns a copy with pixels of its own. */
  copy(): Pixbuf {
    return Pixbuf.fromImage(this);
  }

  /**
   * Returns a copy of a rectangle. Unlike in GDK, the copy shares no pixels with this pixbuf.
   *
   * @throws {RangeError} If the rectangle is empty or is not inside this pixbuf.
   */
  newSubpixbuf(x: number, y: number, width: number, height: number): Pixbuf {
    const area = checkArea(this, { x, y, width, height });
    const part = new Pixbuf(area.width, area.height);
    this.copyArea(area.x, area.y, area.width, area.height, part, 0, 0);
    return part;
  }

  /**
   * Copies a rectangle, including its alpha, to `dest`, which may be this pixbuf.
   *
   * @throws {RangeError} If the rectangle is not inside both pixbufs.
   */
  copyArea(
    xsrc: number,
    ysrc: number,
    width: number,
    height: number,
    dest: Pixbuf,
    xdest: number,
    ydest: number,
  ): void {
    const from = checkArea(this, { x: xsrc, y: ysrc, width, height }, ['xsrc', 'ysrc']);
    const to = checkArea(dest, { x: xdest, y: ydest, width, height }, ['xdest', 'ydest']);
    const [source, target] = [wordsOf(this), wordsOf(dest)];
    // If the two rectangles overlap, this order reads each row before it is overwritten.
    for (let done = 0; done < from.height; done++) {
      const row = to.y > from.y ? from.height - 1 - done : done;
      const start = (from.y + row) * this.width + from.x;
      target.set(source.subarray(start, start + from.width), (to.y + row) * dest.width + to.x);
    }
  }

  /** Returns a pixel as 0xRRGGBBAA, or null if the point is outside the pixbuf. */
  getPixel(x: number, y: number): number | null {
    x = whole(x, 'x');
    y = whole(y, 'y');
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return null;
    return reverseBytes(wordsOf(this)[y * this.width + x]) >>> 0;
  }

  /**
   * Sets every pixel to one colour.
   *
   * @param rgba The colour, as 0xRRGGBBAA.
   * @param mask A bitmap of the same size. If it is given, only the pixels where it is 1 are changed.
   */
  fill(rgba: number, mask?: Drawable | null): void {
    const word = wordOfRgba(rgba);
    const words = wordsOf(this);
    const bits = maskOf(mask, this);
    if (!bits) return void words.fill(word);
    for (let i = 0; i < words.length; i++) if (bits[i] & 1) words[i] = word;
  }

  /**
   * Fills the connected area that has the colour of the pixel at `x`, `y`, like a paint bucket.
   * Pixels that touch only at a corner are not connected. All transparent pixels count as one colour.
   *
   * @param rgba The new colour, as 0xRRGGBBAA.
   */
  floodFill(rgba: number, x: number, y: number): void {
    const word = wordOfRgba(rgba);
    if (this.getPixel(x, y) === null) return;
    const words = wordsOf(this);
    floodRuns(words, this.width, whole(x, 'x'), whole(y, 'y'), (row, from, to) =>
      words.fill(word, row * this.width + from, row * this.width + to),
    );
  }

  /** Returns a copy in which every pixel of the given colour is transparent. */
  addAlpha(color: ColorLike): Pixbuf {
    const key = wordOf(pixelOf(color, 'color'), 24) & 0xffffff;
    const copy = this.copy();
    const words = wordsOf(copy);
    for (let i = 0; i < words.length; i++) if ((words[i] & 0xffffff) === key) words[i] = key;
    return copy;
  }

  /** Returns a mirrored copy. If `horizontal` is true, left and right are swapped; otherwise top and bottom are. */
  flip(horizontal: boolean): Pixbuf {
    const { width, height } = this;
    return horizontal
      ? this.#rearrange(width, height, width - 1, -1, width)
      : this.#rearrange(width, height, (height - 1) * width, 1, -width);
  }

  /** Returns a copy that is rotated anticlockwise by `angle` degrees. */
  rotateSimple(angle: 0 | 90 | 180 | 270): Pixbuf {
    const { width, height } = this;
    oneOf(angle, 'angle', [0, 90, 180, 270]);
    if (angle === 90) return this.#rearrange(height, width, width - 1, width, -1);
    if (angle === 180) return this.#rearrange(width, height, width * height - 1, -1, -width);
    return angle ? this.#rearrange(height, width, (height - 1) * width, -width, 1) : this.copy();
  }

  /** Returns a copy that is scaled to `width` by `height` pixels. */
  scaleSimple(width: number, height: number, interpolation: Interpolation): Pixbuf {
    oneOf(interpolation, 'interpolation', INTERPOLATIONS);
    [width, height] = drawableSize(width, height);
    if (width === this.width && height === this.height) return this.copy();
    return this.#sample(
      { first: 0, count: width, scale: width / this.width },
      { first: 0, count: height, scale: height / this.height },
      interpolation,
    );
  }

  /**
   * Scales this picture by `scaleX` and `scaleY`, and moves it by `offsetX` and `offsetY`. The part that then lies in
   * the rectangle `x`, `y`, `width`, `height` replaces those pixels of `dest`.
   *
   * @throws {RangeError} If the rectangle is not inside `dest`, or a scale is not from 1/65,536 to 65,536.
   * @example
   * sprite.scale(dest, 10, 10, 32, 32, 10, 10, 2, 2, 'nearest');
   */
  scale(...placement: Placement): void {
    this.#scaleFor(placement, (part, x, y) =>
      part.copyArea(0, 0, part.width, part.height, placement[0], x, y),
    );
  }

  /**
   * Works like `scale`, but blends the picture over the pixels of `dest`.
   * The last argument, `alpha`, is the opacity of the whole picture, from 0 to 255. The default is 255.
   */
  composite(...placementAndAlpha: [...Placement, alpha?: number]): void {
    const alpha = within(placementAndAlpha[10] ?? 255, 'alpha', 0, 255);
    const placement = placementAndAlpha as Placement;
    this.#scaleFor(placement, (part, x, y) => blendOnPicture(placement[0], part, x, y, alpha));
  }

  /** @internal This is not in `Drawable`, so that a page without pixbufs does not download the blending code. */
  paintPixbuf(surface: Surface, state: GCState, xsrc: number, ysrc: number, area: Rectangle): void {
    const [xdest, ydest] = [whole(area.x, 'xdest'), whole(area.y, 'ydest')];
    // The position of the pixbuf's top left corner on the surface.
    const x = xdest - whole(xsrc, 'xsrc');
    const y = ydest - whole(ysrc, 'ysrc');
    const width = whole(area.width, 'width') < 0 ? this.width : area.width;
    const height = whole(area.height, 'height') < 0 ? this.height : area.height;
    const part = intersectRectangles(
      { x: xdest, y: ydest, width, height },
      { x, y, width: this.width, height: this.height },
    );
    const shown =
      part && intersectRectangles(part, { x: 0, y: 0, width: surface.width, height: surface.height });
    if (shown) blendOnSurface(surface, state, this, x, y, shown);
  }

  #scaleFor(
    [dest, x, y, width, height, offsetX, offsetY, scaleX, scaleY, interpolation]: Placement,
    put: (part: Pixbuf, x: number, y: number) => void,
  ): void {
    const area = checkArea(dest, { x, y, width, height });
    const xAxis = axisOf(area.x, area.width, offsetX, scaleX, 'X');
    const yAxis = axisOf(area.y, area.height, offsetY, scaleY, 'Y');
    oneOf(interpolation, 'interpolation', INTERPOLATIONS);
    if (area.width && area.height) put(this.#sample(xAxis, yAxis, interpolation), area.x, area.y);
  }

  #sample(xAxis: Axis, yAxis: Axis, interpolation: Interpolation): Pixbuf {
    const result = new Pixbuf(xAxis.count, yAxis.count);
    scaleInto(this, result, xAxis, yAxis, interpolation);
    return result;
  }

  /** Makes a pixbuf whose pixel `x`, `y` is word `start + x * stepX + y * stepY` of this one. */
  #rearrange(width: number, height: number, start: number, stepX: number, stepY: number): Pixbuf {
    const result = new Pixbuf(width, height);
    const [source, target] = [wordsOf(this), wordsOf(result)];
    for (let y = 0, i = 0; y < height; y++)
      for (let x = 0; x < width; x++) target[i++] = source[start + x * stepX + y * stepY];
    return result;
  }
}
