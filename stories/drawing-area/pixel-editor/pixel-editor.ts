import { ModifierType, Pixbuf, toPng, toXpm, type Point } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';
import { download, store, readStored } from './files.js';
import { PictureHistory } from './history.js';
import { colorsIn, hexOf, showSwatches, STANDARD_COLORS } from './palette.js';
import { followPinches } from './pinch.js';
import { startStroke, type Stroke } from './stroke.js';
import { View } from './view.js';

const MAX_SIDE = 1024;
const ARROWS: Record<string, number[]> = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] };

const form = document.querySelector('#pixel-editor-form') as HTMLFormElement;
const [area, thumbnail] = form.querySelectorAll<GdkDrawingArea>('gdk-drawing-area');
const [status, problem, readout] = form.querySelectorAll('code, p[role]');
const palette = form.querySelector('.palette') as HTMLElement;
const fields = form.elements as unknown as Record<string, HTMLInputElement>;

const sample = document.querySelector('#pixel-editor-sample') as HTMLScriptElement;
const edits = new PictureHistory(
  (await readStored()) ?? { picture: Pixbuf.fromXpm(sample.text), name: 'planet' },
);
const view = new View(area, edits.now.picture);
let stored = edits.now;
/** The drag in progress. `heldBy` is the number of the button that is down, or the space bar. */
let drag: { heldBy: number | 'space'; tool: string; last: Point; stroke?: Stroke } | null = null;
let isRenderPending = false;

/** Updates the page from the editor's state. Every event handler ends by calling this. */
function refresh(): void {
  const { picture, pen, zoom } = view;
  const under = pen && picture.getPixel(pen.x, pen.y);
  const place = pen && under !== null ? ` · ${pen.x}, ${pen.y} · ${hexOf(under)}` : '';
  readout.textContent = `${picture.width} × ${picture.height} · ${zoom * 100}%${place}`;
  fields.undo.ariaDisabled = String(!edits.past.length);
  fields.redo.ariaDisabled = String(!edits.future.length);
  for (const swatch of palette.children) swatch.ariaPressed = String(swatch.ariaLabel === fields.color.value);
  view.hasGrid = fields.grid.checked;
  view.penWidth = /fill|eyedropper|move/.test(fields.tool.value) ? 1 : Number(fields.pen.value);
  area.cursor = (drag?.tool ?? fields.tool.value) === 'move' ? 'fleur' : 'crosshair';
  area.queueDraw();
  thumbnail.queueDraw();
}

/** Adds `next` to the history if it is given, shows the current picture, and drops any stroke in progress. */
function commit(next?: Pixbuf, name = edits.now.name): void {
  if (next) edits.commit({ picture: next, name });
  const { width, height } = view.picture;
  view.picture = edits.now.picture;
  drag = null;
  showColors();
  if (stored !== edits.now) void storePicture();
  if (view.picture.width === width && view.picture.height === height) return;
  view.fit();
  showSize();
}

async function storePicture(): Promise<void> {
  stored = edits.now;
  if (!(await store(stored.picture, stored.name)))
    status.textContent = 'This browser cannot keep the picture. Save it before you leave.';
}

const showColors = (): void =>
  showSwatches(palette, [...STANDARD_COLORS, ...colorsIn(view.picture)], chooseColor);

function showSize(): void {
  fields.columns.value = String(view.picture.width);
  fields.rows.value = String(view.picture.height);
}

function checkSize(width: number, height: number): void {
  if (![width, height].every((side) => side >= 1 && side <= MAX_SIDE))
    throw new RangeError(`A picture has 1 to ${MAX_SIDE} pixels a side, not ${width} by ${height}.`);
}

function blankOfChosenSize(): Pixbuf {
  const [width, height] = [Number(fields.columns.value), Number(fields.rows.value)];
  checkSize(width, height);
  return new Pixbuf(width, height);
}

async function openFile(file: File): Promise<void> {
  const picture = await Pixbuf.decode(file);
  checkSize(picture.width, picture.height);
  commit(picture, file.name.replace(/\.\w+$/, ''));
  status.textContent = `Opened ${file.name}. Undo brings back the picture before it.`;
}

function save(contents: BlobPart, extension: string, type: string, note = ''): void {
  const name = `${edits.now.name}.${extension}`;
  download(contents, name, type);
  status.textContent = `Saved ${name}.${note}`;
}

/** The editor's commands, by the names of their buttons. */
const COMMANDS: Record<string, () => unknown> = {
  open: () => fields.file.click(),
  savePng: async () => save(await toPng(edits.now.picture), 'png', 'image/png'),
  saveXpm() {
    const isTranslucent = edits.now.picture.data.some((byte, i) => i % 4 === 3 && byte % 255);
    const note = isTranslucent
      ? ' In XPM a pixel is opaque or transparent; PNG keeps partly transparent pixels too.'
      : '';
    save(toXpm(edits.now.picture, { name: edits.now.name }), 'xpm', 'image/x-xpixmap', note);
  },
  undo() {
    if (!drag?.stroke) edits.undo();
    commit();
  },
  redo() {
    edits.redo();
    commit();
  },
  cancel: () => commit(),
  zoomIn: () => view.zoomBy(1),
  zoomOut: () => view.zoomBy(-1),
  fit: () => view.fit(),
  blank: () => commit(blankOfChosenSize(), 'picture'),
  resize() {
    const [old, next] = [edits.now.picture, blankOfChosenSize()];
    old.copyArea(0, 0, Math.min(old.width, next.width), Math.min(old.height, next.height), next, 0, 0);
    commit(next);
  },
  flip: () => commit(edits.now.picture.flip(true)),
  turn: () => commit(edits.now.picture.rotateSimple(270)),
};
const SHORTCUTS: Record<string, string> = {
  'Ctrl+z': 'undo',
  'Ctrl+Shift+z': 'redo',
  'Ctrl+y': 'redo',
  'Ctrl+o': 'open',
  'Ctrl+s': 'savePng',
  '+': 'zoomIn',
  '=': 'zoomIn',
  '-': 'zoomOut',
  0: 'fit',
  escape: 'cancel',
};

async function runCommand(command: () => unknown): Promise<void> {
  status.textContent = problem.textContent = '';
  try {
    await command();
  } catch (error) {
    problem.textContent = (error as Error).message;
  }
  refresh();
}

function penDown(heldBy: number | 'space', tool: string, erases: boolean, pixel: Point, last = pixel): void {
  if (drag) return;
  drag = { heldBy, tool, last };
  if (tool !== 'move' && tool !== 'eyedropper') {
    const alpha = erases || tool === 'eraser' ? 0 : Number(fields.alpha.value);
    const rgba = alpha && parseInt(fields.color.value.slice(1), 16) * 256 + alpha;
    drag.stroke = startStroke(edits.now.picture, tool, rgba, Number(fields.pen.value), pixel);
  }
  penMove(pixel);
}

function penMove(pixel: Point): void {
  view.pen = pixel;
  drag?.stroke?.moveTo(pixel);
  const picked = drag?.tool === 'eyedropper' ? view.picture.getPixel(pixel.x, pixel.y) : null;
  if (picked !== null) {
    fields.alpha.value = String(picked & 255);
    if (picked & 255) fields.color.value = hexOf(picked).slice(0, 7);
  }
  // A fast stroke sends many `motion-notify` events in a row. The picture is rendered once, after the last.
  if (isRenderPending) return;
  isRenderPending = true;
  queueMicrotask(() => {
    isRenderPending = false;
    if (drag?.stroke) view.picture = drag.stroke.render();
    refresh();
  });
}

function penUp(heldBy: number | 'space'): void {
  if (drag?.heldBy === heldBy) commit(drag.stroke?.render());
  refresh();
}

function chooseColor(color: string): void {
  fields.color.value = color;
  // A user who chooses a colour wants to draw with it.
  if (fields.alpha.value === '0') fields.alpha.value = '255';
  if (/eraser|eyedropper|move/.test(fields.tool.value)) fields.tool.value = 'pencil';
  refresh();
}

area.addEventListener('button-press', (event) => {
  const { button, state, source } = event.detail;
  event.preventDefault();
  status.textContent = problem.textContent = '';
  const tool = button === 2 ? 'move' : state & ModifierType.MOD1_MASK ? 'eyedropper' : fields.tool.value;
  penDown(button, tool, button === 3 || source === 'eraser', view.pixelAt(event.detail), event.detail);
});
area.addEventListener('motion-notify', ({ detail }) => {
  if (drag?.heldBy === 'space') return;
  if (drag?.tool === 'move') {
    view.moveBy(detail.x - drag.last.x, detail.y - drag.last.y);
    drag.last = detail;
  }
  penMove(view.pixelAt(detail));
});
area.addEventListener('button-release', ({ detail }) => penUp(detail.button));
area.addEventListener('leave-notify', () => {
  if (!drag) view.pen = null;
  refresh();
});
area.addEventListener('scroll-notify', (event) => {
  // Without the focus, the visitor is probably just scrolling the page.
  if (!area.matches(':focus')) return;
  event.preventDefault();
  view.zoomBy({ up: 1, down: -1, left: 0, right: 0 }[event.detail.direction], event.detail);
  refresh();
});
followPinches(area, (now, before) => {
  // When a pinch starts, drop what its first finger has drawn.
  if (before) view.pinch(before, now);
  else commit();
  view.pen = null;
  refresh();
});
area.addEventListener('key-press', (event) => {
  const { name, repeat } = event.detail;
  if (name !== 'space' && !ARROWS[name]) return;
  event.preventDefault();
  const { width, height } = view.picture;
  const { x, y } = view.pen ?? { x: width >> 1, y: height >> 1 };
  const [dx, dy] = ARROWS[name] ?? [0, 0];
  const pixel = { x: Math.min(Math.max(x + dx, 0), width - 1), y: Math.min(Math.max(y + dy, 0), height - 1) };
  view.reveal(pixel);
  if (name === 'space' && !repeat) penDown('space', fields.tool.value, false, pixel);
  else penMove(pixel);
});
area.addEventListener('key-release', ({ detail }) => detail.name === 'space' && penUp('space'));
area.addEventListener('focus-change', () => penUp('space'));
area.addEventListener('configure', refresh);

thumbnail.addEventListener('expose', () => {
  const { picture } = view;
  const { window: win } = thumbnail;
  const scale = Math.min(win.width / Math.max(picture.width, picture.height), 1);
  const [width, height] = [Math.max(picture.width * scale, 1), Math.max(picture.height * scale, 1)];
  const small = picture.scaleSimple(width, height, 'nearest');
  win.drawPixbuf(null, small, 0, 0, (win.width - width) / 2, (win.height - height) / 2, -1, -1);
});

for (const [name, command] of Object.entries(COMMANDS))
  fields[name]?.addEventListener('click', () => runCommand(command));
fields.color.addEventListener('input', () => chooseColor(fields.color.value));
form.addEventListener('input', refresh);
form.addEventListener('submit', (event) => event.preventDefault());

form.addEventListener('keydown', (event) => {
  if (event.altKey || (event.target as HTMLInputElement).type === 'number') return;
  const prefix = event.ctrlKey || event.metaKey ? (event.shiftKey ? 'Ctrl+Shift+' : 'Ctrl+') : '';
  const key = prefix + event.key.toLowerCase();
  const label = [...form.querySelectorAll('kbd')].find((each) => each.textContent === key)?.closest('label');
  const choice = key === 'g' ? fields.grid : (label?.control as HTMLInputElement | undefined);
  if (!choice && !SHORTCUTS[key]) return;
  event.preventDefault();
  if (choice) choice.checked = key !== 'g' || !choice.checked;
  else runCommand(COMMANDS[SHORTCUTS[key]]);
  refresh();
});

function openFirst(event: Event, files?: FileList | null): void {
  const file = files?.[0];
  if (!file) return;
  event.preventDefault();
  runCommand(() => openFile(file));
}

fields.file.addEventListener('change', (event) => {
  openFirst(event, fields.file.files);
  // This allows the same file to be opened again.
  fields.file.value = '';
});
form.addEventListener('dragover', (event) => event.preventDefault());
form.addEventListener('drop', (event) => openFirst(event, event.dataTransfer?.files));
form.addEventListener('paste', (event) => openFirst(event, event.clipboardData?.files));

showColors();
showSize();
refresh();
