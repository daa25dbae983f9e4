/** A level that is being edited. It may contain mistakes: the game reports them, and painting leaves them as they are. */
export interface Draft {
  title: string;
  /** The colour of each colour line, by its letter. */
  colors: Map<string, string>;
  cells: string[][];
}

export interface Size {
  columns: number;
  rows: number;
}

export const MAX_CELLS = 200;
export const NEW_SIZE: Size = { columns: 15, rows: 10 };
const COLOR_LINE = /^\s*([a-z])\s*:\s*(.*)/i;

export const sizeOf = ({ cells }: Draft): Size => ({ columns: cells[0].length, rows: cells.length });

/** Changes the size by cutting or filling at the right and at the bottom. */
export function resize(draft: Draft, { columns, rows }: Size): void {
  draft.cells = Array.from({ length: rows }, (_, y) =>
    Array.from({ length: columns }, (_, x) => draft.cells[y]?.[x] ?? '.'),
  );
}

export function newDraft(): Draft {
  return { title: '', colors: new Map(), cells: [] };
}

/** Always returns at least one level, and each level has at least one cell. */
export function readDrafts(text: string): Draft[] {
  const lines = text.split('\n').map((line) => line.trimEnd());
  const indent = lines
    .filter((line) => /^\s*[^\s=]/.test(line) && !COLOR_LINE.test(line))
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  const drafts = [newDraft()];
  let hasEnded = false;
  for (const line of lines) {
    let draft = drafts[drafts.length - 1];
    const title = /^\s*=(.*)/.exec(line)?.[1].trim();
    const [, letter, color] = COLOR_LINE.exec(line) ?? [];
    if (!line || title !== undefined) hasEnded = draft.cells.length > 0;
    if (!line) continue;
    if (hasEnded || (title !== undefined && draft.title)) drafts.push((draft = newDraft()));
    hasEnded = false;
    if (title !== undefined) draft.title = title;
    else if (letter) draft.colors.set(letter.toLowerCase(), color);
    else draft.cells.push([...line.slice(indent).toLowerCase().replace(/\s/g, '.')]);
  }
  for (const draft of drafts) {
    const columns = draft.cells.reduce((most, row) => Math.max(most, row.length), 0);
    if (!columns) resize(draft, NEW_SIZE);
    // The game refuses a larger level, so there is no need to fill one out.
    for (const row of draft.cells) while (row.length < Math.min(columns, MAX_CELLS)) row.push('.');
  }
  return drafts;
}

export function writeDrafts(drafts: Draft[]): string {
  const linesOf = ({ title, colors, cells }: Draft): string[] => [
    ...(title ? [`= ${title}`] : []),
    ...[...colors].map(([letter, color]) => `${letter}: ${color}`),
    ...cells.map((row) => row.join('')),
  ];
  return drafts.map((draft) => linesOf(draft).join('\n')).join('\n\n');
}
