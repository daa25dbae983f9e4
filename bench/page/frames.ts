const nativeRequest = requestAnimationFrame.bind(globalThis);
const callbacks = new Map<number, FrameRequestCallback>();
let lastRequest = 0;

/** The real clock, which keeps running after `takeOverFrames`. */
export const realNow = performance.now.bind(performance);

let pageNow = 0;

/** From now on, frames and time pass for the page only in `runFrame`. */
export function takeOverFrames(): void {
  pageNow = performance.now();
  performance.now = () => pageNow;
  globalThis.requestAnimationFrame = (callback) => {
    callbacks.set(++lastRequest, callback);
    return lastRequest;
  };
  globalThis.cancelAnimationFrame = (request) => void callbacks.delete(request);
}

export const displayFrame = (): Promise<number> => new Promise(nativeRequest);

/** Runs one frame of a 60 Hz display. */
export function runFrame(): void {
  if (!callbacks.size) throw new Error('Nothing asked for a frame: the game has stopped.');
  pageNow += 1000 / 60;
  for (const [request, callback] of [...callbacks]) if (callbacks.delete(request)) callback(pageNow);
}
