import type { ArgTypes } from '@storybook/web-components-vite';
import manifest from '../../custom-elements.json?raw';

interface Entry {
  name: string;
  description?: string;
  type?: { text: string };
  default?: string;
  kind?: 'field' | 'method';
  readonly?: boolean;
  parameters?: Entry[];
}

type Section = 'attributes' | 'members' | 'events' | 'cssProperties' | 'cssParts';
type Declaration = { tagName: string; description: string } & Partial<Record<Section, Entry[]>>;
type Control = ArgTypes[string]['control'];

const { modules } = JSON.parse(manifest) as { modules: { declarations: Declaration[] }[] };

export function elementOf(tag: string): Declaration {
  const element = modules.flatMap(({ declarations }) => declarations).find(({ tagName }) => tagName === tag);
  if (!element) throw new Error(`custom-elements.json has no <${tag}>`);
  return element;
}

function attributeControl({ type }: Entry): Control {
  return { type: type?.text === 'boolean' || type?.text === 'number' ? type.text : 'text' };
}

function rowsOf(category: string, entries: Entry[], controlOf?: (entry: Entry) => Control): ArgTypes {
  return Object.fromEntries(
    entries.map((entry) => {
      const { name, description, kind, type, parameters = [] } = entry;
      const label = kind === 'method' ? `${name}(${parameters.map((p) => p.name).join(', ')})` : name;
      const table = { category, type: { summary: type?.text }, defaultValue: { summary: entry.default } };
      return [name, { name: label, description, table, control: controlOf?.(entry) ?? false }];
    }),
  );
}

/** Builds the reference table. Storybook's own version lists each attribute twice and leaves the methods out. */
export function argTypesOf(tag: string): ArgTypes {
  const { attributes = [], members = [], events = [], cssProperties = [], cssParts = [] } = elementOf(tag);
  const readOnly = members.filter(({ readonly }) => readonly);
  const methods = members.filter(({ kind }) => kind === 'method');
  return {
    ...rowsOf('attributes', attributes, attributeControl),
    ...rowsOf('read-only properties', readOnly),
    ...rowsOf('methods', methods),
    ...rowsOf('events', events),
    ...rowsOf('CSS properties', cssProperties, ({ name }) => ({
      type: name.endsWith('font') ? 'text' : 'color',
    })),
    ...rowsOf('CSS parts', cssParts),
  };
}
