import { viewOf } from '../../element-kit/documents.js';

/**
 * Dispatches the GDK event that stands for the browser's event `cause`. If a listener cancels the GDK event, this
 * cancels `cause` too and returns true.
 */
export function dispatchInput(
  host: HTMLElement,
  cause: Event,
  type: string,
  detail: object,
  timeStamp = cause.timeStamp,
): boolean {
  // Each browser window has its own time origin, and the host may be moved to another window.
  const time = Math.round(timeStamp + viewOf(host).performance.timeOrigin - performance.timeOrigin);
  const isCancelled = !host.dispatchEvent(
    new CustomEvent(type, { detail: { ...detail, time }, cancelable: true }),
  );
  if (isCancelled) cancel(cause);
  return isCancelled;
}

/** Dispatches an event that has no `time` and cannot be cancelled. */
export function dispatch<Detail>(host: HTMLElement, type: string, detail: Detail): void {
  host.dispatchEvent(new CustomEvent(type, { detail }));
}

/** Cancels an event if that is possible. Browsers log a warning for an attempt that is not. */
export function cancel(event: Event): void {
  if (event.cancelable) event.preventDefault();
}
