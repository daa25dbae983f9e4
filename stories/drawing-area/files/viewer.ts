import { Font, GC, Pixmap } from 'gdk-elements/gdk';
import type { GdkDrawingArea } from 'gdk-elements/gdk-drawing-area';

type Contents = string | ArrayBuffer;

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
  return [`${stipple.width} by ${stipple.height} bits`, ...stipple.warnings].join('; ');
}

/** Shows the font's first glyphs, in the order of Unicode. */
async function showFont(contents: Contents): Promise<string> {
  const font = await Font.register(contents);
  const cell = font.ascent + font.descent + 2;
  const glyphs: string[] = [];
  for (let code = 33; code <= 0xffff && glyphs.length < 384; code++)
    if (font.hasGlyph(String.fromCharCode(code))) glyphs.push(String.fromCharCode(code));

  const columns = Math.ceil(Math.sqrt(1.5 * glyphs.length)) || 1;
  blank((columns + 1) * cell, (Math.ceil(glyphs.length / columns) + 1) * cell);
  glyphs.forEach((character, i) => {
    const x = ((i % columns) + 1) * cell - font.stringWidth(character) / 2;
    win.drawString(font, area.whiteGc, x, (Math.floor(i / columns) + 0.5) * cell + font.ascent, character);
  });
  return [font.name, ...font.warnings].join('; ');
}

async function show(name: string, contents: Contents): Promise<void> {
  const showFile = /\.xpm$/i.test(name) ? showXpm : /\.(xbm|h)$/i.test(name) ? showXbm : showFont;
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
  if (file) show(file.name, await file.arrayBuffer());
});
for (const button of document.querySelectorAll<HTMLButtonElement>('#viewer button')) {
  button.addEventListener('click', () => showSample(button.value));
}
showSample('planet.xpm');
