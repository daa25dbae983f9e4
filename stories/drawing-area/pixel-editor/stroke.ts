import { GC, Pixmap, type Pixbuf, type Point } from 'gdk-elements/gdk';

/** From press to release. Gives the picture as it is with the pen at a point. */
export type Stroke = (to: Point) => Pixbuf;

/** A shape is drawn on a bitmap, through which a copy of the picture is filled. */
export function startStroke(
  picture: Pixbuf,
  tool: string,
  rgba: number,
  penWidth: number,
  start: Point,
): Stroke {
  const shape = new Pixmap(picture.width, picture.height, 1);
  const rubber = new GC(shape, { foreground: 0 });
  const pen = new GC(shape, { foreground: 1 });
  let from = start;
  return (to) => {
    const result = picture.copy();
    if (tool === 'fill') {
      result.floodFill(rgba, start.x, start.y);
      return result;
    }
    const isFreehand = tool === 'pencil' || tool === 'eraser';
    if (!isFreehand) shape.drawRectangle(rubber, true, 0, 0, -1, -1);
    const [width, height] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
    // A square pen is a thin shape from each of its pixels. X's own wide lines are lopsided at these sizes.
    for (let i = 0; i < penWidth ** 2; i++) {
      const [dx, dy] = [i % penWidth, Math.floor(i / penWidth)].map((at) => at - (penWidth >> 1));
      const [x, y] = [Math.min(from.x, to.x) + dx, Math.min(from.y, to.y) + dy];
      if (tool === 'box' && width && height) shape.drawRectangle(pen, false, x, y, width, height);
      else if (tool === 'oval' && width && height)
        shape.drawArc(pen, false, x, y, width, height, 0, 360 * 64);
      else shape.drawLine(pen, from.x + dx, from.y + dy, to.x + dx, to.y + dy);
    }
    if (isFreehand) from = to;
    result.fill(rgba, shape);
    return result;
  };
}
