import { bufferedCanvasBoard, canvasBoard, gdkBoard, type Board } from './boards.js';
import { ALL_CASES, type Case } from './cases.js';
import { yieldToBrowser, timeInTurns } from './timing.js';
import { HEIGHT, randomColor, randomSpots, WIDTH } from './spots.js';

/** How much one timed round draws. */
export interface Load {
  callsPerFlush: number;
  flushes: number;
}

const gdk = gdkBoard(WIDTH, HEIGHT);
const canvas = canvasBoard(WIDTH, HEIGHT);
const buffered = bufferedCanvasBoard(WIDTH, HEIGHT);
const tenfold = gdkBoard(1875, 1280);

function caseNamed(name: string): Case {
  const found = ALL_CASES.find((which) => which.name === name);
  if (!found) throw new Error(`There is no case "${name}".`);
  return found;
}

/** Nanoseconds per call on each board. */
async function timeOn(boards: Board[], which: Case, { callsPerFlush, flushes }: Load): Promise<number[]> {
  const times = await timeInTurns(
    () => {
      const color = randomColor();
      return {
        draws: boards.map((board) => board.prepare(which, color)),
        batches: Array.from({ length: flushes }, () => randomSpots(callsPerFlush, which.size)),
      };
    },
    boards.map((board, index) => ({ draws, batches }) => {
      for (const spots of batches) {
        draws[index](spots);
        board.flush();
      }
    }),
  );
  return times.map((ms) => (ms * 1e6) / (callsPerFlush * flushes));
}

/**
 * Checks that both sides draw about the same amount, so that neither wins by doing less. Antialiasing spreads the
 * colour over more pixels, but does not change its sum.
 */
function checkSameWork(which: Case, other: Board, calls: number): void {
  const spots = randomSpots(calls, which.size);
  const [ours, theirs] = [gdk, other].map((board) => {
    board.clear();
    board.prepare(which, '#ffffff')(spots);
    board.flush();
    const { data } = board.screen.getImageData(0, 0, WIDTH, HEIGHT);
    return data.reduce((red, byte, index) => (index % 4 ? red : red + byte), 0);
  });
  if (!(ours < 1.5 * theirs && theirs < 1.5 * ours))
    throw new Error(`"${which.name}" puts ${ours} of ink on our canvas, and ${theirs} on the other.`);
}

/** Runs every case once. Code that has seen only one kind of call would be faster than it is in a real page. */
export async function warmUp(): Promise<void> {
  for (const which of ALL_CASES) {
    for (const board of [gdk, tenfold, canvas]) {
      board.prepare(which, randomColor())(randomSpots(200, which.size));
      board.flush();
    }
    await yieldToBrowser();
  }
}

/** Nanoseconds per call: ours, then Canvas 2D's. */
export function againstCanvas(name: string, load: Load): Promise<number[]> {
  checkSameWork(caseNamed(name), canvas, 5);
  return timeOn([gdk, canvas], caseNamed(name), load);
}

/** Nanoseconds per call: ours, Canvas 2D's, and that of a Canvas 2D with a back buffer. */
export function againstCanvases(name: string, load: Load): Promise<number[]> {
  for (const other of [canvas, buffered]) checkSameWork(caseNamed(name), other, 1);
  return timeOn([gdk, canvas, buffered], caseNamed(name), load);
}

/** Returns nanoseconds per call on the usual window, and at the same places on one with ten times the area. */
export function againstTenfold(name: string, load: Load): Promise<number[]> {
  return timeOn([gdk, tenfold], caseNamed(name), load);
}

let repeat: () => void;

/** Prepares and warms up a case, so that `drawPrepared` does nothing but the drawing calls. */
export async function prepareCalls(name: string, calls: number): Promise<void> {
  const which = caseNamed(name);
  const draw = gdk.prepare(which, randomColor());
  const spots = randomSpots(calls, which.size);
  repeat = () => draw(spots);
  for (let i = 0; i < 5; i++) {
    repeat();
    await yieldToBrowser();
  }
  // Otherwise a frame would still be pending, and its work would be counted.
  gdk.flush();
}

export function drawPrepared(): void {
  repeat();
}
