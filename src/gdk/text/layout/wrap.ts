// Breaks a paragraph into lines at the places where Pango does.
import { findLineBreaks } from '../unicode/line-breaks.js';
import type { Cluster } from './paragraphs.js';

/**
 * Where a line may end. `word` breaks only between words, `char` breaks between any two characters, and
 * `word-char` breaks inside a word only if the word does not fit on a line of its own.
 */
export type WrapMode = 'word' | 'char' | 'word-char';

export interface WrapOptions {
  /** In pixels, or Infinity for no wrapping. */
  width: number;
  wrap: WrapMode;
  /** The width of a space, which sets the distance between tab stops. */
  spaceWidth: number;
}

const SPACES_PER_TAB = 8;

const isBlank = ({ text }: Cluster): boolean => /^[\t\p{Zs}]$/u.test(text);

/** Returns the width of a cluster that starts `x` pixels into its line. */
function widthAt(x: number, { text, glyph }: Cluster, spaceWidth: number): number {
  if (text !== '\t' || !spaceWidth) return glyph?.advance ?? 0;
  // A tab goes to the first stop that is at least one space away.
  const tabWidth = spaceWidth * SPACES_PER_TAB;
  return Math.ceil((x + spaceWidth) / tabWidth) * tabWidth - x;
}

/** Returns the clusters of each line, and sets their widths. An empty paragraph has one empty line. */
export function wrapParagraph(
  clusters: Cluster[],
  isLastParagraph: boolean,
  options: WrapOptions,
): Cluster[][] {
  const { width: maxWidth, wrap, spaceWidth } = options;
  const wordBreaks =
    maxWidth < Infinity && wrap !== 'char' ? findLineBreaks(clusters.map(({ text }) => text)) : [];
  const canBreakBefore = (i: number): boolean =>
    wrap === 'char' ? clusters[i]?.text !== '\t' : (wordBreaks[i] ?? isLastParagraph);

  /** A line ends at the last break that fits, or at the first break if none fits. */
  const findLineEnd = (start: number): number => {
    let lastBreak = 0;
    for (let i = start, x = 0; i < clusters.length; i++) {
      const nextX = x + widthAt(x, clusters[i], spaceWidth);
      const canBreakAfter = canBreakBefore(i + 1);
      // A blank before a break does not need to fit.
      if ((canBreakAfter && isBlank(clusters[i]) ? x : nextX) > maxWidth) {
        if (lastBreak) return lastBreak;
        if (wrap === 'word-char') return Math.max(i, start + 1);
      }
      if (canBreakAfter) lastBreak = i + 1;
      x = nextX;
    }
    return clusters.length;
  };

  const lines: Cluster[][] = [];
  let start = 0;
  do {
    const end = maxWidth < Infinity ? findLineEnd(start) : clusters.length;
    const line = clusters.slice(start, end);
    let x = 0;
    for (const cluster of line) x += cluster.width = widthAt(x, cluster, spaceWidth);
    // The blank at which a line breaks has no width and is not drawn.
    if (end < clusters.length && isBlank(clusters[end - 1]))
      Object.assign(clusters[end - 1], { width: 0, glyph: undefined });
    lines.push(line);
    start = end;
  } while (start < clusters.length);
  return lines;
}
