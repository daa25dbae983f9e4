// Runs in the browser under record.config.mjs, against the release's source.
import { executeServerCommand } from '@web/test-runner-commands';
import * as elements from './elements.js';
import { GAMES, marksOf, QUESTS, REPLAYED, replayOf } from './games.js';

const record = { demos: {}, savedGames: [] };

it('declared names', async () => (record.declared = await executeServerCommand('declared-names')));
it('games', () => (record.games = [...GAMES, ...QUESTS].map((game) => ({ ...game, marks: marksOf(game) }))));
it('replays', () => (record.replays = REPLAYED.map(replayOf)));
for (const name of [...elements.NAME_LISTS, 'storedEntry'])
  it(name, async () => (record[name] = await elements[name]()));
for (const save of elements.SAVES)
  it(save.attributes, async () => record.savedGames.push(await elements.savedGameOf(save)));
for (const demo of [...elements.DEMOS, ...elements.QUEST_DEMOS])
  it(demo, async () => (record.demos[demo] = await elements.demoOf(demo)));

after(() => executeServerCommand('save-record', record));
