import { Font, GC, Pixmap, type Drawable } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';

type Contents = string | Uint8Array;

const area = document.querySelector('#viewer gdk-drawing-area') as GdkDrawingArea;
const picker = document.querySelector('#viewer input') as HTMLInputElement;
const [status, problem] = document.querySelectorAll('#viewer p[role]');
const { window: win } = area;

function blank(width: number, height: number): void {
  area.setSize(width, height);
  win.clear();
}

function showXpm(contents: Contents): string {
  const { pixmap, mask, warnings } = Pixmap.fromXpm(contents);
  blank(pixmap.width, pixmap.height);
  win.drawPixmap(new GC(win, { clipMask: mask }), pixmap, 0, 0, 0, 0, -1, -1);
  return [`${pixmap.width} by ${pixmap.height} pixels`, ...warnings].join('; ');
}

function showXbm(contents: Contents): string {
  const stipple = Pixmap.fromXbm(contents);
  blank(stipple.width, stipple.height);
  win.drawRectangle(new GC(win, { foreground: 'gold', fill: 'stippled', stipple }), true, 0, 0, -1, -1);
  return `${stipple.width} by ${stipple.height} bits`;
}

/** Shows the font's Latin-1 glyphs, and last the one that stands in for those that it lacks. */
async function showFont(contents: Contents): Promise<string> {
  const font = await Font.register(contents);
  const cell = font.ascent + font.descent + 2;
  const draw = (target: Drawable, character: string, x: number, y: number): void =>
    target.drawString(
      font,
      area.whiteGc,
      x + (cell - font.stringWidth(character)) / 2,
      y + font.ascent,
      character,
    );
  const pixelsOf = (character: string): string => {
    const pixmap = new Pixmap(cell, cell);
    draw(pixmap, character, 0, 0);
    return pixmap.getImage(0, 0, cell, cell).data.join();
  };
  const lacking = pixelsOf('\uffff');
  const latin1 = Array.from({ length: 223 }, (_, i) => String.fromCharCode(33 + i));
  const glyphs = [...latin1.filter((character) => pixelsOf(character) !== lacking), '\uffff'];

  const columns = Math.ceil(Math.sqrt(1.5 * glyphs.length));
  blank((columns + 1) * cell, (Math.ceil(glyphs.length / columns) + 1) * cell);
  glyphs.forEach((character, i) =>
    draw(win, character, ((i % columns) + 0.5) * cell, (Math.floor(i / columns) + 0.5) * cell),
  );
  return font.name;
}

async function show(name: string, contents: Contents): Promise<void> {
  const showFile = /\.xpm$/i.test(name) ? showXpm : /\.xbm$/i.test(name) ? showXbm : showFont;
  status.textContent = problem.textContent = '';
  try {
    status.textContent = `${name}: ${await showFile(contents)}`;
  } catch (error) {
    win.clear();
    problem.textContent = `${name}: ${(error as Error).message}`;
  }
}

function showSample(name: string): void {
  picker.value = '';
  show(name, (document.getElementById(name) as HTMLScriptElement).text);
}

picker.addEventListener('change', async () => {
  const file = picker.files?.[0];
  if (file) show(file.name, new Uint8Array(await file.arrayBuffer()));
});
for (const button of document.querySelectorAll<HTMLButtonElement>('#viewer button')) {
  button.addEventListener('click', () => showSample(button.value));
}
showSample('planet.xpm');
