import type { SpanSink } from './span-sink.js';

/** Makes the ascending `edges` of a row cover `from` to `to`, or leave that stretch bare. */
function setStretch(edges: number[], from: number, to: number, covered: boolean): void {
  let end = edges.length;
  while (end && edges[end - 1] > to) end--;
  let start = end;
  while (start && edges[start - 1] >= from) start--;
  // Past an odd number of edges is covered; an edge is needed only where that changes.
  const bare = covered ? 0 : 1;
  const added = start % 2 === bare ? [from] : [];
  if (end % 2 === bare) added.push(to);
  edges.splice(start, end - start, ...added);
}

/**
 * Gathers the overlapping pieces of one shape, so that `flush` paints each pixel once.
 * Where an even and an odd dash overlap, the later one shows.
 */
export class SpanSet implements SpanSink {
  /** The sink's box. A shape may narrow it, and what lies outside is then dropped. */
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
    setStretch(row[0], from, to, !oddDash);
    setStretch(row[1], from, to, oddDash);
  }

  /** Hands everything to the sink, and starts again empty. */
  flush(): void {
    for (const [y, row] of this.#rows)
      row.forEach((edges, odd) => {
        for (let i = 0; i < edges.length; i += 2) this.#sink.span(y, edges[i], edges[i + 1], odd === 1);
      });
    this.#rows.clear();
  }
}
