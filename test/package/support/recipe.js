import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from './run.js';

/** The first code block in `language` under a heading of the manual. */
export function recipe(heading, language, page = 'docs/frameworks.md') {
  const sections = readFileSync(join(CHECKOUT, page), 'utf8').split(/^## /m);
  const section = sections.find((section) => section.startsWith(`${heading}\n`)) ?? '';
  const code = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(section)?.[1];
  assert.ok(code, `${page} has no ${language} block under "${heading}"`);
  return code;
}
