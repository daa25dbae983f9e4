import { OptionError } from '../options/option-error.js';

export const MOST_CELLS = 200;
const MOST_CHARACTERS = 1_000_000;

export interface Level {
  title: string;
  /** Equally long rows of level text's characters, in lower case and with `.` for a gap. */
  rows: string[];
  /** Lettering keeps its proportions instead of being spread over the field. */
  lettering?: boolean;
}

export function hasBreakable(rows: readonly string[]): boolean {
  return rows.some((row) => /[^.#]/.test(row));
}

export function parseLevels(text: string): Level[] {
  const fail = (line: number, column: number, cause: string): never => {
    throw new OptionError('levels', text, `line ${line + 1}, column ${column + 1}: ${cause}`);
  };
  if (text.length > MOST_CHARACTERS) fail(0, 0, `at most ${MOST_CHARACTERS} characters are allowed`);
  const lines = text
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd());
  const indent = lines
    .filter((line) => /^\s*[^\s=]/.test(line))
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);

  const drafts: (Level & { line: number })[] = [];
  let draft: (typeof drafts)[number] | undefined;
  for (const [line, content] of lines.entries()) {
    const title = /^\s*=(.*)/.exec(content)?.[1].trim();
    // An empty line under a title does not end its level before it began.
    if (title !== undefined || (!content && draft?.rows.length)) draft = undefined;
    if (!content) continue;
    if (!draft) drafts.push((draft = { title: title ?? '', rows: [], line }));
    if (title !== undefined) continue;
    const row = content.slice(indent).replace(/[ \u00a0]/g, '.');
    const unknown = /[^.roygcbpwROYGCBPW2-9#]/u.exec(row);
    if (unknown) {
      fail(
        line,
        indent + unknown.index,
        `${JSON.stringify(unknown[0])} is not one of . r o y g c b p w 2-9 #`,
      );
    }
    if (row.length > MOST_CELLS || draft.rows.push(row.toLowerCase()) > MOST_CELLS) {
      fail(
        line,
        indent + Math.min(row.length - 1, MOST_CELLS),
        `a level is at most ${MOST_CELLS} by ${MOST_CELLS}`,
      );
    }
  }
  return drafts.map(({ title, rows, line }) => {
    if (!hasBreakable(rows)) fail(line, lines[line].search(/\S/), 'this level has nothing to break');
    const columns = Math.max(...rows.map((row) => row.length));
    return { title, rows: rows.map((row) => row.padEnd(columns, '.')) };
  });
}
