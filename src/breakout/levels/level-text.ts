import { effort, PARSED_CHARACTER_COST } from '../effort.js';
import { OptionError } from '../options/option-error.js';

export const MAX_CELLS = 200;
const MAX_CHARACTERS = 1_000_000;

export interface Level {
  title: string;
  /** The rows as level text. They are equally long, in lower case, and have `.` for a gap. */
  rows: string[];
  /** The colours that the level defines, as `#rrggbb` by letter. */
  colors?: Partial<Record<string, string>>;
  /** True for a text or an image. Such a level gets square cells instead of being spread over the field. */
  lettering?: boolean;
}

export function hasBreakable(rows: readonly string[]): boolean {
  return rows.some((row) => /[^.#]/.test(row));
}

const COLOR_LINE = /^\s*([a-z])\s*:\s*(.*)/i;

/** Converts a colour of three or six hex digits to `#rrggbb`. */
function colorOf(text: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6});?$/.exec(text.toLowerCase())?.[1];
  return digits && `#${digits.length > 3 ? digits : digits.replace(/./g, '$&$&')}`;
}

interface Draft extends Level {
  /** The line of the text where the level starts, and the line of each row. Error messages need them. */
  line: number;
  rowLines: number[];
}

/** Parses level text. For a mistake, it throws an `OptionError` that names `option`, the line and the column. */
export function parseLevels(text: string, option = 'levels'): Level[] {
  const fail = (line: number, column: number, cause: string): never => {
    throw new OptionError(option, text, `line ${line + 1}, column ${column + 1}: ${cause}`);
  };
  if (text.length > MAX_CHARACTERS) fail(0, 0, `at most ${MAX_CHARACTERS} characters are allowed`);
  effort.units += PARSED_CHARACTER_COST * text.length;
  const lines = text
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd());
  const indent = lines
    .filter((line) => /^\s*[^\s=]/.test(line) && !COLOR_LINE.test(line))
    .reduce((min, line) => Math.min(min, line.search(/\S/)), Infinity);

  const drafts: Draft[] = [];
  let draft: Draft | undefined;
  for (const [line, content] of lines.entries()) {
    const title = /^\s*=(.*)/.exec(content)?.[1].trim();
    const hasOnlyColors = draft?.colors && !draft.title && !draft.rows.length;
    // An empty line ends a level only once the level has a row, so it may follow a title.
    if ((title !== undefined && !hasOnlyColors) || (!content && draft?.rows.length)) draft = undefined;
    if (!content) continue;
    if (!draft) drafts.push((draft = { title: '', rows: [], line, rowLines: [] }));
    const [, letter, color] = COLOR_LINE.exec(content) ?? [];
    if (title !== undefined) {
      draft.title = title;
    } else if (letter) {
      (draft.colors ??= {})[letter.toLowerCase()] =
        colorOf(color) ?? fail(line, content.length - color.length, 'a colour must be #rgb or #rrggbb');
    } else {
      const row = content.slice(indent).replace(/[ \u00a0]/g, '.');
      draft.rowLines.push(line);
      if (row.length <= MAX_CELLS && draft.rows.push(row) <= MAX_CELLS) continue;
      fail(
        line,
        indent + Math.min(row.length - 1, MAX_CELLS),
        `a level is at most ${MAX_CELLS} by ${MAX_CELLS}`,
      );
    }
  }
  return drafts.map(({ title, rows, colors, line, rowLines }) => {
    for (const [index, row] of rows.entries()) {
      for (const { 0: sign, index: column } of row.matchAll(/[^.roygcbpwROYGCBPW2-9#*?]/gu)) {
        const isLetter = /[a-z]/i.test(sign);
        if (isLetter && colors?.[sign.toLowerCase()]) continue;
        const advice = isLetter ? `, and has no line such as "${sign}: #ff8800"` : '';
        const cause = `${JSON.stringify(sign)} is not one of . r o y g c b p w 2-9 # * ?${advice}`;
        fail(rowLines[index], indent + column, cause);
      }
    }
    if (!hasBreakable(rows)) fail(line, lines[line].search(/\S/), 'this level has nothing to break');
    const columns = Math.max(...rows.map((row) => row.length));
    return { title, colors, rows: rows.map((row) => row.toLowerCase().padEnd(columns, '.')) };
  });
}
