import assert from 'node:assert/strict';
import axe from 'axe-core';
import type { Page } from 'puppeteer-core';

const PHONE = { width: 360, height: 640 };

/** Waits until every canvas in `scope` is visible and has more than one colour. Returns their number. */
export async function countPictures(page: Page, scope: string): Promise<number> {
  const selector = `${scope} >>> canvas`;
  const deadline = Date.now() + page.getDefaultTimeout();
  for (;;) {
    const drawn = await page.$$eval(selector, (canvases) =>
      (canvases as HTMLCanvasElement[]).map((canvas) => {
        const box = canvas.getBoundingClientRect();
        const image = canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height);
        const pixels = new Uint32Array(image?.data.buffer ?? []);
        return box.width > 1 && box.height > 1 && pixels.some((pixel) => pixel !== pixels[0]);
      }),
    );
    if (drawn.length && drawn.every(Boolean)) return drawn.length;
    assert(
      Date.now() < deadline,
      `${drawn.filter(Boolean).length} of ${drawn.length} canvases in ${scope} have a picture`,
    );
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

export async function checkAccessible(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  const { violations } = (await page.evaluate('axe.run()')) as axe.AxeResults;
  const lines = violations.map(
    ({ id, nodes }) => `axe ${id}: ${nodes.map(({ target }) => target).join('; ')}`,
  );
  assert(!lines.length, lines.join('\n'));
}

export async function checkFitsPhone(page: Page): Promise<void> {
  await page.setViewport(PHONE);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert(width <= PHONE.width, `${width} pixels wide on a screen of ${PHONE.width}`);
}

/** Ids must be unique, because examples find their elements by id and share a docs page with its headings. */
export async function checkUniqueIds(page: Page): Promise<void> {
  const ids = await page.$$eval('[id]', (nodes) => nodes.map(({ id }) => id));
  const own = await page.$$eval('.example [id]', (nodes) => nodes.map(({ id }) => id));
  const repeated = own.filter((id) => ids.indexOf(id) !== ids.lastIndexOf(id));
  assert(!repeated.length, `ids used twice: ${repeated.join(', ')}`);
}

export async function checkLinks(page: Page, knownIds: string[]): Promise<void> {
  const links = await page.$$eval('a[href*="?path="]', (anchors) => anchors.map(({ href }) => href));
  const broken = links.filter((link) => !knownIds.some((id) => link.endsWith(`/${id}`)));
  assert(!broken.length, `links to no story: ${broken.join(', ')}`);
}

/** The code that a docs page shows under a story, as a visitor would copy it. */
export async function shownCode(page: Page, storySelector: string): Promise<string> {
  const block = `.sbdocs-preview:has(${storySelector})`;
  await page.$eval(`${block} + * .docblock-code-toggle`, (toggle) => {
    if (!toggle.matches('.docblock-code-toggle--expanded')) (toggle as HTMLElement).click();
  });
  await page.waitForSelector(`${block} pre .token`);
  return page.$eval(`${block} pre:has(.token)`, (code) => code.textContent);
}
