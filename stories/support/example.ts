import type { Args, StoryContext, StoryObj } from '@storybook/web-components-vite';

/** Writes the controls' values into a page. */
type Apply = (page: string, args: Args) => string;

const SCRIPT_TAG = '<script src="dist/gdk-elements.min.js"></script>';

/** The page's nodes. Its script runs when they are inserted, as those from `innerHTML` would not. */
function run(page: string): HTMLElement {
  const host = document.createElement('div');
  host.className = 'example';
  host.append(document.createRange().createContextualFragment(page));
  // A module would run later, perhaps on the nodes of the next render. A classic script runs at once.
  for (const script of host.querySelectorAll<HTMLScriptElement>('script[type=module]')) {
    script.removeAttribute('type');
    script.text = `'use strict'; (async () => {${script.text}})();`;
  }
  return host;
}

/** A story that runs the very text that it shows, so that the two cannot differ. */
export function example(page: string, args: Args = {}, apply: Apply = withAttributes): StoryObj {
  const names = Object.keys(args);
  return {
    args,
    render: (values) => run(apply(page, values)),
    parameters: {
      controls: { include: names, disable: !names.length },
      docs: {
        source: {
          transform: (_: string, context: StoryContext) => `${SCRIPT_TAG}\n\n${apply(page, context.args)}`,
        },
      },
    },
  };
}

/** An element's first story: its controls are not only those in `args`, but all that the manifest lists. */
export function reference(page: string, args: Args): StoryObj {
  const story = example(page, args);
  return { ...story, parameters: { ...story.parameters, controls: {} } };
}

function attributeOf(name: string, value: unknown): string {
  if (value === true) return name;
  const text = String(value).replaceAll('&', '&amp;');
  // Single quotes keep JSON and XPM readable.
  return text.includes('"') ? `${name}='${text.replaceAll("'", '&#39;')}'` : `${name}="${text}"`;
}

/** Each value becomes an attribute, or a CSS property, of the page's first custom element. */
function withAttributes(page: string, args: Args): string {
  const given = Object.entries(args).filter(
    // An empty `storage-key` means something: keep nothing.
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

/** Each value becomes a constant at the head of the page's script, whose source has only a `declare` for it. */
export function withConstants(page: string, args: Args): string {
  const lines = Object.entries(args).map(([name, value]) => {
    // A `<` could end the script element.
    const literal = JSON.stringify(value ?? '').replaceAll('<', '\\x3c');
    return `  const ${name} = ${literal.includes("'") ? literal : literal.replace(/^"|"$/g, "'")};\n`;
  });
  return page.replace('<script type="module">\n', (tag) => `${tag}${lines.join('')}\n`);
}
