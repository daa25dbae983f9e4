/**
 * Thrown for a replay that is damaged, too long, too costly to check, newer than this release, or played under
 * other rules than expected.
 */
export class ReplayError extends Error {
  override name = 'ReplayError';
}

export function throwDamaged(cause: string): never {
  throw new ReplayError(`The replay is damaged: ${cause}.`);
}
