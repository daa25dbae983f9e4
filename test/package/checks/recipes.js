import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { pageWith, visit } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { assertPlays, findArea, untilPixel } from '../support/elements.js';
import { project } from '../support/project.js';
import { recipe } from '../support/recipe.js';

describe("the manual's recipe", () => {
  it('for a plain script draws and plays', async () => {
    project.write('gdk-elements.min.js', readFileSync(`${project.installed}/dist/gdk-elements.min.js`));
    await visit(pageWith(recipe('Plain script', 'html')), async (page) => {
      await untilPixel(await findArea(page), 50, 50, '255,0,0');
      await assertPlays(page);
    });
  });

  it('for a bundler plays and hears events', async () => {
    const { script } = await bundle(recipe('Bundler', 'js'));
    await visit(pageWith(script), async (page) => {
      await assertPlays(page);
      assert.match(await page.title(), /^[1-9]\d* points$/);
    });
  });
});
