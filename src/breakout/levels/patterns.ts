import { hasBreakable } from './level-text.js';

export const RAINBOW = 'roygcbp';

/** The position of a brick. Columns are counted outwards from the middle, which makes every pattern symmetric. */
interface Position {
  column: number;
  row: number;
  /** The brick's centre, from 0 at the wall's middle to 1 at its sides. */
  out: number;
  /** The brick's centre, from 0 at the wall's top to 1 at its bottom. */
  down: number;
}

/** Returns the level-text character for a position. */
type Pattern = (position: Position) => string;

const band = (characters: string, fraction: number): string =>
  characters[Math.floor(fraction * characters.length)];

/** Makes a pattern from the right half of a picture, which is mirrored and stretched over the wall. */
const picture =
  (...rows: string[]): Pattern =>
  ({ out, down }) =>
    band(rows[Math.floor(down * rows.length)], out);

const fullWall: Pattern = ({ down }) => band('roygcb', down * 0.95);

/**
 * The arcade levels, from easy to hard. Every brick can be reached through a gap in the steel that is at least a
 * fifth of the wall's height or a tenth of its width.
 */
const PATTERNS: Pattern[] = [
  fullWall,
  // Pyramid
  ({ out, down }) => band('yo2rr', down - out + 0.01) ?? '.',
  // Heart
  picture('.rr..', 'r2rr.', '2rrr.', '2rr..', 'r....'),
  // Chequers
  ({ column, row, down }) => ((column + row) % 2 ? '.' : band('p2b2c', down)),
  // Diamond
  ({ out, down }) => band('32cbp', out + Math.abs(2 * down - 1) * 0.75) ?? '.',
  // Invader
  picture('..2..', 'ggg..', 'g3ggg', 'ggg.2', '.2.2.'),
  // Chevrons
  ({ out, down }) => band('2ro.y', (down + out + 0.1) % 1),
  // Temple
  picture('3yo..', '22222', 'c.b.c', 'c.b.c', '2.#.2'),
  // Butterfly
  picture('.#.pp', '3.p2p', '3pp2p', '3.b2.', '.b2b.'),
  // Castle
  picture('r...r', '3.b.3', '2bbb2', 'y2222', '.#gg#'),
  // Crown
  picture('r.c.g', '3.3.3', '3y3y3', 'p3b3p', '#...#'),
  // Vault
  picture('222c#', '43bc.', '43bc3', '33bc3', '.##.2'),
];

export const PATTERN_COUNT = PATTERNS.length;

/** The rows of built-in level `index`, counted from 0. */
export function patternRows(index: number, rows: number, columns: number): string[] {
  const lay = (pattern: Pattern): string[] =>
    Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => {
        const halves = Math.abs(2 * column + 1 - columns);
        return pattern({ column: halves >> 1, row, out: halves / columns, down: (row + 0.5) / rows });
      }).join(''),
    );
  const level = lay(PATTERNS[index]);
  // A very small wall can miss every brick of a pattern.
  return hasBreakable(level) ? level : lay(fullWall);
}
