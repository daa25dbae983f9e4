import type { FontData, Glyph } from '../formats/fonts/font-data.js';
import { genericFamilyOf } from './font-description.js';
import type { FontRequest } from './font-name.js';
import { hasSystemFonts } from './typefaces/canvas-text.js';
import { ALPHA_THRESHOLD } from './typefaces/typeface.js';

/**
 * Returns the browser's closest font as a bitmap font, or null where there is no canvas. `Font.load` uses it. It
 * keeps the browser's own metrics, unlike `SystemTypeface`, because programs depend on the pixels that it gives.
 */
export function systemFont({ family, bold, italic, monospaced }: FontRequest, em: number): FontData | null {
  if (!hasSystemFonts()) return null;
  const generic = monospaced ? 'monospace' : genericFamilyOf(family);
  const side = Math.ceil(em * 3);
  const context = new OffscreenCanvas(side, side).getContext('2d', { willReadFrequently: true });
  if (!context) return null;
  context.font = `${italic ? 'italic' : ''} ${bold ? 'bold' : ''} ${em}px ${family && `"${family}",`} ${generic}`;

  const glyph = (code: number): Glyph => {
    const character = String.fromCodePoint(code);
    const metrics = context.measureText(character);
    const left = 0 - Math.ceil(metrics.actualBoundingBoxLeft);
    const ascent = Math.ceil(metrics.actualBoundingBoxAscent);
    const width = Math.max(Math.ceil(metrics.actualBoundingBoxRight) - left, 0);
    const height = Math.max(Math.ceil(metrics.actualBoundingBoxDescent) + ascent, 0);
    context.clearRect(0, 0, side, side);
    context.fillText(character, -left, ascent);
    const { data } = context.getImageData(0, 0, width || 1, height || 1);
    const isSet = (x: number, y: number): boolean => data[(y * width + x) * 4 + 3] >= ALPHA_THRESHOLD;
    return { advance: Math.round(metrics.width), left, ascent, width, height, isSet };
  };

  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText('');
  return {
    name: family,
    ascent: Math.ceil(fontBoundingBoxAscent),
    descent: Math.ceil(fontBoundingBoxDescent),
    glyph,
  };
}
