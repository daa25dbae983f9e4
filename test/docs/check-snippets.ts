// Runs each html and js snippet of the manual in a blank page, against the built package.
import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { launch, type Browser } from 'puppeteer-core';
import { findChromium } from '../../scripts/find-chromium.mjs';

/** The recipes in docs/frameworks.md need a project around them, so test/package runs those. */
const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter(
  (path) => path.endsWith('.md') && path !== 'docs/frameworks.md',
);
const SCRIPT = 'dist/gdk-elements.min.js';

/** Waits for the page to settle, and gives the tags of our elements that show fewer than two colours. */
const FIND_BLANK = `new Promise((resolve) => setTimeout(resolve, 300)).then(() =>
  [...document.querySelectorAll('breakout-game, gdk-drawing-area')]
    .filter(({ shadowRoot: root }) => {
      const canvas = (root.querySelector('gdk-drawing-area')?.shadowRoot ?? root).querySelector('canvas');
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(data.buffer)).size < 2;
    })
    .map(({ localName }) => localName))`;

async function bundle(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return `(async () => {\n${outputFiles[0].text}\n})()`;
}

async function faultsOf(browser: Browser, language: string, source: string): Promise<string[]> {
  const faults: string[] = [];
  const page = await browser.newPage();
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('console', (message) => {
    if (['warn', 'error'].includes(message.type())) faults.push(message.text());
  });
  try {
    if (language === 'html') {
      await page.addScriptTag({ path: SCRIPT });
      await page.setContent(source.replace(`<script src="${SCRIPT}"></script>`, ''));
    } else {
      await page.evaluate(await bundle(source));
    }
    faults.push(...((await page.evaluate(FIND_BLANK)) as string[]).map((tag) => `<${tag}> drew nothing`));
  } catch (error) {
    faults.push(String(error));
  }
  await page.close();
  return faults;
}

const browser = await launch(await findChromium());
let [passed, failed] = [0, 0];
for (const path of PAGES) {
  const text = readFileSync(path, 'utf8');
  for (const { 1: language, 2: source, index } of text.matchAll(/^```(html|js)\n(.*?)^```/gms)) {
    const faults = await faultsOf(browser, language, source);
    for (const fault of faults) console.log(`${path}:${text.slice(0, index).split('\n').length}: ${fault}`);
    if (faults.length) failed++;
    else passed++;
  }
}
await browser.close();
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
