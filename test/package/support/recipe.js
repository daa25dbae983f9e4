import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from './run.js';

const sections = readFileSync(join(CHECKOUT, 'docs/frameworks.md'), 'utf8').split(/^## /m);

/** The first code block in `language` under a heading of docs/frameworks.md. */
export function recipe(heading, language) {
  const section = sections.find((section) => section.startsWith(`${heading}\n`)) ?? '';
  const code = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(section)?.[1];
  assert.ok(code, `docs/frameworks.md has no ${language} block under "${heading}"`);
  return code;
}
