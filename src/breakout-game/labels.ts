/** Every text that the game shows or speaks. A name in braces is filled in. */
export const ENGLISH = {
  name: 'Breakout',
  help: 'Left and Right move the pad, Space launches the ball, P pauses.',
  score: 'Score',
  best: 'Best',
  level: 'Level',
  balls: 'Balls',
  clickToPlay: 'Click to play',
  tapToPlay: 'Tap to launch, drag to move',
  launch: 'Press Space or click to launch',
  keys: '← → or mouse to move · P to pause',
  classicKeys: '← → to move · ↓ to stop · P to pause',
  autoplay: 'Demo: click or tap to take over',
  levelNumber: 'Level {level}',
  levelComplete: 'Level {level} cleared!',
  timeBonus: 'Time bonus +{bonus}',
  ballLost: 'Ball lost, {balls} left',
  gameOver: 'Game over',
  finalScore: 'Score {score} · Best {best}',
  newBest: 'New best: {score}!',
  playAgain: 'Play again',
  pause: 'Pause',
  paused: 'Paused',
  resume: 'Resume',
  menu: 'Menu',
  close: 'Close',
  newGame: 'New game',
  stop: 'Stop game',
  size: 'Game size',
  small: 'Small',
  medium: 'Medium',
  large: 'Large',
  difficulty: 'Player level',
  easy: 'Easy',
  normal: 'Normal',
  hard: 'Hard',
  sound: 'Sound',
  off: 'Off',
  on: 'On',
  multi: 'More balls',
  wide: 'Wide pad',
  slow: 'Slow ball',
  sticky: 'Sticky pad',
  pierce: 'Piercing ball',
  life: 'Extra life',
};

export type Labels = typeof ENGLISH;

export function fillIn(label: string, values: Record<string, number>): string {
  return label.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? `${values[name]}` : whole,
  );
}

/** The page's texts over the English ones, from an object or its JSON. Throws for anything else. */
export function labelsOf(given: unknown): Labels {
  const table: unknown = typeof given === 'string' ? JSON.parse(given) : given;
  if (!table || typeof table !== 'object') throw new TypeError('must be an object of texts, or its JSON');
  const entries = Object.entries(table).filter(([, text]) => text !== undefined);
  for (const [name, text] of entries) {
    if (!Object.hasOwn(ENGLISH, name))
      throw new RangeError(`"${name}" is not one of ${Object.keys(ENGLISH).join(', ')}`);
    if (typeof text !== 'string') throw new TypeError(`"${name}" must be a string`);
  }
  return { ...ENGLISH, ...Object.fromEntries(entries) };
}
