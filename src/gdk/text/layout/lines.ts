// Places the lines of a layout, and converts between indices in its text and positions in pixels.
import type { Rectangle } from '../../geometry.js';
import { unionRectangles } from '../../rectangles.js';
import type { Typeface } from '../typefaces/typeface.js';
import { toVisualOrder } from '../unicode/bidi.js';
import type { StyledText, TextStyle } from './markup.js';
import { toParagraphs, type Cluster } from './paragraphs.js';
import { wrapParagraph, type WrapMode } from './wrap.js';

/** How lines are aligned. In a right-to-left paragraph, `left` and `right` swap their meanings, as in Pango. */
export type Alignment = 'left' | 'center' | 'right';

export const ALIGNMENTS: Alignment[] = ['left', 'center', 'right'];

export interface LineOptions {
  /** In pixels, or Infinity for no wrapping. */
  width: number;
  wrap: WrapMode;
  align: Alignment;
  spacing: number;
}

/** The rectangle is the line's box, measured from the top left corner of the layout. */
export interface Line extends Rectangle {
  baseline: number;
  /** Where the line starts in the layout's text. */
  start: number;
  isRightToLeft: boolean;
  /** In the order in which they appear from left to right. */
  clusters: Cluster[];
}

const maxOf = <T>(items: T[], valueOf: (item: T) => number): number =>
  items.reduce((max, item) => Math.max(max, valueOf(item)), -Infinity);

export function placeLines(
  content: StyledText,
  typefaceOf: (style: TextStyle) => Typeface,
  options: LineOptions,
): Line[] {
  const baseTypeface = typefaceOf({});
  const wrapOptions = { ...options, spaceWidth: baseTypeface.shape([' '], false)[0].advance };
  const lines: Line[] = [];
  let y = 0;
  toParagraphs(content, typefaceOf).forEach(({ clusters: all, start, isRightToLeft }, i, paragraphs) => {
    for (const inReadingOrder of wrapParagraph(all, i === paragraphs.length - 1, wrapOptions)) {
      const clusters = toVisualOrder(inReadingOrder);
      let width = 0;
      for (const cluster of clusters) {
        cluster.x = width;
        width += cluster.width;
      }
      const typefaces = clusters.length ? clusters.map(({ typeface }) => typeface) : [baseTypeface];
      const ascent = maxOf(typefaces, (typeface) => typeface.ascent);
      const height = ascent + maxOf(typefaces, (typeface) => typeface.descent);
      const lineStart = inReadingOrder[0]?.index ?? start;
      lines.push({ x: 0, y, width, height, baseline: y + ascent, start: lineStart, isRightToLeft, clusters });
      y += height + options.spacing;
    }
  });

  const available = options.width < Infinity ? options.width : maxOf(lines, (line) => line.width);
  // None, half or all of the free space goes before the line. Pango does not align within a width of 0.
  const share = ALIGNMENTS.indexOf(options.align) / 2;
  for (const line of available ? lines : [])
    line.x = Math.ceil((available - line.width) * (line.isRightToLeft ? 1 - share : share)) || 0;
  return lines;
}

/** Returns the box around all lines. */
export function logicalBoxOf(lines: Line[]): Rectangle {
  const x = 0 - maxOf(lines, (line) => -line.x);
  const last = lines[lines.length - 1];
  return { x, y: 0, width: maxOf(lines, (line) => line.x + line.width) - x, height: last.y + last.height };
}

/** Returns the boxes of a cluster's underline and strikethrough, if it has them. */
export function decorationsOf(line: Line, { style, typeface, x, width }: Cluster): Rectangle[] {
  const rows = [];
  if (style.underline) rows.push(typeface.underlineY);
  if (style.strikethrough) rows.push(typeface.strikethroughY);
  return rows.map((row) => ({
    x: line.x + x,
    y: line.baseline + row,
    width,
    height: typeface.lineThickness,
  }));
}

/** Returns the box around all glyphs and decorations. */
export function inkBoxOf(lines: Line[]): Rectangle {
  let ink: Rectangle | undefined;
  const include = (box: Rectangle): void => {
    if (box.width && box.height) ink = ink ? unionRectangles(ink, box) : box;
  };
  for (const line of lines) {
    for (const cluster of line.clusters) {
      decorationsOf(line, cluster).forEach(include);
      if (!cluster.glyph) continue;
      const { x, y, width, height } = cluster.glyph.getImage();
      include({ x: line.x + cluster.x + x, y: line.baseline + y, width, height });
    }
  }
  return ink ?? { x: 0, y: 0, width: 0, height: 0 };
}

export function boxOfIndex(lines: Line[], index: number): Rectangle {
  const { x, y, width, height, clusters } = lines.findLast((line) => line.start <= index) as Line;
  const cluster = clusters.find((each) => each.index <= index && index < each.index + each.text.length);
  if (!cluster) return { x: x + width, y, width: 0, height };
  // The box starts at the edge where reading starts, so it has a negative width in right-to-left text.
  return cluster.level % 2
    ? { x: x + cluster.x + cluster.width, y, width: 0 - cluster.width, height }
    : { x: x + cluster.x, y, width: cluster.width, height };
}

export function indexAtPoint(lines: Line[], x: number, y: number): number {
  // The space between two lines belongs to the nearer one.
  const line = lines.find(
    (each, i) => !lines[i + 1] || y < (each.y + each.height + lines[i + 1].y) / 2,
  ) as Line;
  const offset = x - line.x;
  const hit = line.clusters.find((cluster) => offset >= cluster.x && offset < cluster.x + cluster.width);
  if (hit) return hit.index;
  const isBeforeStart = offset < 0 !== line.isRightToLeft;
  return isBeforeStart
    ? line.start
    : Math.max(
        maxOf(line.clusters, (cluster) => cluster.index),
        line.start,
      );
}
