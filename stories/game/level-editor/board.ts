import { Font, GC, type Point } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';
import type { Brush, Brushes } from './brushes.js';
import type { Size } from './drafts.js';

const MARGIN = 8;
const UNKNOWN: Brush = { name: 'Mistake', color: '#ff2d2d', sign: '!' };
const LIGHT_SIGNS = '#!';
const DARK = /^#([0-5].){3}/;

/** Draws a level in square cells, in the middle of a drawing area. */
export class Board {
  readonly #area: GdkDrawingArea;
  readonly #gc: GC;
  #place = { left: 0, top: 0, side: 1 };

  constructor(area: GdkDrawingArea) {
    this.#area = area;
    this.#gc = new GC(area.window);
  }

  /** Returns the cell at a point, which may be outside the level. */
  cellAt({ x, y }: Point): Point {
    const { left, top, side } = this.#place;
    return { x: Math.floor((x - left) / side), y: Math.floor((y - top) / side) };
  }

  draw(cells: string[][], { columns, rows }: Size, brushes: Brushes, cursor: Point | null): void {
    const { window: win } = this.#area;
    const room = Math.min((win.width - 2 * MARGIN) / columns, (win.height - 2 * MARGIN) / rows);
    const side = Math.max(1, Math.min(64, Math.floor(room)));
    const [left, top] = [(win.width - side * columns) >> 1, (win.height - side * rows) >> 1];
    this.#place = { left, top, side };
    const inner = side - Math.min(2, side >> 2);
    const font =
      side < 11 ? null : Font.load(`-*-helvetica-bold-r-*-*-${Math.round(side * 0.65)}-*-*-*-*-*-*-*`);

    win.clear();
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const [x, y, kind] = [left + column * side, top + row * side, cells[row][column]];
        const { color, sign } =
          kind === '.' ? { color: '#20254a', sign: '' } : (brushes.get(kind) ?? UNKNOWN);
        win.drawRectangle(this.#pen(color), true, x, y, inner, inner);
        // An outline tells a dark brick from an empty cell.
        if (kind !== '.' && inner > 3 && DARK.test(color)) {
          win.drawRectangle(this.#pen('#8d95bd'), false, x, y, inner - 1, inner - 1);
        }
        if (sign) this.#drawSign(sign, font, x + inner / 2, y + inner / 2, inner);
      }
    }
    if (!cursor) return;
    const [x, y] = [left + cursor.x * side, top + cursor.y * side];
    win.drawRectangle(this.#pen('black'), false, x, y, inner - 1, inner - 1);
    for (const out of [1, 2]) {
      win.drawRectangle(
        this.#pen('white'),
        false,
        x - out,
        y - out,
        inner - 1 + 2 * out,
        inner - 1 + 2 * out,
      );
    }
  }

  #pen(color: string): GC {
    this.#gc.setForeground(color);
    return this.#gc;
  }

  #drawSign(sign: string, font: Font | null, x: number, y: number, size: number): void {
    const { window: win } = this.#area;
    if (sign === '*') {
      const burst = Array.from({ length: 16 }, (_, i) => {
        const [radius, angle] = [size * (i % 2 ? 0.2 : 0.42), (i * Math.PI) / 8];
        return { x: Math.round(x + radius * Math.cos(angle)), y: Math.round(y + radius * Math.sin(angle)) };
      });
      win.drawPolygon(this.#pen('#ffd93d'), true, burst);
    } else if (font) {
      const pen = this.#pen(LIGHT_SIGNS.includes(sign) ? 'white' : '#141733');
      win.drawString(font, pen, x - font.stringWidth(sign) / 2, y + size / 4, sign);
    }
  }
}
