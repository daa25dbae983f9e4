/** Adds an event to a log, newest first. */
export function logEvent(log: Element, type: string, detail: object): void {
  const values = Object.entries(detail).filter(([, value]) => typeof value !== 'object');
  const line = `${type.padEnd(15)}${values.map((entry) => entry.join('=')).join(' ')}`;
  log.textContent = [line, ...log.textContent.split('\n').slice(0, 49)].join('\n');
}
