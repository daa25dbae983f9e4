import { GC, intersectRectangles, Pixbuf, Pixmap, type Point } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';
import type { Pinch } from './pinch.js';

const ZOOMS = [1, 2, 3, 4, 6, 8, 10, 12, 14, 16, 20, 24, 32, 48];
const MIN_ZOOM_FOR_GRID = 6;
/** This many pixels of the picture always stay visible, however far it is moved. */
const MARGIN = 16;

/** The squares line up with the magnified pixels, so that the two grids cause no moiré pattern. */
function checkerboardFor(zoom: number): Pixmap {
  const side = zoom >= 10 ? zoom / 2 : zoom * Math.ceil(6 / zoom);
  const stipple = new Pixmap(2 * side, 2 * side, 1);
  const gc = new GC(stipple, { foreground: 1 });
  for (const at of [0, side]) stipple.drawRectangle(gc, true, at, at, side, side);
  return stipple;
}

/** Shows a magnified picture on a checkerboard, which marks the transparent parts. */
export class View {
  picture: Pixbuf;
  zoom = 1;
  hasGrid = true;
  /** The pixel under the pen, which gets an outline. */
  pen: Point | null = null;
  penWidth = 1;
  readonly #area: GdkDrawingArea;
  /**
   * The position of the picture's top left corner in the window. It is not rounded, because a slow pinch would drift.
   */
  #origin: Point = { x: 0, y: 0 };
  /** The picture is fitted to the window until the user zooms or moves it. */
  #isFitted = true;
  /** The zoom factor from a pinch that is still too small to reach the next zoom step. */
  #pendingZoom = 1;
  readonly #checkerboard: GC;

  constructor(area: GdkDrawingArea, picture: Pixbuf) {
    this.#area = area;
    this.picture = picture;
    this.#checkerboard = new GC(area.window, {
      fill: 'opaque-stippled',
      foreground: '#d5d8e4',
      background: '#f1f2f8',
    });
    area.addEventListener('configure', () => (this.#isFitted ? this.fit() : this.moveBy(0, 0)));
    area.addEventListener('expose', () => this.#draw());
  }

  /** Returns the picture's pixel at a point of the window. */
  pixelAt({ x, y }: Point): Point {
    const along = (at: number, corner: number): number => Math.floor((at - Math.floor(corner)) / this.zoom);
    return { x: along(x, this.#origin.x), y: along(y, this.#origin.y) };
  }

  fit(): void {
    const { picture } = this;
    const { width, height } = this.#area.window;
    const maxZoom = Math.min((width - MARGIN) / picture.width, (height - MARGIN) / picture.height);
    this.zoom = ZOOMS.findLast((zoom) => zoom <= maxZoom) ?? 1;
    this.#origin = {
      x: (width - picture.width * this.zoom) >> 1,
      y: (height - picture.height * this.zoom) >> 1,
    };
    this.#isFitted = true;
  }

  /** Zooms in or out, keeping the point under `centre` in place. */
  zoomBy(steps: number, centre?: Point): void {
    const { width, height } = this.#area.window;
    const { x, y } = centre ?? { x: width / 2, y: height / 2 };
    const zoom = ZOOMS[ZOOMS.indexOf(this.zoom) + steps] ?? this.zoom;
    const growth = zoom / this.zoom - 1;
    this.zoom = zoom;
    this.moveBy((this.#origin.x - x) * growth, (this.#origin.y - y) * growth);
  }

  /** Moves the picture with the fingers, and picks the zoom step that best matches their distance. */
  pinch(before: Pinch, now: Pinch): void {
    const wanted = (this.zoom * this.#pendingZoom * now.spread) / before.spread;
    const distances = ZOOMS.map((zoom) => Math.abs(Math.log(zoom / wanted)));
    this.moveBy(now.x - before.x, now.y - before.y);
    this.zoomBy(distances.indexOf(Math.min(...distances)) - ZOOMS.indexOf(this.zoom), now);
    this.#pendingZoom = Math.min(Math.max(wanted / this.zoom, 0.7), 1.5);
  }

  moveBy(dx: number, dy: number): void {
    const { width, height } = this.#area.window;
    const keepVisible = (at: number, length: number, windowLength: number): number =>
      Math.min(Math.max(at, MARGIN - length * this.zoom), windowLength - MARGIN);
    this.#origin = {
      x: keepVisible(this.#origin.x + dx, this.picture.width, width),
      y: keepVisible(this.#origin.y + dy, this.picture.height, height),
    };
    this.#isFitted = false;
  }

  /** Moves the picture just enough to make a pixel visible. */
  reveal({ x, y }: Point): void {
    const { width, height } = this.#area.window;
    const shift = (at: number, windowLength: number): number =>
      Math.max(-at, Math.min(0, windowLength - at - this.zoom));
    const dx = shift(this.#origin.x + x * this.zoom, width);
    const dy = shift(this.#origin.y + y * this.zoom, height);
    if (dx || dy) this.moveBy(dx, dy);
  }

  #draw(): void {
    const { picture, zoom, pen } = this;
    const { window: win, blackGc, whiteGc } = this.#area;
    const visible = intersectRectangles(
      { x: 0, y: 0, width: picture.width, height: picture.height },
      { ...this.pixelAt({ x: 0, y: 0 }), width: win.width / zoom + 2, height: win.height / zoom + 2 },
    );
    if (!visible) return;
    const [left, top] = [this.#origin.x + visible.x * zoom, this.#origin.y + visible.y * zoom];
    const [width, height] = [visible.width * zoom, visible.height * zoom];
    this.#checkerboard.setStipple(checkerboardFor(zoom));
    this.#checkerboard.setTsOrigin(this.#origin.x, this.#origin.y);
    win.drawRectangle(this.#checkerboard, true, left, top, width, height);
    const part = picture.newSubpixbuf(visible.x, visible.y, visible.width, visible.height);
    win.drawPixbuf(null, part.scaleSimple(width, height, 'nearest'), 0, 0, left, top, -1, -1);

    if (this.hasGrid && zoom >= MIN_ZOOM_FOR_GRID) {
      // A half-transparent grey is visible on every colour except the same grey.
      const [column, row] = [new Pixbuf(1, height), new Pixbuf(width, 1)];
      for (const line of [column, row]) line.fill(0x8084a058);
      for (let x = 0; x < width; x += zoom) win.drawPixbuf(null, column, 0, 0, left + x, top, -1, -1);
      for (let y = 0; y < height; y += zoom) win.drawPixbuf(null, row, 0, 0, left, top + y, -1, -1);
    }
    if (pen && picture.getPixel(pen.x, pen.y) !== null) {
      const [offset, side] = [this.penWidth >> 1, this.penWidth * zoom];
      const [x, y] = [this.#origin.x + (pen.x - offset) * zoom, this.#origin.y + (pen.y - offset) * zoom];
      win.drawRectangle(blackGc, false, x - 1, y - 1, side + 1, side + 1);
      win.drawRectangle(whiteGc, false, x - 2, y - 2, side + 3, side + 3);
    }
  }
}
