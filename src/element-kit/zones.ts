/** @keepNames These belong to zone.js. */
interface ZoneGlobals {
  Zone?: { root?: { run(action: () => void): void } };
}

/**
 * Runs `action` outside Angular's zone, if the page uses zone.js. Inside the zone, every frame, timer and listener that
 * `action` sets up would make Angular check the whole application, and the application would never become stable.
 */
export function outsideZone(action: () => void): void {
  const root = (globalThis as ZoneGlobals).Zone?.root;
  if (root) root.run(action);
  else action();
}
