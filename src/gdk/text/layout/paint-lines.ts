import type { GCState } from '../../pixels/gc-state.js';
import { COPY } from '../../pixels/words.js';
import type { GlyphPainter } from './glyph-painter.js';
import { decorationsOf, type Line } from './lines.js';
import type { TextStyle } from './markup.js';
import type { Cluster } from './paragraphs.js';

/** Glyphs can reach beyond their line, so a line is skipped only when it is this many line heights out of view. */
const OVERHANG_IN_LINES = 8;

/** Splits a line into runs of clusters that have the same style. */
function splitByStyle({ clusters }: Line): Cluster[][] {
  const runs: Cluster[][] = [];
  clusters.forEach((cluster, i) => {
    if (cluster.style === clusters[i - 1]?.style) runs[runs.length - 1].push(cluster);
    else runs.push([cluster]);
  });
  return runs;
}

/** As in GDK, the colours in `override` replace those of the markup, and the context's function is not used. */
export function paintLines(painter: GlyphPainter, state: GCState, lines: Line[], override: TextStyle): void {
  const withColor = (foreground: number): GCState => ({ ...state, truthTable: COPY, foreground });
  for (const line of lines) {
    const margin = OVERHANG_IN_LINES * line.height;
    if (line.height && !painter.isVisible(line, margin)) continue;
    // Each run is finished before the next one starts, as in GDK. A background can therefore cover the parts of
    // earlier glyphs that reach into it.
    for (const run of splitByStyle(line)) {
      const [first, last] = [run[0], run[run.length - 1]];
      // A bitmap has no colours.
      const markup = state.depth === 1 ? {} : first.style;
      const background = override.background ?? markup.background;
      if (background !== undefined) {
        const box = {
          x: line.x + first.x,
          y: line.y,
          width: last.x + last.width - first.x,
          height: line.height,
        };
        painter.fillBox(withColor(background), box);
      }
      const textState = withColor(override.foreground ?? markup.foreground ?? state.foreground);
      for (const cluster of run) {
        if (cluster.glyph)
          painter.drawGlyph(textState, cluster.glyph.getImage(), line.x + cluster.x, line.baseline);
        if (!first.style.underline && !first.style.strikethrough) continue;
        for (const box of decorationsOf(line, cluster)) painter.fillBox(textState, box);
      }
    }
  }
}
