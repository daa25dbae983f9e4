import { isDashVisible, type DashWalker } from '../dashes.js';
import type { Pen } from '../pen.js';
import type { SpanSink } from '../span-sink.js';

/** Up to this length, the product of two distances along a line is exact in a double. */
const MAX_EXACT_LENGTH = 2 ** 25;

/**
 * Draws a line of width 0 without its last point. Each step along the major axis gets the pixel that is nearest to
 * the ideal line. On a tie, the pixel further from the start wins. Dashes are measured in these steps.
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

  const min = steep ? sink.top : sink.left;
  const max = (steep ? sink.bottom : sink.right) - 1;
  const first = step > 0 ? Math.max(start, min) : Math.min(start, max);
  const stop = step > 0 ? Math.min(end, max + 1) : Math.max(end, min - 1);
  const count = (stop - first) * step;
  if (count <= 0) return dashes?.advance(length);

  // After n steps, the minor axis has moved by (n * rise + length / 2) / length. `error` is the remainder.
  const skipped = Math.abs(first - start);
  let minor: number;
  let error: number;
  if (length < MAX_EXACT_LENGTH) {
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
    // A run ends at the end of the row or of the dash.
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

/** Draws `count` pixels to the right from `x`, `y`, unless the current dash is a gap. */
export function thinRun(
  sink: SpanSink,
  pen: Pen,
  dashes: DashWalker | null,
  x: number,
  y: number,
  count: number,
): void {
  const odd = dashes?.odd ?? false;
  if (isDashVisible(pen, odd)) sink.span(y, x, x + count, odd);
}
