// Keeps the best games of the daily quest in memory. It never trusts a score that is sent to it: it plays the
// replay again and takes the score from there.
import type { IncomingMessage } from 'node:http';
import { Breakout, ReplayError, verifyReplay } from 'gdk-elements/breakout';

const BOARD_SIZE = 10;
const MAX_NAME_LENGTH = 20;
/** This is enough for more than an hour of play with a pointer. */
const MAX_BODY_LENGTH = 1_000_000;
const DAY_MS = 24 * 60 * 60_000;

interface Entry {
  name: string;
  score: number;
  level: number;
  won: boolean;
  replay: string;
}

interface Board {
  day: string;
  entries: Entry[];
}

/** A request that is refused through the sender's fault. Its message can be shown to the player. */
class BadRequest extends Error {}

let boards: Board[] = [];
const outcomes = new WeakMap<Entry, string>();

/** Today's board, and then yesterday's. Yesterday's stays open because a game can run past midnight UTC. */
function openBoards(): Board[] {
  const now = Date.now();
  boards = [now, now - DAY_MS].map((time) => {
    const day = new Date(time).toISOString().slice(0, 10);
    return boards.find((board) => board.day === day) ?? { day, entries: [] };
  });
  return boards;
}

/**
 * Describes how a game ended, in order to recognise a game that is already on the board. Comparing the replays
 * would not do: a pause, a wait or a key press after the end changes the text, but not the game.
 */
function outcomeOf(replay: string): string {
  const { score, level, upgrades, bricks } = Breakout.fromReplay(replay);
  return JSON.stringify([score, level, upgrades, bricks]);
}

async function readJson(request: IncomingMessage): Promise<Record<string, unknown>> {
  // A form on another site cannot send this content type.
  if (!request.headers['content-type']?.toLowerCase().startsWith('application/json'))
    throw new BadRequest('Send JSON.');
  let body = '';
  for await (const chunk of request.setEncoding('utf8').iterator({ destroyOnReturn: false }))
    if ((body += chunk).length > MAX_BODY_LENGTH) throw new BadRequest('The game is too long.');
  try {
    return { ...JSON.parse(body) };
  } catch {
    throw new BadRequest('Send JSON.');
  }
}

/** Adds a game to the board of the day on which it began, and returns that board. */
function addEntry({ name, replay }: Record<string, unknown>): Board {
  if (typeof name !== 'string' || !name.trim() || [...name.trim()].length > MAX_NAME_LENGTH)
    throw new BadRequest(`A name must have 1 to ${MAX_NAME_LENGTH} characters.`);
  if (typeof replay !== 'string') throw new BadRequest('The replay must be text.');

  const { score, level, won, isOver, options } = verifyReplay(replay, { mode: 'quest' });
  const board = openBoards().find(({ day }) => day === options.seed);
  if (!board) throw new BadRequest('The game was not played with the seed of today or yesterday.');
  if (!isOver) throw new BadRequest('The game is not over.');
  const outcome = outcomeOf(replay);
  if (board.entries.some((entry) => outcomes.get(entry) === outcome))
    throw new BadRequest('This game is already on the board.');

  const entry = { name: name.trim(), score, level, won, replay: replay.trim() };
  outcomes.set(entry, outcome);
  board.entries = [...board.entries, entry].sort((a, b) => b.score - a.score).slice(0, BOARD_SIZE);
  if (!board.entries.includes(entry))
    throw new BadRequest(`That score is not among the best ${BOARD_SIZE} of the day.`);
  return board;
}

/**
 * Handles a request for the scores. A POST adds a game, and any other method reads today's board.
 * Returns the status and the JSON of the response, which holds either a board or an `error`.
 */
export async function answer(request: IncomingMessage): Promise<[status: number, body: object]> {
  try {
    return [200, request.method === 'POST' ? addEntry(await readJson(request)) : openBoards()[0]];
  } catch (error) {
    // Discard the rest of the body. Otherwise it would block the next request on the same connection.
    request.resume();
    if (error instanceof BadRequest || error instanceof ReplayError) return [400, { error: error.message }];
    console.error(error);
    return [500, { error: 'The server failed.' }];
  }
}
