// Takes the README's screenshot of the built game and the demo's drawing area.
import { launch } from 'puppeteer-core';
import { findChromium } from './find-chromium.mjs';

const SEED = 5;
const PAGE = `
  <body style="display: flex; gap: 12px; margin: 12px; background: #0e1026">
    <breakout-game mode="quest" seed="${SEED}" storage-key=""></breakout-game>
    <div style="display: grid; gap: 12px; width: 376px">
      <breakout-game text="404" width="376" height="200" storage-key=""></breakout-game>
      <gdk-drawing-area id="sketch" fit background="#141733"></gdk-drawing-area>
    </div>
    <style>[text]::part(overlay) { display: none }</style>
  </body>`;

/** Plays the game until the field is busy, and then stops the page's frames. */
const PLAY = `
  const { game } = document.querySelector('breakout-game');
  const isLively = () => game.level > 2 && game.bricks.length > 55 && game.ballsInPlay.length > 1 && game.combo > 2;
  for (let tick = 0; tick < 1e5 && !isLively(); tick++) {
    game.launch();
    game.aimAt(game.ballsInPlay.sort((a, b) => b.y - a.y)[0].x + 5);
    game.step();
  }
  game.step = () => {};`;

const browser = await launch(await findChromium());
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1012, height: 460 });
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.setContent(PAGE);
  for (const path of ['dist/gdk-elements.min.js', 'demo/sketch.js']) await page.addScriptTag({ path });
  await page.evaluate(PLAY);
  await page.evaluate('new Promise((resolve) => setTimeout(resolve, 2000))');
  await page.screenshot({ path: 'docs/picture.png' });
} finally {
  await browser.close();
}
