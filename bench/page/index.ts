// The part of the benchmark that runs in the browser. `../browser.ts` calls these functions by name. SIMD is
// imported first, because it applies only to drawables that are created afterwards.
export { hasSimd } from './simd.js';
import 'gdk-elements';
import { HEADLINE_CASES, OTHER_CASES, PRESENTING_CASES, type Case } from './cases.js';

export {
  againstCanvas,
  againstCanvases,
  againstTenfold,
  drawPrepared,
  prepareCalls,
  warmUp,
} from './drawing.js';
export { playMinutes, startGame, timeBusyFrames, timeFrames, timeFramesBackToBack } from './game.js';
export { fillCharts, uniteRectangles } from './growth.js';
export { convertImages, longestBlock, photoFile } from './wall-image.js';
export { readXpms } from './xpm.js';

export function caseNames(): Record<'headline' | 'other' | 'presenting', string[]> {
  const names = (cases: Case[]): string[] => cases.map(({ name }) => name);
  return { headline: names(HEADLINE_CASES), other: names(OTHER_CASES), presenting: names(PRESENTING_CASES) };
}
