import { viewOf } from '../../element-kit/documents.js';

/** Sends one of GDK's events for one of the browser's. If a listener cancels it, both are cancelled, and this is true. */
export function relay(host: HTMLElement, source: Event, type: string, detail: object): boolean {
  // Each window counts from its own start, and the host may move between them.
  const time = Math.round(source.timeStamp + viewOf(host).performance.timeOrigin - performance.timeOrigin);
  const isTaken = !host.dispatchEvent(
    new CustomEvent(type, { detail: { ...detail, time }, cancelable: true }),
  );
  if (isTaken && source.cancelable) source.preventDefault();
  return isTaken;
}

/** Sends an event that has no time and cannot be cancelled. */
export function announce<Detail>(host: HTMLElement, type: string, detail: Detail): void {
  host.dispatchEvent(new CustomEvent(type, { detail }));
}
