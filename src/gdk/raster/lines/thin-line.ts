import { dashShows, type DashWalker } from '../dashes.js';
import type { Pen } from '../pen.js';
import type { SpanSink } from '../span-sink.js';

/** Up to this length, a product of two distances along a line is exact. */
const SHORT = 2 ** 25;

/**
 * Draws a line of width 0 without its last point: one pixel for each step along the major axis, the one
 * nearest the ideal line, and on a tie the one further from the start. Dashes count those steps.
 */
export function thinLine(
  sink: SpanSink,
  pen: Pen,
  dashes: DashWalker | null,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
): void {
  if (sink.line?.(x1, y1, x2, y2, dashes)) return;
  const steep = Math.abs(y2 - y1) > Math.abs(x2 - x1);
  const start = steep ? y1 : x1;
  const end = steep ? y2 : x2;
  const minorStart = steep ? x1 : y1;
  const minorEnd = steep ? x2 : y2;
  const step = end < start ? -1 : 1;
  const minorStep = minorEnd < minorStart ? -1 : 1;
  const length = Math.abs(end - start);
  const rise = Math.abs(minorEnd - minorStart);

  const least = steep ? sink.top : sink.left;
  const most = (steep ? sink.bottom : sink.right) - 1;
  const first = step > 0 ? Math.max(start, least) : Math.min(start, most);
  const stop = step > 0 ? Math.min(end, most + 1) : Math.max(end, least - 1);
  const count = (stop - first) * step;
  if (count <= 0) return dashes?.advance(length);

  // After n steps the minor axis has moved (n * rise + length / 2) / length; `error` is the remainder.
  const skipped = Math.abs(first - start);
  let minor: number;
  let error: number;
  if (length < SHORT) {
    const moved = skipped * rise + (length >> 1);
    error = moved % length;
    minor = minorStart + (minorStep * (moved - error)) / length;
  } else {
    const exactLength = distance(start, end);
    const moved = distance(start, first) * distance(minorStart, minorEnd) + exactLength / 2n;
    error = Number(moved % exactLength);
    minor = Number(BigInt(minorStart) + BigInt(minorStep) * (moved / exactLength));
  }

  dashes?.advance(skipped);
  for (let done = 0; done < count;) {
    // A run ends where the row or the dash does.
    const run = steep
      ? 1
      : Math.min(count - done, Math.ceil((length - error) / rise) || 1, dashes?.remaining ?? count);
    const at = first + done * step;
    const x = steep ? minor : step > 0 ? at : at - run + 1;
    thinRun(sink, pen, dashes, x, steep ? at : minor, run);
    dashes?.advance(run);
    done += run;
    error += run * rise;
    if (error >= length) {
      error -= length;
      minor += minorStep;
    }
  }
  dashes?.advance(Math.abs(end - stop));
}

function distance(from: number, to: number): bigint {
  return from < to ? BigInt(to) - BigInt(from) : BigInt(from) - BigInt(to);
}

/** Draws `count` pixels rightwards from `x`, `y`, as the current dash has them. */
export function thinRun(
  sink: SpanSink,
  pen: Pen,
  dashes: DashWalker | null,
  x: number,
  y: number,
  count: number,
): void {
  const odd = dashes?.odd ?? false;
  if (dashShows(pen, odd)) sink.span(y, x, x + count, odd);
}
