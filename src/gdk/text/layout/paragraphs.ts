// Splits styled text into paragraphs, and finds the glyph for each grapheme.
import type { ShapedGlyph, Typeface } from '../typefaces/typeface.js';
import { findLevels, mirror, startsRightToLeft } from '../unicode/bidi.js';
import { removeInvisible, splitGraphemes } from '../unicode/graphemes.js';
import type { StyledText, TextStyle } from './markup.js';

/** One grapheme of a layout. */
export interface Cluster {
  text: string;
  /** Where the grapheme starts in the layout's text. */
  index: number;
  style: TextStyle;
  typeface: Typeface;
  /** The direction level, which is odd in right-to-left text. */
  level: number;
  /** Tabs and invisible characters have no glyph. */
  glyph: ShapedGlyph | undefined;
  /** The distance from the left end of the line, and the width. Both are set when the line is formed. */
  x: number;
  width: number;
}

export interface Paragraph {
  /** Where the paragraph starts in the layout's text. */
  start: number;
  isRightToLeft: boolean;
  clusters: Cluster[];
}

/** Gives each cluster its glyph. Neighbours with the same typeface and direction are shaped together. */
function shapeClusters(clusters: Cluster[]): void {
  let run: Cluster[] = [];
  const shapeRun = (): void => {
    if (!run.length) return;
    const isRightToLeft = run[0].level % 2 === 1;
    const graphemes = run.map(({ text }) => (isRightToLeft ? mirror(text) : text));
    run[0].typeface.shape(graphemes, isRightToLeft).forEach((glyph, i) => (run[i].glyph = glyph));
    run = [];
  };
  for (const cluster of clusters) {
    const { text, typeface, level } = cluster;
    if (!removeInvisible(text)) continue;
    if (text === '\t' || typeface !== run[0]?.typeface || (level - run[0].level) % 2) shapeRun();
    if (text !== '\t') run.push(cluster);
  }
  shapeRun();
}

export function toParagraphs(
  { text, spans }: StyledText,
  typefaceOf: (style: TextStyle) => Typeface,
): Paragraph[] {
  const typefaces = spans.map(({ style }) => typefaceOf(style));
  // The text of each paragraph alternates with the characters that end it.
  const parts = text.split(/(\r\n|[\n\r\u2028\u2029])/);
  const paragraphs: Paragraph[] = [];
  let isRightToLeft = startsRightToLeft(text) ?? false;
  let spanIndex = 0;
  for (let part = 0, start = 0; part < parts.length; start += parts[part++].length + parts[part++]?.length) {
    // A paragraph without letters keeps the direction of the one before it, and so does the line after U+2028.
    if (parts[part - 1] !== '\u2028') isRightToLeft = startsRightToLeft(parts[part]) ?? isRightToLeft;
    const graphemes = splitGraphemes(parts[part]);
    const levels = findLevels(graphemes, isRightToLeft);
    let nextIndex = start;
    const clusters = graphemes.map((grapheme, i): Cluster => {
      const index = nextIndex;
      nextIndex += grapheme.length;
      while (spans[spanIndex + 1]?.start <= index) spanIndex++;
      const { style } = spans[spanIndex];
      const typeface = typefaces[spanIndex];
      return { text: grapheme, index, style, typeface, level: levels[i], glyph: undefined, x: 0, width: 0 };
    });
    shapeClusters(clusters);
    paragraphs.push({ start, isRightToLeft, clusters });
  }
  return paragraphs;
}
