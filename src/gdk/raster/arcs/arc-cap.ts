import { cosine, sine, type Arc } from './arc-angles.js';
import { fillRows } from './arc-rows.js';
import type { SpanSink } from '../span-sink.js';
import { vector } from '../vector.js';

/** An arc's round cap is half a regular polygon, with about one side for each pixel of its rim. */
const roundSides = (radius: number): number =>
  radius > 1 ? Math.ceil(Math.PI / Math.asin(1 / radius) - 1e-9) : 3;

/**
 * Fills the cap at `angle` of a stretch whose other end is at `otherAngle`. It faces along the ellipse,
 * anticlockwise if `direction` is 1 and clockwise if -1. A cap that is not `round` is half a square.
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
    /** Where the row meets the side that lies under this bearing of the circle through the corners. */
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
