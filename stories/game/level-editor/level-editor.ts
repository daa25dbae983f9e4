import type { BreakoutGame } from 'gdk-elements/breakout-game';
import type { Point } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';
import { Board } from './board.js';
import { brushesOf, letterFor, showBrushes } from './brushes.js';
import { MAX_CELLS, NEW_SIZE, newDraft, readDrafts, resize, sizeOf, writeDrafts } from './drafts.js';
import type { Draft, Size } from './drafts.js';
import { Steps } from './history.js';

const form = document.querySelector('#editor') as HTMLFormElement;
const area = form.querySelector('gdk-drawing-area') as GdkDrawingArea;
const game = form.querySelector('breakout-game') as BreakoutGame;
const brushBox = form.querySelector('.brushes') as HTMLElement;
const problem = form.querySelector('[role=alert]') as HTMLElement;
const board = new Board(area);
// The level text is the only state: painting rewrites the text, and everything else is read from it.
const steps = new Steps({ text: form.source.value, level: 0 });
let drafts: Draft[] = [];
let brush = 'y';
let cursor: Point | null = null;
let stroke: { kind: string; last: Point } | null = null;

const draft = (): Draft => drafts[steps.now.level];

function shownSize(): Size {
  const { columns, rows } = sizeOf(draft());
  return { columns: Math.min(columns, MAX_CELLS), rows: Math.min(rows, MAX_CELLS) };
}

/** The game stretches a level across the field, so this returns the field width that keeps the level's proportions. */
function fieldWidth(): number {
  const { columns, rows } = sizeOf(drafts[0]);
  const cellHeight = 400 / Math.max(20, 2 * rows + 2);
  return 10 * Math.round(Math.max(300, Math.min(800, 1.3 * cellHeight * columns)) / 10);
}

function report(text: string): void {
  problem.textContent = text;
  form.source.ariaInvalid = String(text !== '');
  form.play.disabled = form.copy.disabled = text !== '';
}

function setPlaying(isPlaying: boolean): void {
  form.classList.toggle('playing', isPlaying);
  form.play.textContent = isPlaying ? 'Edit' : 'Play';
  if (!isPlaying) game.reset();
}

/** Updates the board, the brushes and the game from the text. */
function show(): void {
  const { text } = steps.now;
  drafts = readDrafts(text);
  steps.now.level = Math.min(steps.now.level, drafts.length - 1);
  if (form.source.value !== text) form.source.value = text;
  form.level.replaceChildren(
    ...drafts.map(({ title }, index) => new Option(`${index + 1}. ${title || 'Level'}`)),
  );
  form.level.selectedIndex = steps.now.level;
  for (const [name, count] of Object.entries(sizeOf(draft()))) form[name].value = count;
  form.undo.disabled = !steps.canGo(-1);
  form.redo.disabled = !steps.canGo(1);
  if (!brushesOf(draft()).has(brush)) brush = 'y';
  showBrushes(brushBox, brushesOf(draft()), brush);

  const quoted = text.trimEnd().replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  form.markup.value = `<breakout-game width="${fieldWidth()}" levels="\n${quoted}"\n></breakout-game>`;
  form.copy.textContent = 'Copy markup';
  if (form.classList.contains('playing')) setPlaying(false);
  // The game validates the text, and reports a mistake once for each new value.
  report(text.trim() ? '' : 'Paint or type a level.');
  game.levels = '';
  game.levels = text;
  game.width = fieldWidth();
  area.queueDraw();
}

/** Writes the changes in `drafts` back to the text. */
function commit(gesture?: unknown, level = steps.now.level): void {
  steps.add({ text: writeDrafts(drafts), level }, gesture);
  show();
}

/** Covers every cell between two positions, because a fast pointer skips some. */
function paint(kind: string, from: Point, to: Point): void {
  const { cells } = draft();
  const length = Math.max(1, Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  for (let i = 0; i <= length; i++) {
    const x = Math.round(from.x + ((to.x - from.x) * i) / length);
    const row = cells[Math.round(from.y + ((to.y - from.y) * i) / length)];
    if (!row?.[x]) continue;
    row[x] = kind;
    if (form.mirror.checked) row[row.length - 1 - x] = kind;
  }
  commit(stroke ?? undefined);
}

function travel(by: number): void {
  const { level } = steps.now;
  steps.go(by);
  // Undo also goes to the level where the change was made, so that the user sees it.
  if (by < 0) steps.now.level = level;
  show();
}

area.addEventListener('expose', () => board.draw(draft().cells, shownSize(), brushesOf(draft()), cursor));

area.addEventListener('button-press', (event) => {
  // A finger now paints instead of scrolling.
  event.preventDefault();
  area.focus({ preventScroll: true, focusVisible: false });
  cursor = null;
  stroke = { kind: event.detail.button === 1 ? brush : '.', last: board.cellAt(event.detail) };
  paint(stroke.kind, stroke.last, stroke.last);
});
area.addEventListener('motion-notify', ({ detail }) => {
  const cell = board.cellAt(detail);
  if (!stroke || (cell.x === stroke.last.x && cell.y === stroke.last.y)) return;
  paint(stroke.kind, stroke.last, cell);
  stroke.last = cell;
});
area.addEventListener('button-release', () => (stroke = null));
area.addEventListener('blur', () => {
  cursor = null;
  area.queueDraw();
});
area.addEventListener('contextmenu', (event) => event.preventDefault());

area.addEventListener('key-press', (event) => {
  const { name } = event.detail;
  if (!/^(Left|Right|Up|Down|space|Return|Delete|BackSpace)$/.test(name)) return;
  event.preventDefault();
  const { columns, rows } = shownSize();
  const moved = (at: number, less: string, more: string, count: number): number =>
    Math.max(0, Math.min(count - 1, at - Number(name === less) + Number(name === more)));
  const { x, y } = cursor ?? { x: columns >> 1, y: rows >> 1 };
  cursor = { x: moved(x, 'Left', 'Right', columns), y: moved(y, 'Up', 'Down', rows) };
  if (name === 'space' || name === 'Return') paint(brush, cursor, cursor);
  if (name === 'Delete' || name === 'BackSpace') paint('.', cursor, cursor);
  area.queueDraw();
});

form.addEventListener('keydown', (event) => {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  travel(key === 'y' || event.shiftKey ? 1 : -1);
});
form.addEventListener('submit', (event) => event.preventDefault());
form.undo.addEventListener('click', () => travel(-1));
form.redo.addEventListener('click', () => travel(1));

brushBox.addEventListener('change', ({ target }) => {
  if (target !== form.own) {
    brush = form.brush.value;
    return;
  }
  const letter = letterFor(draft(), form.own.value);
  if (!letter) {
    problem.textContent = 'Every letter has a colour. Remove a colour line from the text.';
    return;
  }
  brush = letter;
  if (!brushesOf(draft()).has(letter)) draft().colors.set(letter, form.own.value);
  commit();
});

for (const name of ['columns', 'rows']) {
  form[name].addEventListener('change', () => {
    const count = Math.min(MAX_CELLS, Math.round(form[name].valueAsNumber));
    if (count >= 1) resize(draft(), { ...sizeOf(draft()), [name]: count });
    commit();
  });
}

form.wipe.addEventListener('click', () => {
  for (const row of draft().cells) row.fill('.');
  commit();
});
form.add.addEventListener('click', () => {
  const added = newDraft();
  resize(added, NEW_SIZE);
  commit(undefined, drafts.push(added) - 1);
});
form.level.addEventListener('change', () => {
  steps.now.level = form.level.selectedIndex;
  show();
});

form.source.addEventListener('input', () => {
  const { value, selectionStart } = form.source;
  // The board shows the level that the caret is in. Each second of typing is one undo step.
  const level = readDrafts(value.slice(0, selectionStart)).length - 1;
  steps.add({ text: value, level }, Math.floor(performance.now() / 1000));
  show();
});

game.addEventListener('config-error', ({ detail }) => {
  if (detail.attribute === 'levels') report(detail.reason);
});

form.play.addEventListener('click', () => {
  const isPlaying = !form.classList.contains('playing');
  setPlaying(isPlaying);
  if (!isPlaying) return;
  // The level on the board comes first.
  const { level } = steps.now;
  game.levels = writeDrafts([...drafts.slice(level), ...drafts.slice(0, level)]);
  game.focus();
});

form.copy.addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(form.markup.value);
    form.copy.textContent = 'Copied';
  } catch {
    form.markup.select();
    form.copy.textContent = 'Selected: now copy it';
  }
});

show();
