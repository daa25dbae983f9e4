// Plays seeded games with seeded input. The records were made with these functions, so you may add to this file,
// but must not change what it already does.
import { Breakout } from 'gdk-elements/breakout';

const TICKS_PER_MARK = 500;

function dice(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export function fold(hash, value) {
  const text = JSON.stringify(value);
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

const box = ({ x, y, width, height }) => [x, y, width, height];

function gapToBall({ ballsInPlay, pad }) {
  const [lowest] = ballsInPlay.sort((a, b) => b.y - a.y);
  return lowest ? lowest.x + lowest.width / 2 - pad.x - pad.width / 2 : 0;
}

export const PLAYERS = {
  pointer(game, roll) {
    if (roll() < 0.05) game.launch();
    const { x, width } = game.pad;
    if (roll() < 0.6) game.aimAt(x + width / 2 + gapToBall(game) + (roll() - 0.5) * width);
  },
  keys(game, roll) {
    if (roll() < 0.05) game.launch();
    if (roll() < 0.3) return;
    const gap = gapToBall(game);
    if (Math.abs(gap) < game.pad.width / 3) game.stop();
    else if (gap < 0) game.goLeft();
    else game.goRight();
  },
  fidget(game, roll) {
    const calls = ['goLeft', 'goRight', 'stop', 'launch', 'pause', 'resume', 'resume', 'resume'];
    if (roll() < 0.1) game[calls[Math.floor(roll() * calls.length)]]();
    else if (roll() < 0.2) PLAYERS.pointer(game, roll);
  },
};

/** Plays a game and returns its checkpoints. Each has the score, level, balls and a hash of all ticks so far. */
export function marksOf({ options, player, ticks }) {
  const game = new Breakout(options);
  const roll = dice(fold(1, options.seed));
  const marks = [];
  for (let tick = 1, hash = 0, score = -1; tick <= ticks; tick++) {
    PLAYERS[player](game, roll);
    game.step();
    const drops = game.fallingPowerUps.map((drop) => [drop.kind, box(drop)]);
    hash = fold(hash, [game.state, box(game.pad), game.ballsInPlay.map(box), drops, game.activePowerUps]);
    if (score !== game.score)
      hash = fold(
        hash,
        game.bricks.map((brick) => [brick.kind, brick.hitsLeft, box(brick)]),
      );
    score = game.score;
    const isOver = game.state === 'game-over';
    if (isOver || tick % TICKS_PER_MARK === 0)
      marks.push(`${tick} ${score} ${game.level} ${game.ballsLeft} ${hash}`);
    if (isOver) break;
  }
  return marks;
}

const RULES = [
  {},
  { difficulty: 'easy' },
  { difficulty: 'hard', balls: 9 },
  { rows: 2, columns: 4, balls: 30, ballSpeed: 30, padSpeed: 60 },
  { rows: 12, columns: 24, spacing: 0, powerUps: 'all' },
  { width: 320, height: 560, rows: 3, columns: 6 },
  { width: 1200, height: 300, padWidth: 300, padSlope: 0 },
  { totalRows: 12, startRow: 6, rows: 3, spacing: 7, padSlope: 140 },
  { ballSpeed: 22.5, padSpeed: 33.3, hitAcceleration: 2.25, levelAcceleration: 3, rows: 1 },
  { text: '404', powerUps: 'multi pierce' },
  { text: 'Café, déjà vu!', width: 800, powerUps: ['wide', 'slow', 'sticky', 'life'] },
  { levels: '= Kite\n..yy..\n.o23o.\n#.rr.#\n\n= Bar\ngcbpw9', powerUps: 'none', balls: 12 },
  { text: 'GO', levels: 'r.r\n.2.', ballSpeed: 40, padWidth: 200 },
  { rows: 3, columns: 5, ballSpeed: 90, padWidth: 600, padSlope: 80 },
];

/** Each set of rules in both modes, with the players taking turns. */
export const GAMES = ['arcade', 'classic', 'arcade'].flatMap((mode, round) =>
  RULES.map((rules, index) => ({
    options: { mode, ...rules, seed: index % 4 ? 100 * round + index : `seed ${round} ${index}` },
    player: Object.keys(PLAYERS)[(index + round) % 3],
    ticks: mode === 'classic' ? 5000 : 12_000,
  })),
);

/** Takes a random upgrade, and aims at whole pixels a few times a second, which keeps its replays short. */
PLAYERS.chooser = (game, roll) => {
  const { offers } = game;
  if (offers.length) game.choose(offers[Math.floor(roll() * offers.length)]);
  if (roll() < 0.05) game.launch();
  const { x, width } = game.pad;
  if (roll() < 0.2) game.aimAt(Math.round(x + width / 2 + gapToBall(game) + ((roll() - 0.5) * width) / 2));
};

const QUEST_RULES = [
  {},
  { difficulty: 'easy', balls: 20 },
  { difficulty: 'hard', balls: 20 },
  { width: 394, height: 609, balls: 20 },
  { width: 887, height: 271, balls: 20 },
  { powerUps: 'none', lastLevel: 3, padWidth: 120 },
  { powerUps: 'laser net bomb', rows: 6, columns: 8, ballSpeed: 22.5 },
  { text: 'Hi', levels: 'a: #ff8800\na*?\n#2#', pictures: 'rg\nbp', balls: 9 },
  // These walls fall quickly, so that a short game takes every upgrade.
  { levels: 'r*?r\n\n'.repeat(20), lastLevel: 20, balls: 40 },
];

export const QUESTS = QUEST_RULES.map((rules, index) => ({
  options: { mode: 'quest', ...rules, seed: index % 4 ? 700 + index : `2031-04-0${index + 1}` },
  player: index === 1 ? 'keys' : index === 6 ? 'fidget' : 'chooser',
  ticks: 15_000,
}));

/** The games whose replays are recorded: every quest, and a few games of the other modes. */
export const REPLAYED = [
  ...QUESTS,
  ...GAMES.filter((_, index) => index % 5 === 0).map((game) => ({ ...game, ticks: 1500 })),
];

/** What a player can see of a game, as plain data. */
export function summaryOf(game) {
  const { state, score, level, ballsLeft, won, combo, offers, upgrades } = game;
  const bricks = game.bricks.map((brick) => [brick.kind, brick.hitsLeft, box(brick)]);
  const field = fold(0, [box(game.pad), game.ballsInPlay.map(box), game.fallingPowerUps.map(box), bricks]);
  return { state, score, level, ballsLeft, won, combo, offers, upgrades, field };
}

/** Plays a game, and returns its replay with the state that the replay must lead to. */
export function replayOf({ options, player, ticks }) {
  const game = new Breakout(options);
  const roll = dice(fold(2, options.seed));
  for (let tick = 0; tick < ticks && game.state !== 'game-over'; tick++) {
    PLAYERS[player](game, roll);
    game.step();
  }
  return { options, replay: game.replay, summary: summaryOf(game) };
}
