import { Breakout, verifyReplay, type BreakoutOptions } from 'gdk-elements/breakout';
import { figure } from './report.js';
import type { Section } from './section.js';
import { median } from './statistics.js';

const MINUTES = 10;
const ROUNDS = 5;
const GAMES: Record<string, BreakoutOptions> = {
  quest: { mode: 'quest', lastLevel: 30 },
  arcade: {},
  classic: { mode: 'classic' },
  '10,000 bricks': { rows: 100, columns: 100 },
};

/** Records a game in which the pointer follows the lowest ball, swinging from one side of it to the other. */
function replayOf(options: BreakoutOptions): string {
  const game = new Breakout({ ...options, seed: 1, balls: 999 });
  for (let ms = 0; ms < MINUTES * 60_000 && game.state !== 'game-over'; ms += game.tickMs) {
    game.launch();
    const [{ x }] = game.ballsInPlay.sort((a, b) => b.y - a.y);
    game.aimAt(Math.round(x + 20 * Math.sin(ms / 700)));
    game.step();
  }
  return game.replay as string;
}

/** This section runs in Node, as a server would. */
export const replays: Section = async ({ report }) => {
  report.heading(`Verifying ${MINUTES} minutes of play by pointer, in Node`, '× real time', 'kB a minute');
  for (const [name, options] of Object.entries(GAMES)) {
    const replay = replayOf(options);
    const { gameMs } = verifyReplay(replay);
    const times = Array.from({ length: ROUNDS }, () => {
      const start = performance.now();
      verifyReplay(replay);
      return performance.now() - start;
    });
    report.row(name, figure(gameMs / median(times)), figure((replay.length * 60) / gameMs));
  }
};
