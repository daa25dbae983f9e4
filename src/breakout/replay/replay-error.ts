/** A replay is damaged, too long, too costly to check, newer than this release, or played under other rules. */
export class ReplayError extends Error {
  override name = 'ReplayError';
}

export function throwDamaged(cause: string): never {
  throw new ReplayError(`The replay is damaged: ${cause}.`);
}
