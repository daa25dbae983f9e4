// Checks today's source against the record of each release. Names may be added, but nothing may be removed or changed.
import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import * as everything from 'gdk-elements';
import * as breakout from 'gdk-elements/breakout';
import * as game from 'gdk-elements/breakout-game';
import * as gdk from 'gdk-elements/gdk';
import * as area from 'gdk-elements/gdk-drawing-area';
import '../../src/global.ts';
import { mountGame, partOf } from '../breakout-game/support.js';
import { pretendTouchScreen, takeClock, until } from '../page.js';
import * as elements from './elements.js';
import { marksOf, summaryOf } from './games.js';

const RELEASES = ['3025239', '072a1dd'];

const MODULES = {
  '.': everything,
  './gdk': gdk,
  './gdk-drawing-area': area,
  './breakout': breakout,
  './breakout-game': game,
};

/** Lists the names that `recorded` has and `now` lacks. Both are nested tables that end in lists of names. */
function lost(recorded, now, path = '') {
  if (!now) return [path];
  if (Array.isArray(recorded))
    return recorded.filter((name) => !now.includes(name)).map((name) => `${path} ${name}`);
  return Object.keys(recorded).flatMap((key) => lost(recorded[key], now[key], `${path} ${key}`));
}

const checked = new Set();

/** Later records repeat most cases of earlier ones. A case with the same result is checked only once. */
function isNew(...recorded) {
  const text = JSON.stringify(recorded);
  return !checked.has(text) && !!checked.add(text);
}

for (const release of RELEASES) {
  const record = await (await fetch(`/test/released/records/${release}.json`)).json();

  describe(`release ${release}`, () => {
    it('keeps its entries, exports and members', async () => {
      expect(lost(record.declared, await executeServerCommand('declared-names'))).to.eql([]);
    });

    it('has each exported value at run time, and those of gdk in the global', () => {
      for (const [entry, module] of [...Object.entries(MODULES), ['./gdk', globalThis.Gdk]]) {
        const values = Object.entries(record.declared[entry]).filter(([, names]) =>
          names.includes('(value)'),
        );
        expect(Object.keys(module)).to.include.members(values.map(([name]) => name));
      }
    });

    for (const name of elements.NAME_LISTS.filter((name) => record[name] && isNew(name, record[name]))) {
      it(`keeps its ${name}`, async () => expect(lost(record[name], await elements[name]())).to.eql([]));
    }

    for (const { marks, ...played } of record.games.filter((each) => isNew(each))) {
      it(`plays ${JSON.stringify(played)} the same`, () => expect(marksOf(played)).to.eql(marks));
    }

    for (const [attributes, demo] of Object.entries(record.demos).filter((each) => isNew(each))) {
      it(`autoplays ${attributes} the same`, async () =>
        expect(await elements.demoOf(attributes)).to.equal(demo));
    }

    for (const { options, replay, summary } of record.replays ?? []) {
      it(`opens its replay of ${JSON.stringify(options)}`, () => {
        expect(summaryOf(breakout.Breakout.fromReplay(replay))).to.eql(summary);
        expect(breakout.verifyReplay(replay, options).score).to.equal(summary.score);
      });
    }

    for (const { attributes, isPhone, storage, summary, bestScore } of record.savedGames ?? []) {
      it(`restores its saved game of ${attributes}`, async () => {
        takeClock();
        if (isPhone) pretendTouchScreen();
        for (const [key, text] of Object.entries(storage)) localStorage.setItem(key, text);
        const element = await mountGame(attributes);
        await until(() => element.score);
        expect([summaryOf(element.game), element.bestScore]).to.eql([summary, bestScore]);
      });
    }

    it('opens its stored entry whole', async () => {
      const { text, best } = record.storedEntry;
      localStorage.setItem('breakout-game', text);
      for (const [attributes, score] of Object.entries(best))
        expect((await mountGame(attributes)).bestScore, attributes).to.equal(score);
      const element = await mountGame();
      partOf(element, 'menu-button').click();
      await element.updateComplete;
      const chosen = [...element.shadowRoot.querySelectorAll('label:has(:checked)')];
      expect(chosen.map((label) => label.textContent.trim())).to.include.members(['Large', 'Hard', 'On']);
    });
  });
}
