import type { SpanSink } from './span-sink.js';

/** Changes the ascending `edges` of a row so that the columns from `from` to `to` are covered or uncovered. */
function setRange(edges: number[], from: number, to: number, covered: boolean): void {
  let end = edges.length;
  while (end && edges[end - 1] > to) end--;
  let start = end;
  while (start && edges[start - 1] >= from) start--;
  // A column is covered after an odd number of edges. A new edge is only needed where the coverage changes.
  const parity = covered ? 0 : 1;
  const added = start % 2 === parity ? [from] : [];
  if (end % 2 === parity) added.push(to);
  edges.splice(start, end - start, ...added);
}

/**
 * Collects the overlapping pieces of one shape, so that `flush` paints each pixel only once. Where an even and an odd
 * dash overlap, the one that was added later wins.
 */
export class SpanSet implements SpanSink {
  /** The sink's box. A shape may make it smaller, and spans outside it are then dropped. */
  left: number;
  top: number;
  right: number;
  bottom: number;
  readonly #sink: SpanSink;
  readonly #rows = new Map<number, [even: number[], odd: number[]]>();

  constructor(sink: SpanSink) {
    this.#sink = sink;
    this.left = sink.left;
    this.top = sink.top;
    this.right = sink.right;
    this.bottom = sink.bottom;
  }

  span(y: number, from: number, to: number, oddDash = false): void {
    from = Math.max(from, this.left);
    to = Math.min(to, this.right);
    if (!(from < to && y >= this.top && y < this.bottom)) return;
    let row = this.#rows.get(y);
    if (!row) this.#rows.set(y, (row = [[], []]));
    setRange(row[0], from, to, !oddDash);
    setRange(row[1], from, to, oddDash);
  }

  /** Passes all spans to the sink, and empties the set. */
  flush(): void {
    for (const [y, row] of this.#rows)
      row.forEach((edges, odd) => {
        for (let i = 0; i < edges.length; i += 2) this.#sink.span(y, edges[i], edges[i + 1], odd === 1);
      });
    this.#rows.clear();
  }
}
