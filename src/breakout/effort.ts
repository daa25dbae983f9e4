/**
 * A running count of the work that the rules have done. The count is the same on every machine, so a replay that
 * is too costly to check is refused everywhere or nowhere.
 */
export const effort = { units: 0 };

/**
 * What each kind of work adds to `effort`. One unit is about the work of looking at one cell of a wall.
 *
 * Stored replays depend on these weights. Raising one, or counting more work for the same game, could make a
 * replay that verifies today too costly.
 */
export const COST = {
  /** Giving one input of a replay to the game. */
  input: 20,
  /** Searching for a ball's next collision, and testing one obstacle during that search. */
  collisionSearch: 20,
  obstacle: 6,
  /** Moving one falling power-up for one tick. */
  drop: 10,
  /** Building a wall, and building each of its cells. */
  wall: 25_000,
  builtCell: 20,
  /** Handling one cell while listing all standing bricks, or while searching for some of them. */
  listedCell: 4,
  searchedCell: 1,
  /** Handling one row or one cell of the grid that finds the bricks behind steel. */
  reachRow: 10,
  reachCell: 4,
  /** Parsing one character of level text, and hashing one character of any text. */
  parsedCharacter: 6,
  hashedCharacter: 1,
} as const;

/** The most effort that a replay may take: `base` plus `perSecond` for each second played, and `total` at most. */
export const EFFORT_LIMITS = { base: 15e6, perSecond: 80e3, total: 150e6 } as const;
