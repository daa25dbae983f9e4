// Opens every page of the built Storybook in Chromium, and then each story's shown code as a file of its own.
import assert from 'node:assert/strict';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import type { IndexEntry, StoryIndex } from 'storybook/internal/types';
import { preview } from 'vite';
import { findChromium } from '../../scripts/find-chromium.mjs';
import {
  checkAccessible,
  checkFitsPhone,
  checkLinks,
  checkUniqueIds,
  countPictures,
  shownCode,
} from './page-checks.js';
import { drawWithFingers, drawWithMouseAndKeys, openAndSave } from './pixel-editor.js';
import { visit } from './visit.js';

const BUILD = 'storybook-static';

const index = JSON.parse(await readFile(join(BUILD, 'index.json'), 'utf8')) as StoryIndex;
const entries = Object.values(index.entries);
const stories = entries.filter(({ type }) => type === 'story');
assert(stories.length, `${BUILD} has no stories`);

const folder = await mkdtemp(join(tmpdir(), 'pasted-stories-'));
// This makes a new bundle, because dist may be older than the source that Storybook was built from.
await build({
  entryPoints: ['src/global.ts'],
  bundle: true,
  outfile: join(folder, 'dist/gdk-elements.min.js'),
});
const server = await preview({
  configFile: false,
  appType: 'mpa',
  build: { outDir: BUILD },
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await puppeteer.launch(await findChromium());
const page = await browser.newPage();

/** What the docs pages show, by story. */
const shown = new Map<string, { code: string; pictures: number }>();

function urlOf({ id, type }: IndexEntry): string {
  // The accessibility addon's own run of axe would collide with ours.
  return `${server.resolvedUrls?.local[0]}iframe.html?id=${id}&viewMode=${type}&globals=a11y.manual:!true`;
}

function checkDocs(docs: IndexEntry): Promise<void> {
  return visit(page, urlOf(docs), async () => {
    for (const { id } of stories.filter(({ title }) => title === docs.title)) {
      const selector = `:is(#story--${id}, #story--${id}--primary)`;
      await (await page.waitForSelector(`${selector} .example`))?.scrollIntoView();
      const pictures = await countPictures(page, selector);
      shown.set(id, { pictures, code: await shownCode(page, selector) });
    }
    await checkUniqueIds(page);
    await checkLinks(page, Object.keys(index.entries));
  });
}

/** A script that runs twice, or not at all, changes the number of pictures. */
function checkSamePictures({ id }: IndexEntry, pictures: number): void {
  const expected = shown.get(id)?.pictures;
  assert(pictures === expected, `${pictures} pictures, but ${expected} on the docs page`);
}

function checkStory(story: IndexEntry): Promise<void> {
  return visit(page, urlOf(story), async () => {
    checkSamePictures(story, await countPictures(page, '.example'));
    await checkAccessible(page);
    await checkFitsPhone(page);
  });
}

async function checkPasted(story: IndexEntry): Promise<void> {
  const code = shown.get(story.id)?.code;
  assert(code, 'no docs page shows its code');
  const file = join(folder, `${story.id}.html`);
  await writeFile(file, `<!doctype html><meta charset="utf-8">\n${code}`);
  await visit(page, pathToFileURL(file).href, async () => {
    checkSamePictures(story, await countPictures(page, 'body'));
  });
}

const tally = { passed: 0, failed: 0 };

async function report(name: string, check: Promise<void>): Promise<void> {
  try {
    await check;
    tally.passed++;
    console.log(`ok    ${name}`);
  } catch (error) {
    tally.failed++;
    console.log(`FAIL  ${name}\n${(error as Error).message.replace(/^/gm, '      ')}`);
  }
}

for (const docs of entries.filter(({ type }) => type === 'docs')) await report(docs.id, checkDocs(docs));
for (const story of stories) {
  await report(story.id, checkStory(story));
  await report(`${story.id}, pasted`, checkPasted(story));
}

const editor = pathToFileURL(join(folder, 'drawing-area--pixel-editor.html')).href;
for (const use of [drawWithMouseAndKeys, openAndSave, drawWithFingers])
  await report(
    `the pixel editor, ${use.name}`,
    visit(page, editor, () => use(page, folder)),
  );

await Promise.all([browser.close(), server.close(), rm(folder, { recursive: true })]);
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed ? 1 : 0;
