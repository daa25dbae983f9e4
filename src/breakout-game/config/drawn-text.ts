import { squareCellSize } from '../../breakout/levels/grid.js';
import { MAX_CELLS } from '../../breakout/levels/level-text.js';
import { RAINBOW } from '../../breakout/levels/patterns.js';

/** Scripts whose capitals can be read at a few bricks' height, with digits and punctuation. */
const SIMPLE_SHAPES = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{M}\p{P}\p{Sc}\p{Sm}\d ]*$/u;
const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u;
/** Outlines are drawn this much too large and averaged, since hinting at a small size differs between systems. */
const ZOOM = 4;
/** The share of a cell that ink must cover. */
const LEAST_INK = 0.56;
/** The brick for each corner of the colour cube; red is its highest bit. */
const CORNER_BRICKS = '.bgcrpyw';

type Pen = OffscreenCanvasRenderingContext2D;

const segmentsOf = (text: string, granularity: 'word' | 'grapheme'): string[] =>
  Array.from(new Intl.Segmenter(undefined, { granularity }).segment(text), ({ segment }) => segment);

const cellsFor = (pen: Pen, text: string): number => pen.measureText(text.trim()).width / ZOOM;

/** Where a line may break: after a space, or between the words of a script that has no spaces. */
function piecesOf(pen: Pen, text: string, mostCells: number): string[] {
  const words: string[] = [];
  for (const segment of segmentsOf(text, 'word')) {
    const last = words.at(-1);
    if (last && (segment === ' ' || (!last.endsWith(' ') && SIMPLE_SHAPES.test(segment))))
      words[words.length - 1] += segment;
    else words.push(segment);
  }
  return words.flatMap((word) => (cellsFor(pen, word) > mostCells ? segmentsOf(word, 'grapheme') : word));
}

function wrap(pen: Pen, pieces: readonly string[], cells: number): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    if (lines.length && cellsFor(pen, lines.at(-1) + piece) <= cells) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  return lines.map((line) => line.trim());
}

/** The shares of red, green, blue and ink in one cell. */
function sharesAt({ data, width }: ImageData, column: number, row: number): number[] {
  const shares = [0, 0, 0, 0];
  for (let sample = 0; sample < ZOOM * ZOOM; sample++) {
    const at = ((row * ZOOM + Math.floor(sample / ZOOM)) * width + column * ZOOM + (sample % ZOOM)) * 4;
    if (!data[at + 3]) continue;
    for (const channel of [0, 1, 2, 3]) shares[channel] += data[at + channel] / (255 * ZOOM * ZOOM);
  }
  return shares;
}

/** The brick for one cell: `*` for the pen's own black ink, or an emoji's colour. */
function brickAt(cells: number[][][], column: number, row: number): string {
  const [red, green, blue, ink] = cells[row][column];
  // A thin stroke that lies across two cells goes to the one that has more of it.
  const isRidge = (across: number, down: number): boolean => {
    const [before, after] = [-1, 1].map(
      (side) => cells[row + side * down]?.[column + side * across]?.[3] ?? 0,
    );
    return (
      ink > before &&
      ink >= after &&
      ink + Math.max(before, after) > LEAST_INK &&
      ink > 2 * Math.min(before, after)
    );
  };
  if (ink < LEAST_INK && !isRidge(1, 0) && !isRidge(0, 1)) return '.';
  if (red + green + blue < 0.01) return '*';
  return CORNER_BRICKS[[red, green, blue].reduce((bits, share) => bits * 2 + Number(share > ink / 2), 0)];
}

/** One line's rows, with none empty above or below, in the colours of our own lettering. */
function rowsOf(pen: Pen, line: string): string[] {
  const { width, height } = pen.canvas;
  pen.clearRect(0, 0, width, height);
  // It starts on a cell's edge, so that upright strokes fall into cells alike in every line.
  pen.fillText(line, ZOOM * Math.round((MAX_CELLS - cellsFor(pen, line)) / 2), (height * 2) / 3);
  const image = pen.getImageData(0, 0, width, height);
  const cells = Array.from({ length: height / ZOOM }, (_, row) =>
    Array.from({ length: MAX_CELLS }, (_, column) => sharesAt(image, column, row)),
  );
  const rows = cells.map((shares, row) => shares.map((_, column) => brickAt(cells, column, row)).join(''));
  const hasInk = (row: string): boolean => /[^.]/.test(row);
  return rows
    .slice(rows.findIndex(hasInk), rows.findLastIndex(hasInk) + 1)
    .map((row, index, { length }) => row.replaceAll('*', RAINBOW[Math.floor((index * 5) / length)]));
}

/** Level text that spells `text` in the browser's own fonts, with letters as large as the field allows. */
export function drawText(given: string, field: { width: number; height: number }): string {
  const text = given
    .normalize()
    .replace(/[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]+/gu, (letters) => letters.toUpperCase())
    .replace(/\s+/g, ' ')
    .trim();
  const isSimple = SIMPLE_SHAPES.test(text);
  const size = isSimple ? 13 : 16;
  const canvas = new OffscreenCanvas(MAX_CELLS * ZOOM, 3 * size * ZOOM);
  const pen = canvas.getContext('2d', { willReadFrequently: true }) as Pen;
  pen.font = `${size * ZOOM}px sans-serif`;
  pen.direction = RIGHT_TO_LEFT.test(text) ? 'rtl' : 'ltr';
  pen.textAlign = 'left';

  const mostCells = MAX_CELLS - size;
  const pieces = piecesOf(pen, text, mostCells);
  const cellOf = (lines: string[]): number =>
    squareCellSize(field, lines.length * size, Math.max(...lines.map((line) => cellsFor(pen, line))));
  let lines = wrap(pen, pieces, mostCells);
  for (let cells = mostCells; cells > 0; cells -= size) {
    const narrower = wrap(pen, pieces, cells);
    if (narrower.length * size < mostCells && cellOf(narrower) > cellOf(lines)) lines = narrower;
  }

  const gap = '.'.repeat(MAX_CELLS);
  const rows = lines.flatMap((line) => [gap, gap, ...rowsOf(pen, line)]).slice(2);
  const margin = Math.min(...rows.map((row) => `${row}!`.search(/[^.]/)));
  if (!(margin < MAX_CELLS)) throw new RangeError('must have a character that can be seen');
  return rows.map((row) => row.slice(margin).replace(/\.+$/, '') || '.').join('\n');
}
