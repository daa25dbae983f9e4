import { squareCellSize } from '../../breakout/levels/grid.js';
import { MAX_CELLS } from '../../breakout/levels/level-text.js';
import { RAINBOW } from '../../breakout/levels/patterns.js';

// These patterns are inside functions, because creating them as the script loads would delay every first frame.
/** Digits, punctuation, and scripts whose capital letters stay readable when they are only a few bricks high. */
const hasSimpleShapes = (text: string): boolean =>
  /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{M}\p{P}\p{Sc}\p{Sm}\d ]*$/u.test(text);
const isRightToLeft = (text: string): boolean => /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(text);

/** Text is drawn this many times larger and then averaged, because small text is hinted differently on each system. */
const ZOOM = 4;
/** A cell becomes a brick if ink covers at least this fraction of it. */
const MIN_INK = 0.56;
/** The brick for each of eight colours. The index has three bits: red (the highest), green and blue. */
const BRICK_FOR_COLOR = '.bgcrpyw';

type Context = OffscreenCanvasRenderingContext2D;

const segmentsOf = (text: string, granularity: 'word' | 'grapheme'): string[] =>
  Array.from(new Intl.Segmenter(undefined, { granularity }).segment(text), ({ segment }) => segment);

const widthInCells = (context: Context, text: string): number =>
  context.measureText(text.trim()).width / ZOOM;

/** Splits text where a line may break: after a space, or between words in a script that has no spaces. */
function splitAtBreaks(context: Context, text: string, maxCells: number): string[] {
  const words: string[] = [];
  for (const segment of segmentsOf(text, 'word')) {
    const last = words.at(-1);
    if (last && (segment === ' ' || (!last.endsWith(' ') && hasSimpleShapes(segment))))
      words[words.length - 1] += segment;
    else words.push(segment);
  }
  return words.flatMap((word) =>
    widthInCells(context, word) > maxCells ? segmentsOf(word, 'grapheme') : word,
  );
}

function wrap(context: Context, pieces: readonly string[], cells: number): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    if (lines.length && widthInCells(context, lines.at(-1) + piece) <= cells)
      lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  return lines.map((line) => line.trim());
}

/** Returns the average red, green, blue and alpha of one cell, each from 0 to 1. */
function averageCell({ data, width }: ImageData, column: number, row: number): number[] {
  const averages = [0, 0, 0, 0];
  for (let sample = 0; sample < ZOOM * ZOOM; sample++) {
    const at = ((row * ZOOM + Math.floor(sample / ZOOM)) * width + column * ZOOM + (sample % ZOOM)) * 4;
    if (!data[at + 3]) continue;
    for (const channel of [0, 1, 2, 3]) averages[channel] += data[at + channel] / (255 * ZOOM * ZOOM);
  }
  return averages;
}

/** Returns the brick for one cell: `.` for none, `*` for plain black text, or a colour for an emoji. */
function brickAt(cells: number[][][], column: number, row: number): string {
  const [red, green, blue, ink] = cells[row][column];
  // A thin stroke that lies across two cells goes to the one that has more of its ink.
  const hasMoreOfStroke = (across: number, down: number): boolean => {
    const [before, after] = [-1, 1].map(
      (side) => cells[row + side * down]?.[column + side * across]?.[3] ?? 0,
    );
    return (
      ink > before &&
      ink >= after &&
      ink + Math.max(before, after) > MIN_INK &&
      ink > 2 * Math.min(before, after)
    );
  };
  if (ink < MIN_INK && !hasMoreOfStroke(1, 0) && !hasMoreOfStroke(0, 1)) return '.';
  if (red + green + blue < 0.01) return '*';
  return BRICK_FOR_COLOR[
    [red, green, blue].reduce((bits, average) => bits * 2 + Number(average > ink / 2), 0)
  ];
}

/** Draws one line of text and returns its rows of bricks, without empty rows, coloured like the built-in letters. */
function rowsOf(context: Context, line: string): string[] {
  const { width, height } = context.canvas;
  context.clearRect(0, 0, width, height);
  // The text starts on a cell's edge, so that upright strokes fall into the cells in the same way in every line.
  context.fillText(line, ZOOM * Math.round((MAX_CELLS - widthInCells(context, line)) / 2), (height * 2) / 3);
  const image = context.getImageData(0, 0, width, height);
  const cells = Array.from({ length: height / ZOOM }, (_, row) =>
    Array.from({ length: MAX_CELLS }, (_, column) => averageCell(image, column, row)),
  );
  const rows = cells.map((averages, row) =>
    averages.map((_, column) => brickAt(cells, column, row)).join(''),
  );
  const hasInk = (row: string): boolean => /[^.]/.test(row);
  return rows
    .slice(rows.findIndex(hasInk), rows.findLastIndex(hasInk) + 1)
    .map((row, index, { length }) => row.replaceAll('*', RAINBOW[Math.floor((index * 5) / length)]));
}

/** Returns level text that spells `text` in the browser's own fonts, with letters as large as the field allows. */
export function drawText(given: string, field: { width: number; height: number }): string {
  const text = given
    .normalize()
    .replace(/[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]+/gu, (letters) => letters.toUpperCase())
    .replace(/\s+/g, ' ')
    .trim();
  const isSimple = hasSimpleShapes(text);
  const size = isSimple ? 13 : 16;
  const canvas = new OffscreenCanvas(MAX_CELLS * ZOOM, 3 * size * ZOOM);
  const context = canvas.getContext('2d', { willReadFrequently: true }) as Context;
  context.font = `${size * ZOOM}px sans-serif`;
  context.direction = isRightToLeft(text) ? 'rtl' : 'ltr';
  context.textAlign = 'left';

  const maxCells = MAX_CELLS - size;
  const pieces = splitAtBreaks(context, text, maxCells);
  const cellOf = (lines: string[]): number =>
    squareCellSize(field, lines.length * size, Math.max(...lines.map((line) => widthInCells(context, line))));
  let lines = wrap(context, pieces, maxCells);
  for (let cells = maxCells; cells > 0; cells -= size) {
    const narrower = wrap(context, pieces, cells);
    if (narrower.length * size < maxCells && cellOf(narrower) > cellOf(lines)) lines = narrower;
  }

  const gap = '.'.repeat(MAX_CELLS);
  const rows = lines.flatMap((line) => [gap, gap, ...rowsOf(context, line)]).slice(2);
  const margin = Math.min(...rows.map((row) => `${row}!`.search(/[^.]/)));
  if (!(margin < MAX_CELLS)) throw new RangeError('must have a character that can be seen');
  return rows.map((row) => row.slice(margin).replace(/\.+$/, '') || '.').join('\n');
}
