import { listOf, stringOf, type Bytes } from '../../arguments.js';
import { findColor, pixelOfChannels } from '../../color/color.js';
import { checkSize, FormatError, quote } from '../format-error.js';
import { numbered, textOf, tokensOfC, type Token } from '../text.js';

export const TRANSPARENT = -1;

export interface Xpm {
  width: number;
  height: number;
  /** The pixels row by row. Each is 0xRRGGBB or `TRANSPARENT`. */
  pixels: Int32Array;
  hotspot: { x: number; y: number } | null;
  warnings: string[];
}

/** The keys for the kinds of display that a colour can be defined for, best first. `s` gives a symbolic name. */
const DISPLAYS = ['c', 'g', 'g4', 'm', 's'];

function fail(line: number, cause: string): never {
  throw new FormatError('XPM', cause, line);
}

/** Returns the strings of the first array that starts with a number, or else those of the first array. */
function stringsOfC(source: string): Token[] {
  const tokens = tokensOfC(source);
  const first = tokens.findIndex(({ text }, i) => /^"\s*\d/.test(text) && (!i || tokens[i - 1].text === '{'));
  // XPM1 has its numbers in #defines, and its first string is a colour's key.
  const old = tokens.find(({ text }) => /^\w*_(ncolors|chars_per_pixel)$/.test(text));
  if (old && !/\d\s+\d/.test(tokens[first]?.text))
    fail(old.line, 'this is XPM1, which is not read; save it again as XPM3');
  const start = first < 0 ? tokens.findIndex(({ text }) => text[0] === '"') : first;
  if (start < 0)
    fail(
      tokens.at(-1)?.line ?? 1,
      `the file ends before its first string${/^.+$/.test(source) ? '; give its content, not its name' : ''}`,
    );
  const end = tokens.findIndex(({ text }, i) => i > start && text === '}');
  return tokens.slice(start, end < 0 ? undefined : end).map(({ text, line }) => {
    if (text[0] !== '"') fail(line, `expected a string, not the C name ${quote(text)}`);
    if (!text.includes('"', 1)) fail(line, 'a string is not closed');
    return { text: text.slice(1, -1), line };
  });
}

/** Picks the colour for the best display. For `m white c light blue`, that is `light blue`. */
function bestColor(definition: string): string | undefined {
  const colors: string[][] = [];
  let words: string[] | undefined;
  for (const word of definition.match(/\S+/g) ?? []) {
    const display = DISPLAYS.indexOf(word.toLowerCase());
    // The word just after a display's key is a value, even if it looks like a key.
    if (display >= 0 && words?.length !== 0) words = colors[display] = [];
    else if (words) words.push(word);
    else return undefined;
  }
  return colors.find((color) => color?.length)?.join(' ');
}

function readStrings(strings: Token[], hasComments: boolean): Xpm {
  let index = 0;
  /** Takes the next string. In XPM2, `!` starts a comment but can also be a key, so a line that `fits` is not skipped. */
  const next = (what: string, fits: (text: string) => unknown): Token => {
    while (hasComments && strings[index]?.text[0] === '!' && !fits(strings[index].text)) index++;
    return strings[index++] ?? fail(strings.at(-1)?.line ?? 1, `the file ends before ${what}`);
  };

  const header = next('its header', () => false);
  const values =
    /^\s*(\d+)\s+(\d+)\s+(0*[1-9]\d*)\s+(0*[1-9]\d*)(?:\s+(-?\d+)\s+(-?\d+))?(?!\S)/.exec(header.text) ??
    fail(header.line, `expected width, height, colours and characters a pixel, not ${quote(header.text)}`);
  const [width, height, colorCount, keyLength, x, y] = values.slice(1).map(Number);
  checkSize('XPM', header.line, width, height);

  const palette = new Map<string, number>();
  const warnings: string[] = [];
  const warn = (line: number, cause: string): unknown => warnings.push(`XPM line ${line}: ${cause}`);
  const colorOf = (text: string): string | undefined => bestColor(text.slice(keyLength));
  for (let count = 1; count <= colorCount; count++) {
    const what = `colour ${count} of ${colorCount}`;
    const { text, line } = next(what, colorOf);
    const spec = colorOf(text) ?? fail(line, `expected ${what}, not ${quote(text)}`);
    const color = findColor(spec);
    if (!color && spec.toLowerCase() !== 'none') {
      warn(line, `unknown colour ${quote(spec)}, taken as transparent`);
    }
    palette.set(text.slice(0, keyLength), color ? pixelOfChannels(color, 'color') : TRANSPARENT);
  }

  const rowLength = width * keyLength;
  const rows = Array.from({ length: height }, (_, count) => {
    const what = `row ${count + 1} of ${height}`;
    const row = next(what, (text) => text.length === rowLength && palette.has(text.slice(0, keyLength)));
    const { text, line } = row;
    // Widely used files have an extra character or row, and GDK shows them, so that is only a warning.
    const report = text.length < rowLength ? fail : warn;
    if (text.length !== rowLength) report(line, `${what} has ${text.length} characters, not ${rowLength}`);
    return row;
  });
  const extra = strings.slice(index).find(({ text }) => (hasComments ? /^[^!\s]/ : /\S/).test(text));
  if (extra && !extra.text.startsWith('XPME')) warn(extra.line, `more rows than the header's ${height}`);

  const pixels = new Int32Array(width * height);
  let filled = 0;
  for (const { text, line } of rows) {
    for (let start = 0; start < rowLength; start += keyLength) {
      const key = text.slice(start, start + keyLength);
      pixels[filled++] = palette.get(key) ?? fail(line, `no colour has the key ${quote(key)}`);
    }
  }
  return { width, height, pixels, hotspot: values[5] ? { x, y } : null, warnings };
}

function readC(source: string): Xpm {
  try {
    return readStrings(stringsOfC(source), false);
  } catch (error) {
    // X's own tools write a backslash as it is, but a file meant for a C compiler doubles it. Try that reading too.
    if (!/\\[\\?']/.test(source)) throw error;
    return readStrings(stringsOfC(source.replace(/\\([\\?'])/g, '$1')), false);
  }
}

/** Reads a C file (XPM3), XPM2, or the bare strings as an array or as lines. */
export function readXpm(source: string | readonly string[] | Bytes): Xpm {
  if (Array.isArray(source) && typeof source[0] !== 'number')
    return readStrings(numbered(listOf(source, 'source', stringOf)), false);
  const text = textOf(source as string | Bytes, 'source');
  if (!/^\s*[!\d]/.test(text)) return readC(text);
  // XPM2 in an HTML attribute or a template string may be indented. Its first line shows by how much.
  const indent = /^\s*(?=!)/.exec(text)?.[0].split('\n').pop() ?? '';
  const lines = text.split('\n').map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
  return readStrings(
    numbered(lines).filter((line) => line.text),
    true,
  );
}
