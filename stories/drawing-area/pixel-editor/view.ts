import { GC, intersectRectangles, Pixbuf, Pixmap, type Point } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';
import type { Pinch } from './pinch.js';

const ZOOMS = [1, 2, 3, 4, 6, 8, 10, 12, 14, 16, 20, 24, 32, 48];
const LEAST_ZOOM_FOR_GRID = 6;
/** However the picture is moved, this much of it stays in sight. */
const MARGIN = 16;

/** Squares whose edges meet the pixels', so that the two patterns do not beat. */
function squaresFor(zoom: number): Pixmap {
  const side = zoom >= 10 ? zoom / 2 : zoom * Math.ceil(6 / zoom);
  const stipple = new Pixmap(2 * side, 2 * side, 1);
  const gc = new GC(stipple, { foreground: 1 });
  for (const at of [0, side]) stipple.drawRectangle(gc, true, at, at, side, side);
  return stipple;
}

/** Shows a picture magnified, over squares that mark what is transparent. */
export class View {
  picture: Pixbuf;
  zoom = 1;
  hasGrid = true;
  /** The pixel to outline. */
  pen: Point | null = null;
  penWidth = 1;
  readonly #area: GdkDrawingArea;
  /** Where the picture's corner is in the window. It keeps its fractions, or a slow pinch would drift. */
  #origin: Point = { x: 0, y: 0 };
  /** Until it is zoomed or moved, the view follows the window's size. */
  #isFitted = true;
  /** What a pinch has asked for, and the whole steps of zoom have not yet given. */
  #stretch = 1;
  readonly #squares: GC;

  constructor(area: GdkDrawingArea, picture: Pixbuf) {
    this.#area = area;
    this.picture = picture;
    this.#squares = new GC(area.window, {
      fill: 'opaque-stippled',
      foreground: '#d5d8e4',
      background: '#f1f2f8',
    });
    area.addEventListener('configure', () => (this.#isFitted ? this.fit() : this.moveBy(0, 0)));
    area.addEventListener('expose', () => this.#draw());
  }

  /** The picture's pixel at a point of the window. */
  pixelAt({ x, y }: Point): Point {
    const along = (at: number, corner: number): number => Math.floor((at - Math.floor(corner)) / this.zoom);
    return { x: along(x, this.#origin.x), y: along(y, this.#origin.y) };
  }

  fit(): void {
    const { picture } = this;
    const { width, height } = this.#area.window;
    const most = Math.min((width - MARGIN) / picture.width, (height - MARGIN) / picture.height);
    this.zoom = ZOOMS.findLast((zoom) => zoom <= most) ?? 1;
    this.#origin = {
      x: (width - picture.width * this.zoom) >> 1,
      y: (height - picture.height * this.zoom) >> 1,
    };
    this.#isFitted = true;
  }

  /** What is under `centre` stays there. */
  zoomBy(steps: number, centre?: Point): void {
    const { width, height } = this.#area.window;
    const { x, y } = centre ?? { x: width / 2, y: height / 2 };
    const zoom = ZOOMS[ZOOMS.indexOf(this.zoom) + steps] ?? this.zoom;
    const growth = zoom / this.zoom - 1;
    this.zoom = zoom;
    this.moveBy((this.#origin.x - x) * growth, (this.#origin.y - y) * growth);
  }

  /** The picture follows the fingers, and takes the zoom that is nearest to their spread. */
  pinch(before: Pinch, now: Pinch): void {
    const wanted = (this.zoom * this.#stretch * now.spread) / before.spread;
    const misses = ZOOMS.map((zoom) => Math.abs(Math.log(zoom / wanted)));
    this.moveBy(now.x - before.x, now.y - before.y);
    this.zoomBy(misses.indexOf(Math.min(...misses)) - ZOOMS.indexOf(this.zoom), now);
    this.#stretch = Math.min(Math.max(wanted / this.zoom, 0.7), 1.5);
  }

  moveBy(dx: number, dy: number): void {
    const { width, height } = this.#area.window;
    const inSight = (at: number, length: number, room: number): number =>
      Math.min(Math.max(at, MARGIN - length * this.zoom), room - MARGIN);
    this.#origin = {
      x: inSight(this.#origin.x + dx, this.picture.width, width),
      y: inSight(this.#origin.y + dy, this.picture.height, height),
    };
    this.#isFitted = false;
  }

  /** Moves just enough to show a pixel. */
  reveal({ x, y }: Point): void {
    const { width, height } = this.#area.window;
    const shift = (at: number, room: number): number => Math.max(-at, Math.min(0, room - at - this.zoom));
    const dx = shift(this.#origin.x + x * this.zoom, width);
    const dy = shift(this.#origin.y + y * this.zoom, height);
    if (dx || dy) this.moveBy(dx, dy);
  }

  #draw(): void {
    const { picture, zoom, pen } = this;
    const { window: win, blackGc, whiteGc } = this.#area;
    const seen = intersectRectangles(
      { x: 0, y: 0, width: picture.width, height: picture.height },
      { ...this.pixelAt({ x: 0, y: 0 }), width: win.width / zoom + 2, height: win.height / zoom + 2 },
    );
    if (!seen) return;
    const [left, top] = [this.#origin.x + seen.x * zoom, this.#origin.y + seen.y * zoom];
    const [width, height] = [seen.width * zoom, seen.height * zoom];
    this.#squares.setStipple(squaresFor(zoom));
    this.#squares.setTsOrigin(this.#origin.x, this.#origin.y);
    win.drawRectangle(this.#squares, true, left, top, width, height);
    const part = picture.newSubpixbuf(seen.x, seen.y, seen.width, seen.height);
    win.drawPixbuf(null, part.scaleSimple(width, height, 'nearest'), 0, 0, left, top, -1, -1);

    if (this.hasGrid && zoom >= LEAST_ZOOM_FOR_GRID) {
      // Half-transparent grey shows on every colour but itself.
      const [column, row] = [new Pixbuf(1, height), new Pixbuf(width, 1)];
      for (const line of [column, row]) line.fill(0x8084a058);
      for (let x = 0; x < width; x += zoom) win.drawPixbuf(null, column, 0, 0, left + x, top, -1, -1);
      for (let y = 0; y < height; y += zoom) win.drawPixbuf(null, row, 0, 0, left, top + y, -1, -1);
    }
    if (pen && picture.getPixel(pen.x, pen.y) !== null) {
      const [reach, side] = [this.penWidth >> 1, this.penWidth * zoom];
      const [x, y] = [this.#origin.x + (pen.x - reach) * zoom, this.#origin.y + (pen.y - reach) * zoom];
      win.drawRectangle(blackGc, false, x - 1, y - 1, side + 1, side + 1);
      win.drawRectangle(whiteGc, false, x - 2, y - 2, side + 3, side + 3);
    }
  }
}
