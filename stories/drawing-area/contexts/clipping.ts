import { Font, GC, Pixmap, Region } from 'gdk-elements/gdk';
import { RAINBOW } from '../../support/colors.js';
import { addFigure } from '../../support/figure.js';
import { star } from '../../support/star.js';

declare const originX: number, originY: number;

const square = (corner: number): Region => Region.rectangle({ x: corner, y: corner, width: 84, height: 84 });

// Anything that is drawn on a bitmap can be used as a mask.
const mask = new Pixmap(160, 160, 1);
const ones = new GC(mask, { foreground: { pixel: 1 }, lineWidth: 12 });
mask.drawArc(ones, false, 16, 16, 128, 128, 0, 360 * 64);
mask.drawString(Font.load('-*-helvetica-bold-r-*--96-*'), ones, 48, 114, 'X');

const clips: Record<string, (gc: GC) => void> = {
  rectangle: (gc) => gc.setClipRectangle({ x: 20, y: 40, width: 120, height: 80 }),
  mask: (gc) => gc.setClipMask(mask),
  'polygon, even-odd': (gc) => gc.setClipRegion(Region.polygon(star(80, 86, 72), 'even-odd')),
  'polygon, winding': (gc) => gc.setClipRegion(Region.polygon(star(80, 86, 72), 'winding')),
  union: (gc) => gc.setClipRegion(square(20).union(square(56))),
  intersect: (gc) => gc.setClipRegion(square(20).intersect(square(56))),
  subtract: (gc) => gc.setClipRegion(square(20).subtract(square(56))),
  xor: (gc) => gc.setClipRegion(square(20).xor(square(56))),
};

for (const [name, clip] of Object.entries(clips)) {
  const win = addFigure('#clips', name, 160, 160);
  const gc = new GC(win, { lineWidth: 12 });
  clip(gc);
  gc.setClipOrigin(originX, originY);
  // Each window gets the same stripes, from edge to edge. Only the clip differs.
  for (let stripe = 0; stripe <= 20; stripe++) {
    gc.setForeground(RAINBOW[stripe % RAINBOW.length]);
    win.drawLine(gc, 16 * stripe + 10, -10, -10, 16 * stripe + 10);
  }
}
