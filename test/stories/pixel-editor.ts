// Uses the pixel editor as a visitor does, and reads the picture from the files that it saves.
import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { ElementHandle, KeyInput, MouseButton, Page, TouchHandle } from 'puppeteer-core';
import { Pixbuf, toPng } from '../../src/gdk/index.js';

type Place = [x: number, y: number];

/** Transparent, the first colour, and black. */
const LETTERS: Record<number, string | undefined> = { 0: '.', 0xff5470ff: 'r', 0xff: 'k' };
const [COLUMNS, ROWS] = [6, 4];

const textOf = (page: Page, selector: string): Promise<string> =>
  page.$eval(selector, (node) => node.textContent);
const zoomOf = async (page: Page): Promise<number> =>
  parseInt((await textOf(page, '.foot code')).split('·')[1]) / 100;

/** The file that a button would download. */
async function saved(page: Page, button: string): Promise<number[]> {
  await page.evaluate(`window.saving = new Promise((resolve) => {
    HTMLAnchorElement.prototype.click = function () { resolve(this.href); };
  }), 0`);
  await page.click(`[name=${button}]`);
  return page.evaluate('saving.then(fetch).then((file) => file.bytes()).then(Array.from)') as Promise<
    number[]
  >;
}

async function expectPicture(page: Page, sketch: string): Promise<void> {
  const pixbuf = await Pixbuf.decode(await saved(page, 'savePng'));
  const rowAt = (y: number): string =>
    Array.from({ length: pixbuf.width }, (_, x) => LETTERS[pixbuf.getPixel(x, y) as number] ?? '?').join('');
  assert.equal(Array.from({ length: pixbuf.height }, (_, y) => rowAt(y)).join(' '), sketch);
}

/** Starts a small picture, and returns a function that finds each of its pixels on the page. */
async function startBlank(page: Page): Promise<(x: number, y: number) => Place> {
  await page.waitForSelector('.palette button');
  await page.locator('[name=columns]').fill(String(COLUMNS));
  await page.locator('[name=rows]').fill(String(ROWS));
  await page.click('[name=blank]');
  await page.evaluate('scrollTo(0, 0)');
  const zoom = await zoomOf(page);
  const box = await page.$eval('.view', (view) => view.getBoundingClientRect().toJSON() as DOMRect);
  return (x, y) => [
    box.x + box.width / 2 + (x + 0.5 - COLUMNS / 2) * zoom,
    box.y + box.height / 2 + (y + 0.5 - ROWS / 2) * zoom,
  ];
}

export async function drawWithMouseAndKeys(page: Page): Promise<void> {
  const { mouse, keyboard } = page;
  const at = await startBlank(page);
  const drag = async (button: MouseButton, first: Place, ...rest: Place[]): Promise<void> => {
    await mouse.move(...first);
    await mouse.down({ button });
    for (const place of rest) await mouse.move(...place);
    await mouse.up({ button });
  };
  const holding = async (key: KeyInput, action: () => Promise<void>): Promise<void> => {
    await keyboard.down(key);
    await action();
    await keyboard.up(key);
  };

  await drag('left', at(0, 0), at(2, 0), at(2, 9));
  await expectPicture(page, 'rrr... ..r... ..r... ..r...');
  await page.click('[aria-label="#000000"]');
  await keyboard.press('f');
  await drag('left', at(0, 2));
  await keyboard.press('l');
  await drag('left', at(3, 0), at(3, 3), at(5, 2));
  await expectPicture(page, 'rrrk.. kkr.k. kkr..k kkr...');

  await holding('Alt', () => drag('left', at(0, 0)));
  await keyboard.press('p');
  await drag('right', at(0, 3), at(2, 3));
  await keyboard.press('ArrowRight');
  await holding('Space', () => keyboard.press('ArrowRight'));
  await expectPicture(page, 'rrrk.. kkr.k. kkr..k ...rr.');

  for (const key of ['z', 'z', 'y'] as const) await holding('Control', () => keyboard.press(key));
  await mouse.move(...at(5, 0));
  await mouse.down();
  await keyboard.press('Escape');
  await mouse.up();
  await expectPicture(page, 'rrrk.. kkr.k. kkr..k ......');

  await page.focus('[name=pen]');
  await keyboard.press('ArrowRight');
  await drag('left', at(5, 3));
  await expectPicture(page, 'rrrk.. kkr.k. kkr.rr ....rr');
  await page.click('[name=undo]');

  await mouse.click(...at(0, 0), { button: 'middle' });
  const zoom = await zoomOf(page);
  await mouse.wheel({ deltaY: 100 });
  await page.waitForFunction(`!document.querySelector('.foot code').textContent.includes(' ${zoom}00%')`);
  assert((await zoomOf(page)) < zoom, 'the wheel zooms out');

  await page.reload();
  await page.waitForSelector('.palette button');
  await expectPicture(page, 'rrrk.. kkr.k. kkr..k ......');
}

export async function openAndSave(page: Page, folder: string): Promise<void> {
  await page.waitForSelector('.palette button');
  const open = async (name: string, contents: Uint8Array | string, role: string): Promise<string> => {
    await writeFile(join(folder, name), contents);
    await ((await page.$('[type=file]')) as ElementHandle<HTMLInputElement>).uploadFile(join(folder, name));
    await page.waitForSelector(`[role=${role}]:not(:empty)`);
    return textOf(page, `[role=${role}]`);
  };
  const data = [255, 84, 112, 255, 0, 0, 0, 0, 1, 2, 3, 4];
  await open('glass.png', await toPng({ width: 3, height: 1, data }), 'status');
  assert.deepEqual([...(await Pixbuf.decode(await saved(page, 'savePng'))).data], data);

  const xpm = Uint8Array.from(await saved(page, 'saveXpm'));
  assert.match(await textOf(page, '[role=status]'), /glass\.xpm.*PNG keeps/);
  assert.match(await open('cut.xpm', xpm.subarray(0, -8), 'alert'), /XPM line \d/);
  await expectPicture(page, 'r.?');
  assert.match(await open('wide.png', await toPng(new Pixbuf(2000, 1)), 'alert'), /not 2000 by 1/);
  await open('glass.xpm', xpm, 'status');
  await expectPicture(page, 'r..');
}

export async function drawWithFingers(page: Page): Promise<void> {
  await page.setViewport({ width: 360, height: 640, deviceScaleFactor: 2, isMobile: true, hasTouch: true });
  const at = await startBlank(page);
  const touch = (place: Place): Promise<TouchHandle> => page.touchscreen.touchStart(...place);
  const finger = await touch(at(1, 3));
  await finger.move(...at(1, 0));
  await finger.end();

  const zoom = await zoomOf(page);
  const [left, right] = [await touch(at(0, 1)), await touch(at(5, 1))];
  await left.move(...at(2, 1));
  await right.move(...at(4, 1));
  await right.end();
  await left.move(...at(3, 3));
  await left.end();
  assert((await zoomOf(page)) < zoom, 'a pinch zooms out');
  await expectPicture(page, '.r.... .r.... .r.... .r....');
}
