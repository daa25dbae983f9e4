// Fills the reference tables of docs/game.md from the manifest. With --check it only says whether they are current.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { ENGLISH } from '../src/breakout-game/locales/labels.js';

const PAGE = 'docs/game.md';

interface Entry {
  name: string;
  kind?: string;
  attribute?: string;
  default?: string;
  description?: string;
}

type Declaration = { tagName: string } & Record<
  'attributes' | 'members' | 'events' | 'cssProperties' | 'cssParts' | 'slots',
  Entry[]
>;

const manifest: { modules: { declarations: Declaration[] }[] } = JSON.parse(
  readFileSync('custom-elements.json', 'utf8'),
);
const [game] = manifest.modules
  .flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName === 'breakout-game');

const code = (text?: string): string => (text ? `\`${text.replaceAll("'", '')}\`` : '');

const table = (head: string[], rows: (string | undefined)[][]): string =>
  [head, head.map(() => '-'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell?.replace(/\s*\n\s*/g, ' ')).join(' | ')} |`)
    .join('\n');

const described = (title: string, entries: Entry[]): string =>
  table(
    [title, 'Meaning'],
    entries.map(({ name, kind, description }) => [code(kind === 'method' ? `${name}()` : name), description]),
  );

const TABLES: Record<string, string> = {
  attributes: table(
    ['Attribute', 'Default', 'Meaning'],
    game.attributes.map((entry) => [code(entry.name), code(entry.default), entry.description]),
  ),
  members: described(
    'Member',
    game.members.filter(({ attribute }) => !attribute),
  ),
  events: described('Event', game.events),
  cssProperties: described('Custom property', game.cssProperties),
  cssParts: described('Part', game.cssParts),
  labels: table(
    ['Label', 'English text'],
    Object.entries(ENGLISH).map(([name, text]) => [code(name), text]),
  ),
  slots: described('Slot', game.slots),
};

const page = readFileSync(PAGE, 'utf8');
const filled = page.replace(
  /(<!-- manifest: (\w+) -->).*?(<!-- end -->)/gs,
  (_, start: string, name: string, end: string) => [start, TABLES[name], end].join('\n\n'),
);
const current = await format(filled, { ...(await resolveConfig(PAGE)), filepath: PAGE });

if (!process.argv.includes('--check')) writeFileSync(PAGE, current);
else if (current !== page) throw new Error(`${PAGE} is out of date: run \`npm run docs\`.`);
