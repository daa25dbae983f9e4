import type { FontData, Glyph } from '../formats/fonts/font-data.js';
import { requestOf } from './font-name.js';

const MAX_PIXEL_SIZE = 1024;

/** A pixel this opaque is ink. Under a half, so that thin strokes survive at small sizes. */
const THRESHOLD = 104;

/** The browser's nearest font to an X font name, without antialiasing. Null where there is no canvas. */
export function systemFont(name: string): FontData | null {
  if (typeof OffscreenCanvas === 'undefined') return null;
  const { family, bold, italic, monospaced, pixelSize } = requestOf(name);
  // The size of a font of character cells is the cell's height, which is more than the em.
  const em = Math.min(Math.max(pixelSize, 1), MAX_PIXEL_SIZE) * (/fixed|^\d+x\d/.test(name) ? 10 / 13 : 1);
  const generic = monospaced
    ? 'monospace'
    : /times|century|charter|utopia|bright|^serif/.test(family)
      ? 'serif'
      : 'sans-serif';
  const side = Math.ceil(em * 3);
  const context = new OffscreenCanvas(side, side).getContext('2d', { willReadFrequently: true });
  if (!context) return null;
  context.font = `${italic ? 'italic' : ''} ${bold ? 'bold' : ''} ${em}px ${family && `"${family}",`} ${generic}`;

  const glyph = (code: number): Glyph => {
    const character = String.fromCodePoint(code);
    const measures = context.measureText(character);
    const left = 0 - Math.ceil(measures.actualBoundingBoxLeft);
    const ascent = Math.ceil(measures.actualBoundingBoxAscent);
    const width = Math.max(Math.ceil(measures.actualBoundingBoxRight) - left, 0);
    const height = Math.max(Math.ceil(measures.actualBoundingBoxDescent) + ascent, 0);
    context.clearRect(0, 0, side, side);
    context.fillText(character, -left, ascent);
    const { data } = context.getImageData(0, 0, width || 1, height || 1);
    const isSet = (x: number, y: number): boolean => data[(y * width + x) * 4 + 3] >= THRESHOLD;
    return { advance: Math.round(measures.width), left, ascent, width, height, isSet };
  };

  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText('');
  return {
    name,
    ascent: Math.ceil(fontBoundingBoxAscent),
    descent: Math.ceil(fontBoundingBoxDescent),
    glyph,
  };
}
