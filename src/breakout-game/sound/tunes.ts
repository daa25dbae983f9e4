import type { Breakout } from '../../breakout/breakout.js';
import type { GameEvent } from '../../breakout/world.js';

const PENTATONIC = [0, 2, 4, 7, 9, 12, 14, 16, 19, 21, 24];

/** The wave form, the length of each note in seconds, and the notes in semitones above middle C. */
export type Tune = [OscillatorType, number, ...number[]];

const TUNES: Partial<Record<GameEvent['type'], Tune>> = {
  'pad-bounce': ['square', 0.07, -5],
  'wall-bounce': ['triangle', 0.05, 0],
  'power-up': ['square', 0.05, 12, 16, 19, 24],
  'ball-lost': ['triangle', 0.12, 0, -4, -9],
  'level-complete': ['square', 0.1, 7, 12, 16, 19, 16, 24],
  'game-over': ['sawtooth', 0.2, -5, -8, -12, -17],
  'net-bounce': ['triangle', 0.06, -5, 7],
  'steel-crumble': ['sawtooth', 0.04, -20, -24],
  shot: ['triangle', 0.02, 31, 24],
  explosion: ['sawtooth', 0.05, -14, -23, -19, -29],
  lightning: ['sawtooth', 0.025, 36, 22, 31, 14],
  upgrade: ['triangle', 0.08, 7, 12, 19],
};
const FANFARE: Tune = ['square', 0.14, 7, 12, 16, 19, 19, 16, 19, 24, 24, 24];

export function tuneOf(event: GameEvent, { combo, won }: Breakout): Tune | undefined {
  if (won && event.type !== 'brick-hit') return event.type === 'game-over' ? FANFARE : undefined;
  if (event.type !== 'brick-hit') return TUNES[event.type];
  if (event.brick.hitsLeft) return ['triangle', 0.05, event.brick.kind === '#' ? 30 : 19];
  // Each brick of a combo sounds a step higher, and a long combo repeats the top octave.
  const step = combo > PENTATONIC.length ? 6 + ((combo - 2) % 5) : Math.max(combo - 1, 0);
  return ['square', 0.06, 7 + PENTATONIC[step]];
}
