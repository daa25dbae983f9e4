import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { BOTH_TAGS, pageWith, SCRIPT, visit } from '../support/browser.js';
import { project, TARBALL } from '../support/project.js';
import { runTool } from '../support/run.js';

const EVENTS = {
  'breakout-game':
    'ball-lost brick-hit config-error game-over game-pause game-resume game-start level-complete power-up upgrade',
  'gdk-drawing-area':
    'button-press button-release config-error configure enter-notify expose focus-change key-press key-release leave-notify motion-notify scroll-notify',
};

const namesOf = (items) => items.map(({ name }) => name).sort();

describe('package.json', () => {
  it('satisfies publint', () => runTool('publint', ['run', TARBALL, '--strict'], project.folder));
  it('satisfies attw', () => runTool('attw', [TARBALL, '--profile', 'esm-only'], project.folder));
});

describe('custom-elements.json', () => {
  const require = createRequire(project.path('index.js'));
  const modules = () =>
    require(`gdk-elements/${require('gdk-elements/package.json').customElements}`).modules;
  const elements = () => modules().flatMap(({ declarations }) => declarations);

  it('names both tags, in modules that ship', () => {
    assert.deepEqual(
      elements()
        .map(({ tagName }) => tagName)
        .sort(),
      Object.keys(EVENTS),
    );
    for (const { path } of modules()) assert.ok(existsSync(join(project.installed, path)), path);
  });

  for (const [tag, events] of Object.entries(EVENTS)) {
    const element = () => elements().find(({ tagName }) => tagName === tag);

    it(`lists the events of <${tag}>`, () => assert.equal(namesOf(element().events).join(' '), events));

    it(`lists the attributes that <${tag}> observes, and members that it has`, () =>
      visit(pageWith(SCRIPT + BOTH_TAGS), async (page) => {
        const observed = await page.$eval(tag, (element) => element.constructor.observedAttributes);
        assert.deepEqual(namesOf(element().attributes), observed.sort());
        const missing = (element, names) => names.filter((name) => !(name in element));
        assert.deepEqual(await page.$eval(tag, missing, namesOf(element().members)), []);
      }));

    it(`has no private members of <${tag}>`, () => {
      const isPrivate = ({ name, privacy = 'public', static: isStatic }) =>
        privacy !== 'public' || isStatic || /^[#_]|Callback$|^render$|^createRenderRoot$/.test(name);
      assert.notEqual(element().members.length, 0);
      assert.deepEqual(namesOf(element().members.filter(isPrivate)), []);
    });
  }
});
