// Replays recorded games of the original Pascal program on the classic mode. README.md has the format.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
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

interface Trace {
  options: ConstructorParameters<typeof Breakout>[0];
  ticks: Tick[];
}

/** How many ticks agree before the first that does not. */
function replay({ options, ticks }: Trace): number {
  const game = new Breakout(options);
  for (const [tick, [command, ...expected]] of ticks.entries()) {
    if (command) game[command]();
    game.step();
    const ball = game.ballsInPlay.at(0);
    // The original moves the pad home even after the last ball; where it rests then is free.
    const padX = expected[4] === 0 ? expected[0] : game.pad.x;
    const actual = [padX, ball?.x ?? null, ball?.y ?? null, game.bricks.length, game.ballsLeft];
    if (actual.every((value, index) => value === expected[index])) continue;
    console.log(JSON.stringify({ options, tick, expected, actual }));
    return tick;
  }
  return ticks.length;
}

const file = readFileSync(new URL('classic-traces.json.gz', import.meta.url));
const traces = JSON.parse(gunzipSync(file).toString()) as Trace[];
const agreed = traces.reduce((sum, trace) => sum + replay(trace), 0);
const total = traces.reduce((sum, trace) => sum + trace.ticks.length, 0);
console.log(`${agreed}/${total} ticks agree`);
process.exitCode = agreed === total ? 0 : 1;
