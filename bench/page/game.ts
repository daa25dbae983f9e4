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

/** One frame's script: the frame's callbacks, and the rendering of any text that they change. */
async function frame(): Promise<void> {
  runFrame();
  await game.updateComplete;
}

/**
 * Plays as fast as it can, so with warm caches, and gives `onFrame` each frame's milliseconds of script.
 * Each frame is carried out on the canvas, as the browser would.
 */
async function hurry(frames: number, onFrame?: (ms: number) => void): Promise<void> {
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

/** Puts a game that plays itself alone in the page, and returns how many bricks it starts with. */
export async function startGame(settings: Partial<BreakoutGame>): Promise<number> {
  takeOverFrames();
  game = Object.assign(document.createElement('breakout-game'), { autoplay: true, storageKey: '' }, settings);
  document.body.replaceChildren(game);
  await game.updateComplete;
  await displayFrame();
  screen = screenOf(game.shadowRoot?.querySelector('gdk-drawing-area'));
  const bricks = game.game.bricks.length;
  await hurry(OPENING_FRAMES);
  if (game.state !== 'playing') throw new Error(`The game is ${game.state}, not playing.`);
  return bricks;
}

/** Milliseconds of script in each frame, at the display's pace, so with caches as cold as a player's. */
export async function timeFrames(count: number): Promise<number[]> {
  const times: number[] = [];
  let next = displayFrame();
  while (times.length < count) {
    await next;
    const start = realNow();
    await frame();
    // The game's own request is simulated, and a real one takes time.
    next = displayFrame();
    times.push(realNow() - start);
  }
  return times;
}

/** As `timeFrames`, but only of frames with nine balls and an explosion on show. It hurries past the others. */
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
    else await hurry(1);
  }
  return times;
}

export async function timeHurriedFrames(count: number): Promise<number[]> {
  const times: number[] = [];
  await hurry(count, (ms) => times.push(ms));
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
  // Real frames in between let the browser finish animations and drop what it holds for them.
  for (let second = 0; second < minutes * 60; second += 10) {
    await hurry(FRAMES_PER_MINUTE / 6);
    await displayFrame();
  }
  game.removeEventListener('brick-hit', countHit);
  if (!hits || !copiedPixels) throw new Error('The game did not play, or showed nothing.');
  return { copiedShare: copiedPixels / (frames * game.width * game.height), hits };
}
