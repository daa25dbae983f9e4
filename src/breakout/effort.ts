/**
 * A running count of the work that the rules have done. The count is the same on every machine, so a replay that
 * is too costly to check is refused everywhere or nowhere.
 */
export const effort = { units: 0 };

// What each kind of work adds to `effort`. One unit is about the work of looking at one cell of a wall.
//
// Stored replays depend on these weights. Raising one, or counting more work for the same game, could make a replay
// that verifies today too costly. They are separate constants so that a minifier can inline them.

/** Giving one input of a replay to the game. */
export const INPUT_COST = 20;
/** Searching for a ball's next collision. */
export const COLLISION_SEARCH_COST = 20;
/** Testing one obstacle during that search. */
export const OBSTACLE_COST = 6;
/** Moving one falling power-up for one tick. */
export const DROP_COST = 10;
/** Building a wall, not counting its cells. */
export const WALL_COST = 25_000;
/** Building one cell of a wall. */
export const BUILT_CELL_COST = 20;
/** Handling one cell while listing all standing bricks. */
export const LISTED_CELL_COST = 4;
/** Looking at one cell while searching for bricks. */
export const SEARCHED_CELL_COST = 1;
/** Handling one row of the grid that finds the bricks behind steel. */
export const REACH_ROW_COST = 10;
/** Handling one cell of that grid. */
export const REACH_CELL_COST = 4;
/** Parsing one character of level text. */
export const PARSED_CHARACTER_COST = 6;
/** Hashing one character of any text. */
export const HASHED_CHARACTER_COST = 1;

/** The most effort that a replay may have taken after this much game time: a base, an amount per second, and a cap. */
export const maxEffortAfter = (playedMs: number): number => Math.min(15e6 + (80e3 * playedMs) / 1000, 150e6);
