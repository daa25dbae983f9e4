import type { BreakoutGame } from 'gdk-elements/breakout-game';

/** Steel encloses the only brick of this level, so the level counts as cleared after one tick. */
const SKIPPED_LEVEL = 'r\n#\n\n';
const SHEETS = { wide: [360, 240], upright: [200, 330] };

function questAt(level: number, seed: number, [width, height]: number[]): BreakoutGame {
  const element = document.createElement('breakout-game');
  const levels = SKIPPED_LEVEL.repeat(level - 1);
  Object.assign(element, { mode: 'quest', seed, width, height, levels, storageKey: '', inert: true });
  const { game } = element;
  while (game.level < level) {
    // The `fuse` upgrade would put bombs into the picture.
    const upgrade = game.offers.find((offer) => offer !== 'fuse');
    if (upgrade) game.choose(upgrade);
    game.launch();
    game.step();
  }
  return element;
}

for (const [name, size] of Object.entries(SHEETS)) {
  const pictures = new Map<string, BreakoutGame>();
  for (let level = 1; level <= 10; level++) {
    for (let seed = 1; seed <= 16; seed++) {
      const element = questAt(level, seed, size);
      pictures.set(element.game.bricks.map(({ kind }) => kind).join(''), element);
    }
  }
  document.getElementById(name)?.append(...pictures.values());
}
