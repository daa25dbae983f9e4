import type { FontData, Glyph } from '../formats/fonts/font-data.js';
import type { FontRequest } from './font-name.js';

/** A pixel this opaque is ink. Under a half, so that thin strokes survive at small sizes. */
const THRESHOLD = 104;

export const hasSystemFonts = (): boolean => typeof OffscreenCanvas !== 'undefined';

/** The browser's nearest font, without antialiasing. Null where there is no canvas. */
export function systemFont({ family, bold, italic, monospaced }: FontRequest, em: number): FontData | null {
  if (!hasSystemFonts()) return null;
  const generic = monospaced
    ? 'monospace'
    : /times|century|charter|utopia|bright|^(?!.*sans).*serif/.test(family)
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
    name: family,
    ascent: Math.ceil(fontBoundingBoxAscent),
    descent: Math.ceil(fontBoundingBoxDescent),
    glyph,
  };
}
