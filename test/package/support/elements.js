import assert from 'node:assert/strict';
import { painted, until } from './browser.js';

export const findGame = (frame) => frame.waitForSelector('breakout-game:defined');
export const findArea = (frame) => frame.waitForSelector('gdk-drawing-area:defined');

export const untilState = (game, state) => until(game, (game, state) => game.state === state, state);

/** Waits for a colour, as `red,green,blue`, on the area's visible canvas. */
export const untilPixel = (area, x, y, color) =>
  until(
    area,
    (area, x, y, color) => {
      // Chromium warns about a canvas that is read again and again, so this reads a copy.
      const copy = new OffscreenCanvas(1, 1).getContext('2d');
      copy.drawImage(area.shadowRoot.querySelector('canvas'), -x, -y);
      return copy.getImageData(0, 0, 1, 1).data.join() === `${color},255`;
    },
    x,
    y,
    color,
  );

/**
 * Checks, with a real mouse and keys, that the ball launches, the pad moves, a brick breaks and the picture
 * changes.
 */
export async function assertPlays(frame) {
  const game = await findGame(frame);
  const { keyboard } = game.frame.page();
  const canvas = await game.waitForSelector('>>> canvas');
  await painted(frame);
  const picture = await canvas.evaluate((canvas) => canvas.toDataURL());
  assert.equal(await game.evaluate((game) => getComputedStyle(game).display), 'inline-block', 'styles apply');

  await game.click();
  await untilState(game, 'playing');
  const padX = await game.evaluate(({ game }) => game.pad.x);
  await keyboard.down('ArrowLeft');
  await until(game, ({ game }, padX) => game.pad.x < padX, padX);
  await keyboard.up('ArrowLeft');
  await until(game, (game) => {
    // A ball may pass through a gap in the wall and be lost.
    if (game.state === 'ready') game.start();
    return game.score > 0;
  });
  await until(canvas, (canvas, picture) => canvas.toDataURL() !== picture, picture);
}

/** Checks that what an `expose` listener draws with the global `Gdk` reaches the screen. */
export async function assertDraws(frame) {
  const area = await findArea(frame);
  await area.evaluate((area) => {
    const { GC, Pixmap, Region, Font } = globalThis.Gdk;
    const { pixmap, mask } = Pixmap.fromXpm(['2 1 2 1', 'x c blue', '. c None', 'x.']);
    const red = new GC(area.window, { foreground: 'red' });
    red.setClipRegion(Region.rectangle({ x: 0, y: 0, width: 10, height: 10 }));
    const masked = new GC(area.window, { clipMask: mask });
    area.addEventListener('expose', () => {
      area.window.drawRectangle(area.whiteGc, true, 0, 0, -1, -1);
      area.window.drawString(Font.load('fixed'), area.blackGc, 20, 40, 'GDK');
      area.window.drawRectangle(red, true, 0, 0, -1, -1);
      area.window.drawPixmap(masked, pixmap, 0, 0, 0, 0, -1, -1);
    });
  });
  await untilPixel(area, 0, 0, '0,0,255');
  await untilPixel(area, 1, 0, '255,0,0');
  await untilPixel(area, 10, 0, '255,255,255');
}

export async function assertBothWork(frame) {
  await assertDraws(frame);
  await assertPlays(frame);
}
