// The day's best games, in memory. It believes nothing but replays.
import type { IncomingMessage } from 'node:http';
import { ReplayError, verifyReplay } from 'gdk-elements/breakout';

const PLACES = 10;
const MOST_NAME_CHARACTERS = 20;
/** Over an hour of play by pointer. */
const MOST_BODY_CHARACTERS = 1_000_000;

interface Entry {
  name: string;
  score: number;
  level: number;
  won: boolean;
  replay: string;
}

/** The sender's fault, with words that a player may be shown. */
class Refusal extends Error {}

let board: { day: string; entries: Entry[] } = { day: '', entries: [] };

function todaysBoard(): typeof board {
  const day = new Date().toISOString().slice(0, 10);
  return board.day === day ? board : (board = { day, entries: [] });
}

async function readJson(request: IncomingMessage): Promise<Record<string, unknown>> {
  // Another site's form cannot send this type.
  if (!request.headers['content-type']?.startsWith('application/json')) throw new Refusal('Send JSON.');
  let body = '';
  for await (const chunk of request.setEncoding('utf8').iterator({ destroyOnReturn: false }))
    if ((body += chunk).length > MOST_BODY_CHARACTERS) throw new Refusal('The game is too long.');
  try {
    return { ...JSON.parse(body) };
  } catch {
    throw new Refusal('Send JSON.');
  }
}

function enter({ name, replay }: Record<string, unknown>): void {
  const { day, entries } = todaysBoard();
  if (typeof name !== 'string' || !name.trim() || [...name.trim()].length > MOST_NAME_CHARACTERS)
    throw new Refusal(`A name has 1 to ${MOST_NAME_CHARACTERS} characters.`);
  const { score, level, won, isOver } = verifyReplay(replay as string, { mode: 'quest', seed: day });
  const entry = { name: name.trim(), score, level, won, replay: (replay as string).trim() };
  if (!isOver) throw new Refusal('The game is not over.');
  if (entries.some((each) => each.replay === entry.replay)) throw new Refusal('This game is on the board.');
  entries.push(entry);
  if (
    entries
      .sort((a, b) => b.score - a.score)
      .splice(PLACES)
      .includes(entry)
  )
    throw new Refusal(`That is not among the best ${PLACES} today.`);
}

/** Enters what is posted. Gives the status and the JSON of the answer: the board, or why not. */
export async function answer(request: IncomingMessage): Promise<[status: number, body: object]> {
  try {
    if (request.method === 'POST') enter(await readJson(request));
    return [200, todaysBoard()];
  } catch (error) {
    if (error instanceof Refusal || error instanceof ReplayError) return [400, { error: error.message }];
    console.error(error);
    return [500, { error: 'The server failed.' }];
  }
}
