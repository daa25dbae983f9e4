// Runs in the browser under record.config.mjs, against the release's source.
import { executeServerCommand } from '@web/test-runner-commands';
import * as elements from './elements.js';
import { GAMES, marksOf } from './games.js';

const record = { demos: {} };

it('declared names', async () => (record.declared = await executeServerCommand('declared-names')));
it('games', () => (record.games = GAMES.map((game) => ({ ...game, marks: marksOf(game) }))));
for (const name of ['attributes', 'areaEvents', 'gameEventsAndParts', 'customProperties', 'storedEntry'])
  it(name, async () => (record[name] = await elements[name]()));
for (const demo of elements.DEMOS) it(demo, async () => (record.demos[demo] = await elements.demoOf(demo)));

after(() => executeServerCommand('save-record', record));
