import type { GameEvent } from '../breakout/world.js';
import { LEAVES_SHADOW, type GameDetail } from './events.js';
import type { RunningGame } from './play/running-game.js';

/** The page gets these events. The others matter only to the picture and the sound. */
const PUBLIC_EVENTS: GameEvent['type'][] = [
  'game-start',
  'game-pause',
  'game-resume',
  'game-over',
  'brick-hit',
  'ball-lost',
  'level-complete',
  'power-up',
  'upgrade',
];

/** Turns an event of the rules into the DOM event for the page. Returns null for an internal event. */
export function createPageEvent(
  event: GameEvent,
  { game, isHuman, finalReplay }: RunningGame,
): CustomEvent | null {
  const { type, ...fields } = event;
  if (!PUBLIC_EVENTS.includes(type)) return null;
  const { mode, difficulty } = game.world.rules;
  const detail: GameDetail = {
    score: game.score,
    level: game.level,
    ballsLeft: game.ballsLeft,
    mode,
    difficulty,
    seed: game.seed,
    autoplay: !isHuman,
    ...fields,
    ...(type === 'game-over' && { won: game.won, replay: finalReplay, results: game.results }),
    // The brick is copied, so that a listener cannot change the wall.
    ...(type === 'brick-hit' && { brick: { ...event.brick } }),
  };
  return new CustomEvent(type, { ...LEAVES_SHADOW, detail });
}
