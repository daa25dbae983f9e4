import { GC, type CapStyle, type Drawable, type Font, type LineStyle, type Point } from 'gdk-elements/gdk';

export const DEMO_WIDTH = 600;
export const DEMO_HEIGHT = 400;
export const DEMO_BACKGROUND = '#d6d6d6';
export const DEMO_FONT = '-*-helvetica-bold-r-normal--*-120-*-*-*-*-iso8859-1';

const FULL_TURN = 360 * 64;
const RINGS = 20;

/** Each of these line styles and caps draws 100 pixels of the fence. */
const FENCE_PENS: [LineStyle, CapStyle][] = [
  ['solid', 'round'],
  ['on-off-dash', 'not-last'],
  ['double-dash', 'butt'],
  ['on-off-dash', 'projecting'],
  ['solid', 'not-last'],
];

/** Draws wide lines in each style, with a point under each line. */
function drawFence(drawable: Drawable): void {
  const posts = new GC(drawable, { foreground: 'red' });
  const dots = new GC(drawable, { foreground: 'blue' });
  for (let x = 100; x <= 500; x += 10) {
    posts.setLineAttributes(6, ...FENCE_PENS[Math.floor(x / 100) - 1], 'miter');
    drawable.drawLine(posts, x, 20, x, 90);
    drawable.drawPoint(dots, x, 100);
  }
}

/** Draws rings whose gap rotates as they grow, and a spiral of growing pie slices. */
function drawSpirals(drawable: Drawable): void {
  const gc = new GC(drawable, { foreground: 'magenta', lineWidth: 1 });
  const slice = FULL_TURN / RINGS;
  for (let ring = 1; ring <= RINGS; ring++) {
    const radius = 4 * ring;
    const side = 2 * radius;
    drawable.drawArc(gc, false, 220 - radius, 200 - radius, side, side, ring * slice, FULL_TURN - slice);
    drawable.drawArc(gc, true, 380 - radius, 200 - radius, side, side, (ring - 1) * slice, slice);
  }
}

/** Draws one triangle and its mirror images, each with a different call. */
function drawTriangles(drawable: Drawable): void {
  const mirrorX = ({ x, y }: Point): Point => ({ x: DEMO_WIDTH - x, y });
  const mirrorY = ({ x, y }: Point): Point => ({ x, y: DEMO_HEIGHT - y });
  const left = [
    { x: 10, y: 195 },
    { x: 110, y: 195 },
    { x: 55, y: 145 },
  ];
  const gc = new GC(drawable, { foreground: 'cyan', lineWidth: 1 });
  drawable.drawPolygon(gc, false, left);
  drawable.drawPolygon(gc, true, left.map(mirrorY));

  const right = [...left, left[0]].map(mirrorX);
  gc.setForeground('green');
  drawable.drawLines(gc, right.map(mirrorY));
  drawable.drawSegments(
    gc,
    right.slice(1).map((to, i) => ({ x1: right[i].x, y1: right[i].y, x2: to.x, y2: to.y })),
  );
}

/** Draws every kind of shape. The drawable must have the demo's size and be filled with the demo's background. */
export function drawPrimitives(drawable: Drawable, font: Font): void {
  drawable.drawRectangle(
    new GC(drawable, { foreground: 'black' }),
    false,
    5,
    5,
    DEMO_WIDTH - 10,
    DEMO_HEIGHT - 10,
  );
  drawFence(drawable);
  drawSpirals(drawable);
  drawTriangles(drawable);
  const ink = new GC(drawable, { foreground: 'yellow' });
  for (const number of [1, 2, 3, 4]) drawable.drawString(font, ink, 100 * number, 300, `String ${number}`);
}
