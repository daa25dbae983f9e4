import { median } from '../statistics.js';

/** A stage lasts until both are reached, so quick cases get many rounds. */
interface Stage {
  rounds: number;
  ms: number;
}

/** The optimising compiler works in the background, and needs time as well as calls. */
const WARM_UP: Stage = { rounds: 3, ms: 500 };
const MEASURING: Stage = { rounds: 21, ms: 1500 };

/** Lets the browser run its own tasks, so that they do not pile up. */
export const breathe = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/**
 * Each contestant's median time in milliseconds. In a round all get the same fresh input, and they take turns
 * to go first, so that a busy moment or a warm cache favours none of them.
 */
export async function race<Input>(
  prepare: () => Input,
  contestants: ((input: Input) => unknown)[],
): Promise<number[]> {
  async function run({ rounds, ms }: Stage): Promise<number[]> {
    const times = contestants.map((): number[] => []);
    for (let round = 0, end = performance.now() + ms; round < rounds || performance.now() < end; round++) {
      const input = prepare();
      for (let turn = 0; turn < contestants.length; turn++) {
        const index = (round + turn) % contestants.length;
        const start = performance.now();
        contestants[index](input);
        times[index].push(performance.now() - start);
      }
      await breathe();
    }
    return times.map(median);
  }
  await run(WARM_UP);
  return run(MEASURING);
}
