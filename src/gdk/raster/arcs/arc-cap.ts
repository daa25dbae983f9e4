import { cosine, sine, type Arc } from './arc-angles.js';
import { fillRows } from './arc-rows.js';
import type { SpanSink } from '../span-sink.js';
import { vector } from '../vector.js';

/** X draws an arc's round cap as half of a regular polygon, with about one side for each pixel of its outline. */
const roundSides = (radius: number): number =>
  radius > 1 ? Math.ceil(Math.PI / Math.asin(1 / radius) - 1e-9) : 3;

/**
 * Fills the cap at `angle` of an arc or dash whose other end is at `otherAngle`. The cap points along the ellipse:
 * anticlockwise if `direction` is 1, and clockwise if it is -1. A cap that is not `round` is half of a square.
 */
export function fillCap(
  sink: SpanSink,
  arc: Arc,
  radius: number,
  round: boolean,
  angle: number,
  otherAngle: number,
  direction: number,
): void {
  const a = arc.width / 2;
  const b = arc.height / 2;
  // The caps of a flat ellipse face away from each other.
  const flat = !(a && b);
  const dx = flat
    ? a * (cosine(angle) - cosine(otherAngle)) || (b ? 0 : direction)
    : -direction * a * sine(angle);
  const dy = flat ? b && (sine(otherAngle) - sine(angle) || direction) : -direction * b * cosine(angle);
  const step = Math.PI / (round ? roundSides(radius) : 2);
  const corner = Math.atan2(dx, -dy) + (round ? 0 : step / 2);
  const outer = round ? radius : radius * Math.SQRT2;
  const apothem = outer * Math.cos(step / 2);
  const centre = vector(arc.x + a + a * cosine(angle), arc.y + b - b * sine(angle));

  fillRows(sink, centre, [-outer, outer], [-outer, outer], (down) => {
    /** Returns the x at which this row crosses the polygon's side in the direction `bearing` from the centre. */
    const sideX = (bearing: number): number => {
      const normal = corner + (Math.floor((bearing - corner) / step) + 0.5) * step;
      return (apothem - down * Math.sin(normal)) / Math.cos(normal);
    };
    const bearing = Math.asin(down / outer);
    const face = (-down * dy) / (dx || 0);
    const left = Math.max(sideX((down < 0 ? -Math.PI : Math.PI) - bearing), dx < 0 ? -outer : face);
    const right = Math.min(sideX(bearing), dx < 0 ? face : outer);
    return [left, right];
  });
}
