/** The public type `Labels` requires these names. Adding one here would break pages that have a complete table. */
const REQUIRED = {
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
  nextLevel: 'Next: level {level}',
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
  nextGame: 'Applies from the next game',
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

/** Every text that the game shows or speaks. Add new labels here. A name in braces is replaced with a number. */
export const ENGLISH = {
  ...REQUIRED,
  attract: 'Click or tap to play',
  getReady: 'Get ready',
  fullScreen: 'Full screen',
  exitFullScreen: 'Leave full screen',
  laser: 'Laser',
  net: 'Safety net',
  bomb: 'Exploding ball',
  mode: 'Game',
  arcade: 'Arcade',
  quest: 'Quest',
  questGoal: 'Clear {levels} levels to win',
  won: 'You won!',
  allCleared: 'Every level cleared',
  chooseUpgrade: 'Choose an upgrade',
  time: 'Time',
  bricks: 'Bricks',
  longestCombo: 'Best combo',
  watchReplay: 'Watch replay',
  replay: 'Replay',
  speed: 'Speed {speed}×',
  long: 'Long pad',
  longEffect: 'A wider pad',
  twin: 'Twins',
  twinEffect: 'One more ball at each launch',
  cannon: 'Cannon',
  cannonEffect: 'The pad fires at each bounce',
  magnet: 'Magnet',
  magnetEffect: 'Power-ups drift to the pad',
  lucky: 'Lucky',
  luckyEffect: 'More power-ups fall',
  lasting: 'Lasting',
  lastingEffect: 'Power-ups last longer',
  guard: 'Guard',
  guardEffect: 'A net in each level, but a narrower pad',
  spare: 'Spare ball',
  spareEffect: 'One more life',
  heavy: 'Heavy ball',
  heavyEffect: 'It smashes through its first brick',
  fuse: 'Fuses',
  fuseEffect: 'Three bombs in every wall',
  spark: 'Spark',
  sparkEffect: 'Every tenth brick of a combo explodes',
  calm: 'Calm',
  calmEffect: 'A slower ball, but fewer points',
  daring: 'Daring',
  daringEffect: 'More points, but a faster ball',
};

export type Labels = typeof ENGLISH;
/** The game's texts by name, for the `labels` property. The reference page lists every name with its English text. */
export type PageLabels = typeof REQUIRED & Partial<Labels>;

export function fillIn(label: string, values: Record<string, number>): string {
  return label.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? `${values[name]}` : whole,
  );
}

/** Reads the page's own texts from an object or from JSON. An invalid entry is reported and left out. */
export function labelsOf(given: unknown, report: (reason: string) => void): Partial<Labels> {
  const table: unknown = typeof given === 'string' ? JSON.parse(given) : given;
  if (!table || typeof table !== 'object') throw new TypeError('must be an object of texts, or its JSON');
  const labels: Partial<Labels> = {};
  for (const [name, text] of Object.entries(table)) {
    if (!Object.hasOwn(ENGLISH, name)) report(`"${name}" is not one of ${Object.keys(ENGLISH).join(', ')}`);
    else if (typeof text === 'string') labels[name as keyof Labels] = text;
    else if (text !== undefined) report(`"${name}" must be a string`);
  }
  return labels;
}
