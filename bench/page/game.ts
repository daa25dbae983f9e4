import type { BreakoutGame } from 'gdk-elements';
import { rasterise, screenOf } from './boards.js';
import { displayFrame, realNow, runFrame, takeOverFrames } from './frames.js';

const FRAMES_PER_MINUTE = 3600;
/** Long enough for the autopilot to launch the ball. */
const OPENING_FRAMES = 120;
/** An explosion shows for this long. */
const BLAST_MS = 320;

let game: BreakoutGame;
let screen: CanvasRenderingContext2D;
let copiedPixels = 0;

/** Runs the script of one frame: its callbacks, and the rendering of any text that they change. */
async function frame(): Promise<void> {
  runFrame();
  await game.updateComplete;
}

/**
 * Plays frames back to back, so the processor's caches stay warm. `onFrame` gets the milliseconds of script in each
 * frame. Each frame is rasterised, as it would be by the browser.
 */
async function playBackToBack(frames: number, onFrame?: (ms: number) => void): Promise<void> {
  for (let i = 0; i < frames; i++) {
    const start = realNow();
    await frame();
    onFrame?.(realNow() - start);
    rasterise(screen);
  }
}

function countCopies(context: CanvasRenderingContext2D): void {
  const drawImage = context.drawImage.bind(context) as (image: CanvasImageSource, ...box: number[]) => void;
  context.drawImage = (image: CanvasImageSource, ...box: number[]) => {
    copiedPixels += box[2] * box[3];
    drawImage(image, ...box);
  };
}

/** Replaces the page's content with an autoplaying game, and returns how many bricks it starts with. */
export async function startGame(settings: Partial<BreakoutGame>): Promise<number> {
  takeOverFrames();
  game = Object.assign(document.createElement('breakout-game'), { autoplay: true, storageKey: '' }, settings);
  document.body.replaceChildren(game);
  await game.updateComplete;
  await displayFrame();
  screen = screenOf(game.shadowRoot?.querySelector('gdk-drawing-area'));
  const bricks = game.game.bricks.length;
  await playBackToBack(OPENING_FRAMES);
  if (game.state !== 'playing') throw new Error(`The game is ${game.state}, not playing.`);
  return bricks;
}

/**
 * Returns the milliseconds of script in each frame. Frames come at the display's pace, so the processor's caches
 * are as cold as they are for a real player.
 */
export async function timeFrames(count: number): Promise<number[]> {
  const times: number[] = [];
  let next = displayFrame();
  while (times.length < count) {
    await next;
    const start = realNow();
    await frame();
    // The game's own frame request is simulated, so the time of a real request is included here.
    next = displayFrame();
    times.push(realNow() - start);
  }
  return times;
}

/** Like `timeFrames`, but it times only frames that show nine balls and an explosion, and skips the others. */
export async function timeBusyFrames(count: number): Promise<number[]> {
  const times: number[] = [];
  let blastAtMs = -Infinity;
  game.addEventListener(
    'brick-hit',
    ({ detail }) => detail.brick.kind === '*' && (blastAtMs = performance.now()),
  );
  for (let frames = 0; times.length < count; frames++) {
    if (frames > 30 * FRAMES_PER_MINUTE) throw new Error('The game is never busy.');
    const isBusy = game.game.ballsInPlay.length === 9 && performance.now() - blastAtMs < BLAST_MS;
    if (isBusy) times.push(...(await timeFrames(1)));
    else await playBackToBack(1);
  }
  return times;
}

export async function timeFramesBackToBack(count: number): Promise<number[]> {
  const times: number[] = [];
  await playBackToBack(count, (ms) => times.push(ms));
  return times;
}

/** Simulates play. Returns the mean share of the field copied to the screen in a frame, and the bricks hit. */
export async function playMinutes(minutes: number): Promise<{ copiedShare: number; hits: number }> {
  const frames = minutes * FRAMES_PER_MINUTE;
  let hits = 0;
  const countHit = (): number => hits++;
  if (!Object.hasOwn(screen, 'drawImage')) countCopies(screen);
  copiedPixels = 0;
  game.addEventListener('brick-hit', countHit);
  // Real frames in between let the browser finish CSS animations and free their memory.
  for (let second = 0; second < minutes * 60; second += 10) {
    await playBackToBack(FRAMES_PER_MINUTE / 6);
    await displayFrame();
  }
  game.removeEventListener('brick-hit', countHit);
  if (!hits || !copiedPixels) throw new Error('The game did not play, or showed nothing.');
  return { copiedShare: copiedPixels / (frames * game.width * game.height), hits };
}
