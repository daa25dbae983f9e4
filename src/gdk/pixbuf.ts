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
/** Scaling counts in 65,536ths of a pixel. */
const MAX_SCALE = 65_536;

/** Where a scaled picture goes: the part of `dest` that is written, and the picture's corner and scale there. */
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

/** Takes `0xff0000ff`, and also the negative number that shifts and ors give for it. */
const wordOfRgba = (rgba: number): number => reverseBytes(within(rgba, 'rgba', -(2 ** 31), 2 ** 32 - 1));

/** Refuses a rectangle that is not inside `pixbuf`. `names` are those of its corner. */
function areaIn(pixbuf: Pixbuf, area: Rectangle, [xName, yName] = ['x', 'y']): Rectangle {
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

/** A picture with alpha, laid out as `ImageData` is. A new one is transparent. */
export class Pixbuf implements PaintsPixbuf {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha bytes, row by row. They may be written to. */
  readonly data: Uint8ClampedArray<ArrayBuffer>;

  constructor(width: number, height: number) {
    [this.width, this.height] = drawableSize(width, height);
    this.data = new Uint8ClampedArray(this.width * this.height * 4);
  }

  /** A copy of an `ImageData`, a loaded `<img>`, a canvas or an `ImageBitmap`. */
  static fromImage(image: ImageSource): Pixbuf {
    const { width, height, data } = rgbaOf(image, 'image');
    const pixbuf = new Pixbuf(width, height);
    pixbuf.data.set(data);
    return pixbuf;
  }

  /** Opaque, except where a `mask` of the same size has zeros. A bitmap's ones are white. */
  static fromDrawable(drawable: Drawable, mask?: Drawable | null): Pixbuf {
    const surface = surfaceOf(drawable, 'drawable');
    const bits = maskOf(mask, surface);
    const pixbuf = new Pixbuf(surface.width, surface.height);
    wordsOf(pixbuf).set(surface.words);
    bits?.forEach((bit, i) => (pixbuf.data[i * 4 + 3] = bit & 255));
    return pixbuf;
  }

  /** Reads what `Pixmap.fromXpm` does. */
  static fromXpm(source: string | readonly string[] | Bytes): Pixbuf {
    return Pixbuf.fromImage(rgbaOfXpm(source as string));
  }

  /** Reads XPM and PNG anywhere, and in a browser whatever else it decodes. */
  static async decode(file: Bytes | BlobLike, options?: DecodeOptions): Promise<Pixbuf> {
    const bounds = boundsOf(options);
    const pixbuf = Pixbuf.fromImage(await decodeImage(file, bounds));
    const { width, height } = pixbuf;
    const size = fitSize(width, height, bounds);
    checkSize('Image', undefined, ...size);
    return size[0] === width && size[1] === height ? pixbuf : pixbuf.scaleSimple(...size, 'bilinear');
  }

  copy(): Pixbuf {
    return Pixbuf.fromImage(this);
  }

  /** A copy of a rectangle that lies inside. Unlike GDK's, it shares no pixels with this one. */
  newSubpixbuf(x: number, y: number, width: number, height: number): Pixbuf {
    const area = areaIn(this, { x, y, width, height });
    const part = new Pixbuf(area.width, area.height);
    this.copyArea(area.x, area.y, area.width, area.height, part, 0, 0);
    return part;
  }

  /** Copies a rectangle, with its alpha, to `dest`, which may be this pixbuf. It must lie inside both. */
  copyArea(
    xsrc: number,
    ysrc: number,
    width: number,
    height: number,
    dest: Pixbuf,
    xdest: number,
    ydest: number,
  ): void {
    const from = areaIn(this, { x: xsrc, y: ysrc, width, height }, ['xsrc', 'ysrc']);
    const to = areaIn(dest, { x: xdest, y: ydest, width, height }, ['xdest', 'ydest']);
    const [source, target] = [wordsOf(this), wordsOf(dest)];
    // Rows go in the order that reads each one before it is overwritten.
    for (let done = 0; done < from.height; done++) {
      const row = to.y > from.y ? from.height - 1 - done : done;
      const start = (from.y + row) * this.width + from.x;
      target.set(source.subarray(start, start + from.width), (to.y + row) * dest.width + to.x);
    }
  }

  /** 0xRRGGBBAA. Null outside the pixbuf. */
  getPixel(x: number, y: number): number | null {
    x = whole(x, 'x');
    y = whole(y, 'y');
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return null;
    return reverseBytes(wordsOf(this)[y * this.width + x]) >>> 0;
  }

  /** Sets every pixel to 0xRRGGBBAA, or those where a `mask` of the same size has ones. */
  fill(rgba: number, mask?: Drawable | null): void {
    const word = wordOfRgba(rgba);
    const words = wordsOf(this);
    const bits = maskOf(mask, this);
    if (!bits) return void words.fill(word);
    for (let i = 0; i < words.length; i++) if (bits[i] & 1) words[i] = word;
  }

  /** Sets the pixels that look like the one at `x`, `y` and are joined to it by their sides. */
  floodFill(rgba: number, x: number, y: number): void {
    const word = wordOfRgba(rgba);
    if (this.getPixel(x, y) === null) return;
    const words = wordsOf(this);
    floodRuns(words, this.width, whole(x, 'x'), whole(y, 'y'), (row, from, to) =>
      words.fill(word, row * this.width + from, row * this.width + to),
    );
  }

  /** A copy in which the pixels of one colour are transparent. */
  addAlpha(color: ColorLike): Pixbuf {
    const key = wordOf(pixelOf(color, 'color'), 24) & 0xffffff;
    const copy = this.copy();
    const words = wordsOf(copy);
    for (let i = 0; i < words.length; i++) if ((words[i] & 0xffffff) === key) words[i] = key;
    return copy;
  }

  /** A mirrored copy: left and right change places if `horizontal`, else top and bottom. */
  flip(horizontal: boolean): Pixbuf {
    const { width, height } = this;
    return horizontal
      ? this.#walk(width, height, width - 1, -1, width)
      : this.#walk(width, height, (height - 1) * width, 1, -width);
  }

  /** A copy, turned anticlockwise. */
  rotateSimple(angle: 0 | 90 | 180 | 270): Pixbuf {
    const { width, height } = this;
    oneOf(angle, 'angle', [0, 90, 180, 270]);
    if (angle === 90) return this.#walk(height, width, width - 1, width, -1);
    if (angle === 180) return this.#walk(width, height, width * height - 1, -1, -width);
    return angle ? this.#walk(height, width, (height - 1) * width, -width, 1) : this.copy();
  }

  /** A copy at another size. */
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

  /** Writes a rectangle of `dest` with this picture, scaled and then moved by the offsets. */
  scale(...placement: Placement): void {
    this.#place(placement, (part, x, y) => part.copyArea(0, 0, part.width, part.height, placement[0], x, y));
  }

  /** As `scale`, but blends the picture over what is there. `alpha`, up to 255, fades all of it. */
  composite(...placementAndAlpha: [...Placement, alpha?: number]): void {
    const alpha = within(placementAndAlpha[10] ?? 255, 'alpha', 0, 255);
    const placement = placementAndAlpha as Placement;
    this.#place(placement, (part, x, y) => blendOnPicture(placement[0], part, x, y, alpha));
  }

  /** @internal Here, not in `Drawable`, so that a page without pixbufs ships no blending. */
  paintPixbuf(surface: Surface, state: GCState, xsrc: number, ysrc: number, area: Rectangle): void {
    const [xdest, ydest] = [whole(area.x, 'xdest'), whole(area.y, 'ydest')];
    // Where the pixbuf's corner lands.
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

  #place(
    [dest, x, y, width, height, offsetX, offsetY, scaleX, scaleY, interpolation]: Placement,
    put: (part: Pixbuf, x: number, y: number) => void,
  ): void {
    const area = areaIn(dest, { x, y, width, height });
    const across = axisOf(area.x, area.width, offsetX, scaleX, 'X');
    const down = axisOf(area.y, area.height, offsetY, scaleY, 'Y');
    oneOf(interpolation, 'interpolation', INTERPOLATIONS);
    if (area.width && area.height) put(this.#sample(across, down, interpolation), area.x, area.y);
  }

  #sample(across: Axis, down: Axis, interpolation: Interpolation): Pixbuf {
    const result = new Pixbuf(across.count, down.count);
    scaleInto(this, result, across, down, interpolation);
    return result;
  }

  /** A pixbuf whose corner is word number `start` of this one; a step in it is `across` or `down` words here. */
  #walk(width: number, height: number, start: number, across: number, down: number): Pixbuf {
    const result = new Pixbuf(width, height);
    const [source, target] = [wordsOf(this), wordsOf(result)];
    for (let y = 0, i = 0; y < height; y++)
      for (let x = 0; x < width; x++) target[i++] = source[start + x * across + y * down];
    return result;
  }
}
