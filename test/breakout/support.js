import fc from 'fast-check';

export const centerOf = ({ x, width }) => x + width / 2;

/** Whether two rectangles overlap by more than a rounding error. */
export const overlap = (a, b) =>
  Math.min(a.x + a.width - b.x, b.x + b.width - a.x, a.y + a.height - b.y, b.y + b.height - a.y) > 1e-6;

/** A bot with no plan: it keeps the pad under the lowest ball. */
export function follow(game) {
  if (game.state === 'ready') game.launch();
  const [lowest] = game.ballsInPlay.sort((a, b) => b.y - a.y);
  if (lowest) game.aimAt(centerOf(lowest));
}

/** A bot that keeps the pad away from the ball. */
export function dodge(game) {
  game.launch();
  game.aimAt(centerOf(game.ballsInPlay[0]) < 300 ? 600 : 0);
}

/** Steps until `isDone` or for `seconds` of game time, and returns the seconds that it took. */
export function play(game, seconds, isDone, player = follow) {
  let ticks = 0;
  for (; ticks * game.tickMs < seconds * 1000 && !isDone(); ticks++) {
    player(game, ticks);
    game.step();
  }
  return (ticks * game.tickMs) / 1000;
}

export const snapshot = ({ state, score, level, ballsLeft, pad, ballsInPlay, bricks }) =>
  JSON.stringify({ state, score, level, ballsLeft, pad, ballsInPlay, bricks: bricks.length });

/** The kinds of the standing bricks, as one string for each row, without the gaps. */
export function kindsOf(game) {
  const rows = new Map();
  for (const { y, kind } of game.bricks) rows.set(y, (rows.get(y) ?? '') + kind);
  return [...rows.values()];
}

export const forAll = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 2001, numRuns });

/** A bot like `follow` that also takes the upgrade that `prefer` ranks highest. */
export const choosing = (prefer) => (game) => {
  const [offer] = game.offers.sort((a, b) => prefer(b) - prefer(a));
  if (offer) game.choose(offer);
  follow(game);
};
