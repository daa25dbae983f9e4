import { GC, type Point } from 'gdk-elements/gdk';
import type { GdkDrawingArea, PointerDetail } from 'gdk-elements/gdk-drawing-area';
import { RAINBOW } from '../../support/colors.js';

const form = document.querySelector('#scribble') as HTMLFormElement;
const area = form.querySelector('gdk-drawing-area') as GdkDrawingArea;
const { window: win } = area;
const ink = new GC(win, { lineWidth: 6, capStyle: 'round', joinStyle: 'round' });
// The rubber band is drawn with XOR, so drawing it a second time erases it and restores the picture.
const band = new GC(win, { function: 'xor', foreground: 'white', lineStyle: 'on-off-dash' });
let drag: { tool: string; from: Point; to: Point } | null = null;
let hasUsedPen = false;

/** A pen draws wider the harder it is pressed. Its eraser paints wide strokes in the background colour. */
function setInk({ source, pressure }: PointerDetail): void {
  ink.setForeground(source === 'eraser' ? area.background : form.ink.value);
  ink.lineWidth = source === 'eraser' ? 30 : source === 'pen' ? 1 + 14 * pressure : 6;
}

function draw(gc: GC): void {
  if (!drag) return;
  const { tool, from, to } = drag;
  const [x, y] = [Math.min(from.x, to.x), Math.min(from.y, to.y)];
  const [width, height] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  if (tool === 'box') win.drawRectangle(gc, false, x, y, width, height);
  else if (tool === 'oval') win.drawArc(gc, false, x, y, width, height, 0, 360 * 64);
  else win.drawLine(gc, from.x, from.y, to.x, to.y);
}

area.addEventListener('button-press', (event) => {
  const { detail } = event;
  if (detail.button !== 1) return;
  // Cancelling the press makes a finger draw instead of scrolling the page.
  event.preventDefault();
  // Once the user has drawn with a pen, a touch is probably the palm of their hand.
  hasUsedPen ||= detail.source === 'pen';
  if (hasUsedPen && detail.source === 'touch') return;
  setInk(detail);
  drag = { tool: detail.source === 'eraser' ? 'pen' : form.tool.value, from: detail, to: detail };
  draw(drag.tool === 'pen' ? ink : band);
});

area.addEventListener('motion-notify', ({ detail }) => {
  if (drag?.tool === 'pen') {
    drag = { ...drag, from: drag.to, to: detail };
    setInk(detail);
    draw(ink);
  } else if (drag) {
    draw(band);
    drag.to = detail;
    draw(band);
  }
});

area.addEventListener('button-release', ({ detail }) => {
  if (detail.button !== 1) return;
  if (drag?.tool !== 'pen') draw(band);
  draw(ink);
  drag = null;
});

form.wipe.addEventListener('click', () => win.clear());

// A picture to drag the rubber band across.
win.drawArc(area.whiteGc, true, 440, 50, 90, 90, 0, 360 * 64);
win.drawArc(new GC(win, { foreground: area.background }), true, 418, 38, 86, 86, 0, 360 * 64);
RAINBOW.forEach((color, row) => {
  const wave = (x: number): Point => ({ x, y: 290 + 14 * row + 24 * Math.sin(x / 55 + row / 4) });
  ink.setForeground(color);
  win.drawLines(
    ink,
    Array.from({ length: 61 }, (_, i) => wave(10 * i)),
  );
});
