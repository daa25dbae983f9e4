import { median } from '../statistics.js';

/** A stage lasts for at least this many rounds and this many milliseconds, so fast cases get many rounds. */
interface Stage {
  rounds: number;
  ms: number;
}

/** The optimising compiler works in the background, and needs time as well as calls. */
const WARM_UP: Stage = { rounds: 3, ms: 500 };
const MEASURING: Stage = { rounds: 21, ms: 1500 };

/** Lets the browser run its own tasks, so that they do not pile up. */
export const yieldToBrowser = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/**
 * Returns each function's median time in milliseconds. In each round, all functions get the same new input. They
 * take turns to go first, so that a busy moment or a warm cache favours none of them.
 */
export async function timeInTurns<Input>(
  prepare: () => Input,
  functions: ((input: Input) => unknown)[],
): Promise<number[]> {
  async function run({ rounds, ms }: Stage): Promise<number[]> {
    const times = functions.map((): number[] => []);
    for (let round = 0, end = performance.now() + ms; round < rounds || performance.now() < end; round++) {
      const input = prepare();
      for (let turn = 0; turn < functions.length; turn++) {
        const index = (round + turn) % functions.length;
        const start = performance.now();
        functions[index](input);
        times[index].push(performance.now() - start);
      }
      await yieldToBrowser();
    }
    return times.map(median);
  }
  await run(WARM_UP);
  return run(MEASURING);
}
