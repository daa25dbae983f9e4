import { floodFill, GC, Pixbuf, Pixmap } from 'gdk-elements/gdk';
import { RAINBOW } from '../../support/colors.js';
import { addFigure } from '../../support/figure.js';

declare const zoom: number, alpha: number;

const SIDE = 160;
const planet = Pixbuf.fromXpm((document.querySelector('#pixbufs-xpm') as HTMLScriptElement).text);
const [width, height] = [planet.width * zoom, planet.height * zoom];
const large = planet.scaleSimple(width, height, 'nearest');
const faded = new Pixbuf(large.width, large.height);
large.composite(faded, 0, 0, large.width, large.height, 0, 0, 1, 1, 'nearest', alpha);

const pictures = {
  nearest: large,
  bilinear: planet.scaleSimple(width, height, 'bilinear'),
  composite: faded,
  'flip(true)': large.flip(true),
  'rotateSimple(90)': large.rotateSimple(90),
};
const stipple = Pixmap.fromBitmapData([0x0f, 0x1e, 0x3c, 0x78, 0xf0, 0xe1, 0xc3, 0x87], 8, 8);
for (const [caption, pixbuf] of Object.entries(pictures)) {
  const win = addFigure('#pixbufs-figures', caption, SIDE, SIDE);
  win.drawRectangle(new GC(win, { fill: 'stippled', stipple, foreground: '#272c5e' }), true, 0, 0, -1, -1);
  win.drawPixbuf(null, pixbuf, 0, 0, (SIDE - pixbuf.width) / 2, (SIDE - pixbuf.height) / 2, -1, -1);
}

// One byte a pixel: ripples round two points.
const ripples = Uint8Array.from({ length: SIDE * SIDE }, (_, i) => {
  const waveFrom = (x: number, y: number): number => Math.sin(Math.hypot((i % SIDE) - x, i / SIDE - y) / 9);
  return 128 + 63 * (waveFrom(40, 50) + waveFrom(125, 115));
});
const grey = addFigure('#pixbufs-figures', 'drawGrayImage', SIDE, SIDE);
const gc = new GC(grey);
grey.drawGrayImage(gc, 0, 0, SIDE, SIDE, ripples);

const bands = ripples.map((level) => (level * RAINBOW.length) >> 8);
const indexed = addFigure('#pixbufs-figures', 'drawIndexedImage', SIDE, SIDE);
indexed.drawIndexedImage(gc, 0, 0, SIDE, SIDE, bands, SIDE, RAINBOW);

const flooded = addFigure('#pixbufs-figures', 'floodFill', SIDE, SIDE);
gc.setForeground('white');
for (const [x, y] of [
  [16, 20],
  [64, 20],
  [40, 60],
])
  flooded.drawArc(gc, false, x, y, 80, 80, 0, 360 * 64);
[
  [30, 50],
  [80, 45],
  [130, 50],
  [105, 88],
  [80, 125],
  [55, 88],
].forEach(([x, y], i) => {
  gc.setForeground(RAINBOW[i]);
  floodFill(flooded, gc, x, y);
});
