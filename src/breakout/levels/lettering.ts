import { ALPHABET, LETTER_HEIGHT } from './alphabet.js';
import { squareCellSize } from './grid.js';
import type { Level } from './level-text.js';
import { OptionError } from '../options/option-error.js';
import { RAINBOW } from './patterns.js';

export const MAX_LETTERS = 80;

/** Converts text to capitals without accents, and replaces curly quotes and long dashes with plain ones. */
function plainCapitals(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[–—]/g, '-')
    .toUpperCase();
}

/** Whether the game's own alphabet has every character of `text`. */
export function canSpell(text: string): boolean {
  const letters = plainCapitals(text).replace(/\s/g, '');
  return !!letters && [...letters].every((letter) => ALPHABET[letter]);
}

function wrapWords(words: readonly string[], lettersPerLine: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && longer.length <= lettersPerLine) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/**
 * Turns lines of text into rows of bricks. Lines are centred, with one empty cell between letters and between
 * lines.
 */
function blockRows(lines: readonly string[]): string[] {
  const rows = lines.flatMap((line) => [
    '',
    ...Array.from({ length: LETTER_HEIGHT }, (_, row) =>
      Array.from(line, (letter) => ALPHABET[letter]?.split(' ')[row])
        .join('.')
        .replaceAll('#', RAINBOW[row]),
    ),
  ]);
  const columns = Math.max(...rows.map((row) => row.length));
  return rows.slice(1).map((row) => row.padStart((columns + row.length) >> 1, '.').padEnd(columns, '.'));
}

/** A level that spells `text`, broken into lines so that its letters are as large as the field allows. */
export function spell(text: string, field: { width: number; height: number }): Level {
  if (text.length > MAX_LETTERS)
    throw new OptionError('text', text, `must be at most ${MAX_LETTERS} characters`);
  const words = plainCapitals(text).trim().split(/\s+/);
  const letters = [...words.join(' ')];
  const unknown = letters.find((letter) => !ALPHABET[letter]);
  if (unknown || !letters.length) {
    throw new OptionError('text', text, `"${unknown ?? ''}" is not one of ${Object.keys(ALPHABET).join('')}`);
  }
  const cellOf = (rows: string[]): number => squareCellSize(field, rows.length, rows[0].length);
  const rows = letters
    .map((_, index) => blockRows(wrapWords(words, index + 1)))
    .reduce((best, next) => (cellOf(next) >= cellOf(best) ? next : best));
  return { title: '', rows, lettering: true };
}
