import { Font, GC, Pixmap } from 'gdk-elements/gdk';
import { addFigure } from '../../support/figure.js';

declare const foreground: string, background: string, tsXOrigin: number, tsYOrigin: number;

// A tile has colours of its own.
const { pixmap: tile } = Pixmap.fromXpm([
  '12 8 4 1',
  'r c #ff5470',
  'o c #ff9a3c',
  'd c #b83350',
  '. c #3a1430',
  'ooooooooooo.',
  'rrrrrrrrrrd.',
  'rrrrrrrrrrd.',
  '............',
  'ooooo.oooooo',
  'rrrrd.rrrrrr',
  'rrrrd.rrrrrr',
  '............',
]);
// A stipple is a bitmap. Its set bits get the foreground, and its clear bits get the background or nothing.
const stipple = Pixmap.fromBitmapData(Uint8Array.of(0x0f, 0x1e, 0x3c, 0x78, 0xf0, 0xe1, 0xc3, 0x87), 8, 8);
const font = Font.load('-*-helvetica-bold-r-*--64-*', { fallback: true });

for (const fill of ['solid', 'tiled', 'stippled', 'opaque-stippled'] as const) {
  const win = addFigure('#fills', fill, 160, 360);
  const gc = new GC(win, { fill, tile, stipple, foreground, background, tsXOrigin, tsYOrigin });
  gc.setLineAttributes(22, 'solid', 'round', 'round');
  win.drawRectangle(gc, true, 16, 16, 128, 56);
  win.drawArc(gc, false, 36, 98, 88, 88, -50 * 64, 280 * 64);
  win.drawString(font, gc, (win.width - font.stringWidth('GDK')) / 2, 256, 'GDK');
  win.drawPolygon(gc, true, [
    { x: 16, y: 344 },
    { x: 80, y: 272 },
    { x: 144, y: 344 },
  ]);
}
