// Checks the snippets of the README and the manual against the built package. It compiles every script under
// `strict`, and runs each html and js snippet in a blank page. Name pages as arguments to check only those.
import { build } from 'esbuild';
import { launch, type Browser } from 'puppeteer-core';
import { findChromium } from '../../scripts/find-chromium.mjs';
import { ALL_PAGES, readSnippets } from './snippets.js';
import { typeCheck } from './type-check.js';

/** The recipes in docs/frameworks.md and docs/loading.md need a project around them, so test/package runs those. */
const NOT_RUN_HERE = ['docs/frameworks.md', 'docs/loading.md'];
const SCRIPT = 'dist/gdk-elements.min.js';
/** A blank page has no folder to load from, so `SCRIPT` is added in place of the snippet's own tag. */
const OUR_SCRIPT_TAG = /<script src="dist\/(gdk-elements\.min|breakout-game\.loader)\.js"><\/script>/;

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

async function runSnippet(browser: Browser, language: string, source: string): Promise<string[]> {
  const faults: string[] = [];
  const page = await browser.newPage();
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('console', (message) => {
    if (['warn', 'error'].includes(message.type())) faults.push(message.text());
  });
  try {
    if (language === 'html') {
      await page.addScriptTag({ path: SCRIPT });
      await page.setContent(source.replace(OUR_SCRIPT_TAG, ''));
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

const pages = process.argv.length > 2 ? process.argv.slice(2) : ALL_PAGES;
const snippets = pages.flatMap(readSnippets);

const { checked, errors } = typeCheck(snippets);
for (const error of errors) console.log(error);
console.log(`${checked} scripts compiled, with ${errors.length} type errors`);

const browser = await launch(await findChromium());
let [passed, failed] = [0, 0];
for (const { page, line, language, source } of snippets) {
  if (NOT_RUN_HERE.includes(page) || !['html', 'js'].includes(language)) continue;
  const faults = await runSnippet(browser, language, source);
  for (const fault of faults) console.log(`${page}:${line}: ${fault}`);
  if (faults.length) failed++;
  else passed++;
}
await browser.close();
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = errors.length || failed || !(passed + checked) ? 1 : 0;
