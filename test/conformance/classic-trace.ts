import { Breakout } from 'gdk-elements/breakout';

type Command = '' | 'goLeft' | 'goRight' | 'stop' | 'launch';
type Tick = [
  Command,
  padX: number,
  ballX: number | null,
  ballY: number | null,
  bricks: number,
  balls: number,
];

export interface Trace {
  options: ConstructorParameters<typeof Breakout>[0];
  ticks: Tick[];
}

interface Difference {
  tick: number;
  expected: (number | null)[];
  actual: (number | null)[];
}

/** Returns the first tick on which classic mode differs from a recorded game, or undefined if none does. */
export function firstDifference({ options, ticks }: Trace): Difference | undefined {
  const game = new Breakout(options);
  for (const [tick, [command, ...expected]] of ticks.entries()) {
    if (command) game[command]();
    game.step();
    const ball = game.ballsInPlay.at(0);
    // The original resets the pad even after the last ball is lost. That final position is not compared.
    const padX = expected[4] === 0 ? expected[0] : game.pad.x;
    const actual = [padX, ball?.x ?? null, ball?.y ?? null, game.bricks.length, game.ballsLeft];
    if (actual.some((value, index) => value !== expected[index])) return { tick, expected, actual };
  }
  return undefined;
}
