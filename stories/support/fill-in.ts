import type { Args } from '@storybook/web-components-vite';

/** Writes the controls' values into a page. */
export type FillIn = (page: string, args: Args) => string;

function attributeOf(name: string, value: unknown): string {
  if (value === true) return name;
  const text = String(value).replaceAll('&', '&amp;');
  // Single quotes keep JSON and XPM readable.
  return text.includes('"') ? `${name}='${text.replaceAll("'", '&#39;')}'` : `${name}="${text}"`;
}

/** Each value becomes an attribute, or a CSS property, of the page's first custom element. */
export function withAttributes(page: string, args: Args): string {
  const given = Object.entries(args).filter(
    // An empty `storage-key` is kept, because it means that nothing is stored.
    ([name, value]) => value !== undefined && value !== false && (value !== '' || name === 'storage-key'),
  );
  const style = given.filter(([name]) => name.startsWith('--')).map((entry) => entry.join(': '));
  const added = given.filter(([name]) => !name.startsWith('--')).map((entry) => attributeOf(...entry));
  if (style.length) added.push(attributeOf('style', style.join('; ')));
  if (!added.length) return page;
  return page.replace(/( *)<(\w+-[\w-]+)([^>]*)>/, (_, indent: string, tag: string, own: string) => {
    const all = [...(own.match(/[\w-]+(="[^"]*")?/g) ?? []), ...added];
    const line = `${indent}<${tag} ${all.join(' ')}>`;
    return line.length <= 80 ? line : `${[`${indent}<${tag}`, ...all].join(`\n${indent}  `)}\n${indent}>`;
  });
}

function literalOf(value: unknown): string {
  if (Array.isArray(value)) return `[\n${value.map((item) => `    ${literalOf(item)},\n`).join('')}  ]`;
  // A `<` could end the script element.
  const literal = JSON.stringify(value ?? '').replaceAll('<', '\\x3c');
  return literal.includes("'") ? literal : literal.replace(/^"|"$/g, "'");
}

/** Each value becomes a constant at the top of the page's script. The script's source has only a `declare` for it. */
export function withConstants(page: string, args: Args): string {
  const lines = Object.entries(args).map(([name, value]) => `  const ${name} = ${literalOf(value)};\n`);
  return page.replace('<script type="module">\n', (tag) => `${tag}${lines.join('')}\n`);
}
