import { expect } from 'chai';
import fc from 'fast-check';
import { Breakout } from 'gdk-elements/breakout';
import { play, snapshot } from '../../breakout/support.js';
import { catchWarnings, frames, takeClock } from '../../page.js';
import { fieldOf, loseGame, mountGame, placeGame, playUntil } from '../support.js';

const boxed = (width, height, more = '') =>
  `height="auto" style="width: ${width}px; height: ${height}px" ${more}`;

function sizeOf(element) {
  const { width, height } = fieldOf(element).window;
  return { width, height };
}

function expectShapeOfBox(element) {
  const [{ width, height }, field] = [sizeOf(element), fieldOf(element)];
  expect(height / width / (field.clientHeight / field.clientWidth)).to.be.closeTo(1, 0.02);
}

async function resize(element, width, height) {
  Object.assign(element.style, { width: `${width}px`, height: `${height}px` });
  await frames();
}

describe('<breakout-game height="auto">', () => {
  it('gives a waiting game the shape of any box', async () => {
    const element = await mountGame(boxed(300, 300));
    const side = fc.integer({ min: 150, max: 780 });
    for (const [width, height] of fc.sample(fc.tuple(side, side), { seed: 1, numRuns: 12 })) {
      await resize(element, width, height);
      expectShapeOfBox(element);
      expect([element.width, element.height]).to.eql([sizeOf(element).width, sizeOf(element).height]);
    }
  });

  it('is the game that the rules give for that size', async () => {
    takeClock();
    const element = await mountGame(boxed(320, 560, 'seed="4"'));
    const games = [element.game, new Breakout({ ...sizeOf(element), seed: 4 })];
    for (const game of games) play(game, 500, () => false);
    expect(snapshot(games[0])).to.equal(snapshot(games[1]));
  });

  it('has its shape when it is started at once, or set as people type it', async () => {
    takeClock();
    const warnings = catchWarnings();
    const element = placeGame('style="width: 300px; height: 600px"');
    element.height = ' Auto ';
    element.start();
    await frames();
    expectShapeOfBox(element);
    expect([element.state, warnings]).to.eql(['playing', []]);
  });

  it('keeps a width that the page set, ignores transforms, and makes room for a fine wall', async () => {
    expect(sizeOf(await mountGame(boxed(200, 436, 'width="320"')))).to.eql({ width: 320, height: 640 });
    expectShapeOfBox(await mountGame('height="auto" style="width: 200px; height: 500px; rotate: 90deg"'));
    const fine = await mountGame(boxed(700, 200, 'rows="150" columns="10"'));
    expectShapeOfBox(fine);
    expect(fine.game.bricks).to.have.length(1500);
  });

  it('takes its shape when it is first shown', async () => {
    const element = await mountGame(boxed(300, 600, 'hidden'));
    element.hidden = false;
    await frames();
    expectShapeOfBox(element);
  });

  it('keeps a running game in another box, and shares its best score with the next', async () => {
    const clock = takeClock();
    const element = await mountGame(boxed(300, 560, 'seed="1" balls="1"'));
    playUntil(clock, element, () => element.score);
    const [game, size, before] = [element.game, sizeOf(element), snapshot(element.game)];
    await resize(element, 700, 300);
    expect(element.game).to.equal(game);
    expect([sizeOf(element), snapshot(game)]).to.eql([size, before]);
    loseGame(clock, element);
    element.reset();
    await frames();
    expectShapeOfBox(element);
    expect(element.bestScore).to.equal(game.score);
    expect(JSON.parse(localStorage['breakout-game']).best).to.eql({
      'arcade normal balls=1 height=auto': game.score,
    });
  });

  it('is never taller than the window unless CSS says so', async () => {
    const element = await mountGame('height="auto" style="width: 3000px; max-width: none"');
    expect(element.offsetHeight).to.be.within(innerHeight * 0.85, innerHeight);
  });
});
