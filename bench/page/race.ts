import { median } from '../statistics.js';

const ROUNDS = 21;
const WARM_UP_ROUNDS = 3;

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
  const times = contestants.map((): number[] => []);
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    const input = prepare();
    for (let turn = 0; turn < contestants.length; turn++) {
      const index = (round + turn) % contestants.length;
      const start = performance.now();
      contestants[index](input);
      times[index].push(performance.now() - start);
    }
    await breathe();
  }
  return times.map((all) => median(all.slice(WARM_UP_ROUNDS)));
}
