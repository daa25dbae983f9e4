// Alpha blending: draws partly transparent pixels over other pixels.
import type { Rectangle } from '../geometry.js';
import { edgesAt } from '../pixels/bands.js';
import type { GCState } from '../pixels/gc-state.js';
import type { Surface } from '../pixels/surface.js';
import { OPAQUE } from '../pixels/words.js';
import { wordsOf, type Picture } from './picture.js';

/** Multiplies bytes 0 and 2 of `word` by `alpha` / 255 in one step, and rounds them. */
function scalePair(word: number, alpha: number): number {
  const product = (Math.imul(word & 0xff00ff, alpha) + 0x800080) | 0;
  return ((product + ((product >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff;
}

/** Source and target are each weighted and rounded before they are added, which gives the same pixels as GDK. */
function blendRun(words: Int32Array, to: number, source: Int32Array, from: number, length: number): void {
  for (const end = from + length; from < end; from++, to++) {
    const over = source[from];
    const alpha = over >>> 24;
    if (alpha === 255) words[to] = over;
    else if (alpha) {
      const under = words[to];
      const redAndBlue = scalePair(over, alpha) + scalePair(under, 255 - alpha);
      const green = scalePair((over >> 8) & 255, alpha) + scalePair((under >> 8) & 255, 255 - alpha);
      words[to] = OPAQUE | redAndBlue | (green << 8);
    }
  }
}

/** Blends `picture`, with its corner at `x`, `y`, onto the surface. Only `box` changes, and the clip applies. */
export function blendOnSurface(
  surface: Surface,
  { clip, clipXOrigin, clipYOrigin }: GCState,
  picture: Picture,
  x: number,
  y: number,
  box: Rectangle,
): void {
  const source = wordsOf(picture);
  const right = box.x + box.width;
  const bottom = box.y + box.height;
  const blend = (row: number, from: number, to: number): void =>
    blendRun(
      surface.words,
      row * surface.width + from,
      source,
      (row - y) * picture.width + from - x,
      to - from,
    );
  for (let row = box.y; row < bottom; row++) {
    const edges = clip && edgesAt(clip, row - clipYOrigin);
    if (!edges) blend(row, box.x, right);
    else
      for (let i = 0; i < edges.length; i += 2)
        blend(row, Math.max(edges[i] + clipXOrigin, box.x), Math.min(edges[i + 1] + clipXOrigin, right));
  }
  surface.changed(box.x, box.y, right, bottom);
}

/** Draws `over` on `under` at `x`, `y` with Porter and Duff's "over" operator. `opacity` is from 0 to 255. */
export function blendOnPicture(under: Picture, over: Picture, x: number, y: number, opacity: number): void {
  const { data: target } = under;
  const { data: source, width, height } = over;
  for (let row = 0, from = 0; row < height; row++) {
    for (
      let column = 0, to = ((y + row) * under.width + x) * 4;
      column < width;
      column++, from += 4, to += 4
    ) {
      const upper = (source[from + 3] * opacity) / 255;
      if (!upper) continue;
      const lower = (target[to + 3] * (255 - upper)) / 255;
      for (let channel = 0; channel < 3; channel++)
        target[to + channel] = Math.floor(
          (source[from + channel] * upper + target[to + channel] * lower) / (upper + lower) + 1e-6,
        );
      target[to + 3] = Math.floor(upper + lower + 1e-6);
    }
  }
}
