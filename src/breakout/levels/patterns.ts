import { hasBreakable } from './level-text.js';

export const RAINBOW = 'roygcbp';

/** Where a brick lies. Counting columns outwards from the middle makes every pattern symmetric. */
interface Place {
  column: number;
  row: number;
  /** The brick's centre, from 0 at the wall's middle to 1 at its sides. */
  out: number;
  /** The brick's centre, from 0 at the wall's top to 1 at its bottom. */
  down: number;
}

/** Gives the level-text character for a place. */
type Pattern = (place: Place) => string;

const band = (characters: string, share: number): string => characters[Math.floor(share * characters.length)];

/** A picture's right half, stretched over the wall. */
const picture =
  (...rows: string[]): Pattern =>
  ({ out, down }) =>
    band(rows[Math.floor(down * rows.length)], out);

const fullWall: Pattern = ({ down }) => band('roygcb', down * 0.95);

/** From easy to hard. Steel leaves every brick a way in that is a fifth of the wall high, or a tenth wide. */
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
  // A very small wall can miss all of a pattern's bricks.
  return hasBreakable(level) ? level : lay(fullWall);
}
