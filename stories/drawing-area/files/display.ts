import {
  Font,
  GC,
  Layout,
  Pixbuf,
  Pixmap,
  toXbm,
  type Alignment,
  type BitOrder,
  type Dither,
} from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';
import { bitmapFor, readPicture } from './display-picture.js';

const form = document.querySelector('#oled') as HTMLFormElement;
const area = form.querySelector('gdk-drawing-area') as GdkDrawingArea;
const status = form.querySelector('p') as HTMLParagraphElement;
const field = <T = HTMLInputElement>(name: string): T => form.elements.namedItem(name) as T;
const order = (): BitOrder => field('order').value as BitOrder;

const screen = new Pixmap(128, 64, 1);
const fonts: Font[] = [];
const cat = Pixbuf.fromDrawable(
  Pixmap.fromXbm((document.querySelector('#oled-cat') as HTMLScriptElement).text),
);
let source = cat.scaleSimple(cat.width * 3, cat.height * 3, 'nearest');
let picture: Pixmap;

function convertPicture(): void {
  picture = bitmapFor(screen, source, field('dither').value as Dither, field('threshold').valueAsNumber);
}

function addFont(font: Font): void {
  fonts.push(font);
  field<HTMLSelectElement>('font').add(new Option(font.name, undefined, false, true));
}

/** Draws the picture on the left with the text beside it. If the picture is too wide, the text goes on top of it. */
function draw(): void {
  const gc = new GC(screen, { foreground: 0 });
  screen.drawRectangle(gc, true, 0, 0, -1, -1);
  gc.setForeground(1);

  const text = field('text').value;
  const hasPicture = field('picture').checked;
  const left = text && hasPicture && picture.width <= screen.width * 0.75 ? picture.width + 4 : 0;
  if (hasPicture) {
    const x = left ? 2 : (screen.width - picture.width) / 2;
    screen.drawPixmap(gc, picture, 0, 0, x, (screen.height - picture.height) / 2, -1, -1);
  }
  const font = fonts[field<HTMLSelectElement>('font').selectedIndex];
  const align = field('align').value as Alignment;
  const layout = new Layout(font, text, { width: screen.width - left, align, wrap: 'word-char' });
  const spare = screen.height - layout.getPixelSize().height;
  screen.drawLayout(gc, left, Math.max(spare / 2, 0), layout);
  gc.setFunction('invert');
  if (field('invert').checked) screen.drawRectangle(gc, true, 0, 0, -1, -1);

  const glow = new GC(area.window, {
    foreground: '#7fe3ff',
    background: 'black',
    fill: 'opaque-stippled',
    stipple: screen,
  });
  area.window.drawRectangle(glow, true, 0, 0, -1, -1);
  field('code').value = toXbm(screen, { name: 'screen', order: order() });
  const missing = [...new Set(text.replace(/\s/g, ''))].filter((character) => !font.hasGlyph(character));
  status.textContent = missing.length
    ? `The font lacks ${missing.join(' ')}`
    : spare < 0
      ? 'The text does not fit.'
      : '';
}

async function openFile(file: File): Promise<void> {
  let notes: string[];
  try {
    if (/\.(bdf|pcf)(\.gz)?$/i.test(file.name)) {
      const font = await Font.register(await file.arrayBuffer());
      notes = [...font.warnings];
      addFont(font);
    } else {
      ({ picture: source, warnings: notes } = await readPicture(file, order()));
      convertPicture();
      field('picture').checked = true;
    }
    draw();
  } catch (error) {
    notes = [(error as Error).message];
  }
  if (notes.length) status.textContent = `${file.name}: ${notes.join('\n')}`;
}

form.addEventListener('input', ({ target }) => {
  const { name, files } = target as HTMLInputElement;
  if (name === 'dither' || name === 'threshold') convertPicture();
  if (files?.[0]) openFile(files[0]);
  else draw();
});
// The field is cleared, so that the same file can be opened again in another bit order.
field('file').addEventListener('click', () => (field('file').value = ''));
field('copy').addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(field('code').value);
    status.textContent = 'Copied.';
  } catch {
    field('code').select();
    status.textContent = 'This page may not use the clipboard. The array is selected: copy it from there.';
  }
});

addFont(Font.builtIn('5x7'));
addFont(Font.builtIn('6x13'));
convertPicture();
draw();
