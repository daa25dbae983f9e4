import { GC, Pixmap, type Pixbuf, type Point } from 'gdk-elements/gdk';

/** One use of a drawing tool, from the press to the release. */
export interface Stroke {
  moveTo(point: Point): void;
  /** Returns a copy of the picture with the stroke on it. For a large picture this is slow. */
  render(): Pixbuf;
}

/** A pixbuf has no drawing methods, so the shape is drawn on a bitmap, which is then used as a mask for filling. */
export function startStroke(
  picture: Pixbuf,
  tool: string,
  rgba: number,
  penWidth: number,
  start: Point,
): Stroke {
  const shape = new Pixmap(picture.width, picture.height, 1);
  const eraser = new GC(shape, { foreground: 0 });
  const pen = new GC(shape, { foreground: 1 });
  const isFreehand = tool === 'pencil' || tool === 'eraser';
  let end = start;

  function drawShape(from: Point, to: Point): void {
    const [width, height] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
    // X's wide lines are lopsided at small sizes, so a square pen draws a thin shape from each of its pixels.
    for (let i = 0; i < penWidth ** 2; i++) {
      const [dx, dy] = [i % penWidth, Math.floor(i / penWidth)].map((at) => at - (penWidth >> 1));
      const [x, y] = [Math.min(from.x, to.x) + dx, Math.min(from.y, to.y) + dy];
      if (tool === 'box' && width && height) shape.drawRectangle(pen, false, x, y, width, height);
      else if (tool === 'oval' && width && height)
        shape.drawArc(pen, false, x, y, width, height, 0, 360 * 64);
      else shape.drawLine(pen, from.x + dx, from.y + dy, to.x + dx, to.y + dy);
    }
  }

  return {
    moveTo(point) {
      if (isFreehand) drawShape(end, point);
      end = point;
    },
    render() {
      const result = picture.copy();
      if (tool === 'fill') {
        result.floodFill(rgba, start.x, start.y);
        return result;
      }
      if (!isFreehand) {
        shape.drawRectangle(eraser, true, 0, 0, -1, -1);
        drawShape(start, end);
      }
      result.fill(rgba, shape);
      return result;
    },
  };
}
