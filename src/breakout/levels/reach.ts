import { effort, REACH_CELL_COST, REACH_ROW_COST } from '../effort.js';
import type { Rectangle } from '../measures.js';
import { isSteel, type Brick } from './brick.js';

const [OPEN, BLOCKED, REACHED] = [0, 1, 2];

export interface Field {
  width: number;
  height: number;
  ballSize: number;
  /**
   * In classic mode the ball ends a tick inside a brick, so it also reaches a brick of which only a corner is
   * exposed.
   */
  classic: boolean;
}

/**
 * Splits an axis at every edge that a ball's centre can meet. Returns a function that gives the index of such an
 * edge.
 */
function cutsOf(size: number, radius: number, spans: number[][]): (at: number) => number {
  const inside = (at: number): number => Math.max(radius, Math.min(size - radius, at));
  const cuts = new Set([inside(0), inside(size)]);
  for (const [start, length] of spans) cuts.add(inside(start - radius)).add(inside(start + length + radius));
  const numbers = new Map([...cuts].sort((a, b) => a - b).map((at, index) => [at, index]));
  return (at) => numbers.get(inside(at)) as number;
}

/**
 * Finds the breakable bricks that a ball from the bottom of the field could touch if only the steel were in its
 * way. It treats the ball as a point, grows every brick by half a ball, and flood-fills the space outside the grown
 * steel.
 */
export function reachableBricks(bricks: readonly Brick[], field: Field): Brick[] {
  // This is just under half a ball, so that a gap exactly as wide as the ball counts as open.
  const radius = field.ballSize / 2 - 0.25;
  const column = cutsOf(
    field.width,
    radius,
    bricks.map(({ x, width }) => [x, width]),
  );
  const row = cutsOf(
    field.height,
    radius,
    bricks.map(({ y, height }) => [y, height]),
  );
  // A border of blocked cells means that the flood fill needs no bounds checks.
  const [stride, rows] = [column(field.width) + 2, row(field.height) + 2];
  const cells = new Uint8Array(stride * rows).fill(BLOCKED);
  const rowsOf = ({ x, y, width, height }: Rectangle, across = 0, down = 0): Uint8Array[] => {
    const [left, right] = [column(x - radius) + 1 - across, column(x + width + radius) + 1 + across];
    const [top, bottom] = [row(y - radius) + 1 - down, row(y + height + radius) + 1 + down];
    effort.units += REACH_ROW_COST * (bottom - top);
    return Array.from({ length: bottom - top }, (_, index) =>
      cells.subarray((top + index) * stride + left, (top + index) * stride + right),
    );
  };
  for (const line of rowsOf({ x: 0, y: 0, width: field.width, height: field.height })) line.fill(OPEN);
  for (const brick of bricks.filter(isSteel)) for (const line of rowsOf(brick)) line.fill(BLOCKED);

  const waiting = [(rows - 2) * stride + 1];
  for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
    if (cells[at] !== OPEN) continue;
    cells[at] = REACHED;
    waiting.push(at - 1, at + 1, at - stride, at + stride);
  }
  effort.units += REACH_CELL_COST * cells.length;
  const isReached = (lines: Uint8Array[]): boolean => lines.some((line) => line.includes(REACHED));
  return bricks.filter(
    (brick) =>
      !isSteel(brick) && (isReached(rowsOf(brick, 1, +field.classic)) || isReached(rowsOf(brick, 0, 1))),
  );
}
