import { Pixbuf, toPng, toXpm, type Point } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';
import { download, keep, readKept } from './files.js';
import { PictureHistory } from './history.js';
import { colorsIn, hexOf, showSwatches, STANDARD_COLORS } from './palette.js';
import { followPinches } from './pinch.js';
import { startStroke, type Stroke } from './stroke.js';
import { View } from './view.js';

const MOST_SIDE = 1024;
const ARROWS: Record<string, number[]> = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] };
const ALT_MASK = 8;

const form = document.querySelector('#pixel-editor-form') as HTMLFormElement;
const [area, thumbnail] = form.querySelectorAll<GdkDrawingArea>('gdk-drawing-area');
const [status, problem, readout] = form.querySelectorAll('code, p[role]');
const palette = form.querySelector('.palette') as HTMLElement;
const fields = form.elements as unknown as Record<string, HTMLInputElement>;

const sample = document.querySelector('#pixel-editor-sample') as HTMLScriptElement;
const edits = new PictureHistory(
  (await readKept()) ?? { picture: Pixbuf.fromXpm(sample.text), name: 'planet' },
);
const view = new View(area, edits.now.picture);
let kept = edits.now;
/** What the pen does while it is down, and what holds it down: a button's number, or the space bar. */
let drag: { holder: number | 'space'; tool: string; last: Point; stroke?: Stroke } | null = null;

/** Brings the page up to date. Every event ends here. */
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

/** Shows the history's picture, after making `next` that, and drops any stroke that is under way. */
function settle(next?: Pixbuf, name = edits.now.name): void {
  if (next) edits.commit({ picture: next, name });
  const { width, height } = view.picture;
  view.picture = edits.now.picture;
  drag = null;
  showColors();
  if (kept !== edits.now) void keepPicture();
  if (view.picture.width === width && view.picture.height === height) return;
  view.fit();
  showSize();
}

async function keepPicture(): Promise<void> {
  kept = edits.now;
  if (!(await keep(kept.picture, kept.name)))
    status.textContent = 'This browser cannot keep the picture. Save it before you leave.';
}

const showColors = (): void =>
  showSwatches(palette, [...STANDARD_COLORS, ...colorsIn(view.picture)], chooseColor);

function showSize(): void {
  fields.columns.value = String(view.picture.width);
  fields.rows.value = String(view.picture.height);
}

function checkSize(width: number, height: number): void {
  if (![width, height].every((side) => side >= 1 && side <= MOST_SIDE))
    throw new RangeError(`A picture has 1 to ${MOST_SIDE} pixels a side, not ${width} by ${height}.`);
}

function blankOfChosenSize(): Pixbuf {
  const [width, height] = [Number(fields.columns.value), Number(fields.rows.value)];
  checkSize(width, height);
  return new Pixbuf(width, height);
}

async function openFile(file: File): Promise<void> {
  const picture = await Pixbuf.decode(file);
  checkSize(picture.width, picture.height);
  settle(picture, file.name.replace(/\.\w+$/, ''));
  status.textContent = `Opened ${file.name}. Undo brings back the picture before it.`;
}

function save(contents: BlobPart, extension: string, type: string, note = ''): void {
  const name = `${edits.now.name}.${extension}`;
  download(contents, name, type);
  status.textContent = `Saved ${name}.${note}`;
}

/** By the names of their buttons. */
const COMMANDS: Record<string, () => unknown> = {
  open: () => fields.file.click(),
  savePng: async () => save(await toPng(edits.now.picture), 'png', 'image/png'),
  saveXpm() {
    const isTranslucent = edits.now.picture.data.some((byte, i) => i % 4 === 3 && byte % 255);
    const note = isTranslucent
      ? ' In XPM a pixel is opaque or transparent; PNG keeps what lies between.'
      : '';
    save(toXpm(edits.now.picture, { name: edits.now.name }), 'xpm', 'image/x-xpixmap', note);
  },
  undo() {
    if (!drag?.stroke) edits.undo();
    settle();
  },
  redo() {
    edits.redo();
    settle();
  },
  cancel: () => settle(),
  zoomIn: () => view.zoomBy(1),
  zoomOut: () => view.zoomBy(-1),
  fit: () => view.fit(),
  blank: () => settle(blankOfChosenSize(), 'picture'),
  resize() {
    const [old, next] = [edits.now.picture, blankOfChosenSize()];
    old.copyArea(0, 0, Math.min(old.width, next.width), Math.min(old.height, next.height), next, 0, 0);
    settle(next);
  },
  flip: () => settle(edits.now.picture.flip(true)),
  turn: () => settle(edits.now.picture.rotateSimple(270)),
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

async function attempt(command: () => unknown): Promise<void> {
  status.textContent = problem.textContent = '';
  try {
    await command();
  } catch (error) {
    problem.textContent = (error as Error).message;
  }
  refresh();
}

function penDown(holder: number | 'space', tool: string, erases: boolean, pixel: Point, last = pixel): void {
  if (drag) return;
  drag = { holder, tool, last };
  if (tool !== 'move' && tool !== 'eyedropper') {
    const alpha = erases || tool === 'eraser' ? 0 : Number(fields.alpha.value);
    const rgba = alpha && parseInt(fields.color.value.slice(1), 16) * 256 + alpha;
    drag.stroke = startStroke(edits.now.picture, tool, rgba, Number(fields.pen.value), pixel);
  }
  penTo(pixel);
}

function penTo(pixel: Point): void {
  view.pen = pixel;
  if (drag?.stroke) view.picture = drag.stroke(pixel);
  const picked = drag?.tool === 'eyedropper' ? view.picture.getPixel(pixel.x, pixel.y) : null;
  if (picked !== null) {
    fields.alpha.value = String(picked & 255);
    if (picked & 255) fields.color.value = hexOf(picked).slice(0, 7);
  }
  refresh();
}

function penUp(holder: number | 'space'): void {
  if (drag?.holder === holder) settle(view.picture);
  refresh();
}

function chooseColor(color: string): void {
  fields.color.value = color;
  // Whoever chooses a colour wants to see it.
  if (fields.alpha.value === '0') fields.alpha.value = '255';
  if (/eraser|eyedropper|move/.test(fields.tool.value)) fields.tool.value = 'pencil';
  refresh();
}

area.addEventListener('button-press', (event) => {
  const { button, state } = event.detail;
  event.preventDefault();
  status.textContent = problem.textContent = '';
  const tool = button === 2 ? 'move' : state & ALT_MASK ? 'eyedropper' : fields.tool.value;
  penDown(button, tool, button === 3, view.pixelAt(event.detail), event.detail);
});
area.addEventListener('motion-notify', ({ detail }) => {
  if (drag?.holder === 'space') return;
  if (drag?.tool === 'move') {
    view.moveBy(detail.x - drag.last.x, detail.y - drag.last.y);
    drag.last = detail;
  }
  penTo(view.pixelAt(detail));
});
area.addEventListener('button-release', ({ detail }) => penUp(detail.button));
area.addEventListener('leave-notify', () => {
  if (!drag) view.pen = null;
  refresh();
});
area.addEventListener('scroll-notify', (event) => {
  // A visitor who is only scrolling past is left to it.
  if (!area.matches(':focus')) return;
  event.preventDefault();
  view.zoomBy({ up: 1, down: -1, left: 0, right: 0 }[event.detail.direction], event.detail);
  refresh();
});
followPinches(area, (now, before) => {
  // What the first finger began to draw was not meant.
  if (before) view.pinch(before, now);
  else settle();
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
  else penTo(pixel);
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
  fields[name]?.addEventListener('click', () => attempt(command));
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
  else attempt(COMMANDS[SHORTCUTS[key]]);
  refresh();
});

function openFirst(event: Event, files?: FileList | null): void {
  const file = files?.[0];
  if (!file) return;
  event.preventDefault();
  attempt(() => openFile(file));
}

fields.file.addEventListener('change', (event) => {
  openFirst(event, fields.file.files);
  // So that the same file can be opened again.
  fields.file.value = '';
});
form.addEventListener('dragover', (event) => event.preventDefault());
form.addEventListener('drop', (event) => openFirst(event, event.dataTransfer?.files));
form.addEventListener('paste', (event) => openFirst(event, event.clipboardData?.files));

showColors();
showSize();
refresh();
