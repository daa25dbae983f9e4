import { expect } from 'chai';
import { Breakout } from 'gdk-elements/breakout';
import { play, snapshot } from '../../breakout/support.js';
import { catchWarnings, expectOneReport, frames, record, takeClock } from '../../page.js';
import { fieldOf, mountGame, partOf, placeGame, textOf } from '../support.js';

const RULES = {
  mode: 'classic',
  width: 500,
  height: 300,
  rows: 7,
  columns: 13,
  spacing: 6,
  totalRows: 30,
  startRow: 12,
  balls: 2,
  ballSpeed: 21,
  padSpeed: 9,
  padWidth: 50,
  padSlope: 10,
  hitAcceleration: 3,
  levelAcceleration: 4,
  difficulty: 'hard',
  levels: 'r2r',
  text: 'HI',
  powerUps: 'multi',
  seed: 9,
};

function outcome(game) {
  game.goLeft();
  game.step();
  const start = JSON.stringify([game.bricks, game.pad]);
  play(game, 100, () => false);
  return start + snapshot(game);
}

describe('<breakout-game>: settings', () => {
  for (const [name, value] of Object.entries(RULES)) {
    const attribute = name.replace(/[A-Z]/g, '-$&').toLowerCase();
    it(`${attribute} reaches the rules as an attribute and as a property`, async () => {
      takeClock();
      const expected = outcome(new Breakout({ seed: 1, [name]: value }));
      expect(expected).not.to.equal(outcome(new Breakout({ seed: 1 })));
      for (const set of [
        (element) => element.setAttribute(attribute, value),
        (element) => (element[name] = value),
      ]) {
        const element = placeGame('seed="1" storage-key=""');
        element.start();
        set(element);
        expect([element[name], element.state]).to.eql([value, 'ready']);
        expect(outcome(element.game)).to.equal(expected);
      }
    });
  }

  it('goes back to the default when an attribute is removed', async () => {
    const element = await mountGame('rows="2" width="300"');
    element.removeAttribute('rows');
    element.removeAttribute('width');
    await frames();
    expect([element.rows, element.game.bricks.length, fieldOf(element).window.width]).to.eql([5, 50, 600]);
  });

  it('keeps the game when a change leaves the rules as they were', async () => {
    const element = await mountGame('rows="6"');
    const { game } = element;
    Object.assign(element, {
      rows: 6,
      columns: 10,
      mode: 'arcade',
      sound: true,
      labels: { score: 'Punkte' },
    });
    await frames();
    expect(element.game).to.equal(game);
  });

  it('reads attributes as people type them', async () => {
    const warnings = catchWarnings();
    const element = await mountGame(
      'rows=" 8 " columns="08" spacing="4px" balls="2.0" ball-speed="7,5" mode="Classic" sound="false"',
    );
    const { rows, columns, spacing, balls, ballSpeed, mode, sound } = element;
    expect([rows, columns, spacing, balls, ballSpeed, mode, sound]).to.eql([
      8,
      8,
      4,
      2,
      7.5,
      'classic',
      false,
    ]);
    expect(warnings).to.eql([]);
  });

  const BAD = [
    ['columns', 'many', '1 to 200'],
    ['rows', '1e9', '1 to 200'],
    ['spacing', '100', 'from 0 to 19'],
    ['mode', 'retro', 'arcade, classic'],
    ['levels', 'rxr', 'line 1, column 2'],
    ['sound', 'loud', 'true, false'],
    ['ball-sprite', 'a ball', 'XPM'],
    ['labels', '{oops', 'JSON'],
  ];
  for (const [attribute, value, allowed] of BAD) {
    it(`reports ${attribute}="${value}" once, and stays playable`, async () => {
      const warnings = catchWarnings();
      const element = placeGame(`${attribute}="${value}" balls="2"`);
      const heard = record(element.parentNode, 'config-error');
      await frames();
      element.padSpeed = 20;
      element.start();
      await frames();
      expectOneReport(heard, warnings, { attribute, value, allowed });
      expect([element.state, element.ballsLeft, element.game.bricks.length]).to.eql(['playing', 2, 50]);
    });
  }

  it('keeps the good labels beside a misspelt one', async () => {
    const warnings = catchWarnings();
    const element = await mountGame(`labels='{"scroe": "Punkte", "level": "Runde"}'`);
    expect(await textOf(element, 'hud'))
      .to.include('score 0')
      .and.include('runde 1');
    expect(warnings.join()).to.include('"scroe" is not one of');
  });

  it('shows labels and level titles as text', async () => {
    const element = await mountGame('levels="= <img src=x>\nrr"');
    element.labels = { score: '<i>Punkte</i>' };
    expect(await textOf(element, 'hud')).to.include('<i>punkte</i> 0');
    expect(await textOf(element, 'headline')).to.equal('<img src=x>');
    expect(partOf(element, 'frame').querySelector('img, .hud i')).to.equal(null);
  });
});
