import { readdirSync, readFileSync } from 'node:fs';

/** One fenced block of code in the README or the manual. */
export interface Snippet {
  page: string;
  /** The line of the page on which the code starts, counted from 1. */
  line: number;
  language: string;
  source: string;
}

export const ALL_PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith('.md'),
);

export const countLineBreaks = (text: string): number => text.split('\n').length - 1;

export function readSnippets(page: string): Snippet[] {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(({ 1: language, 2: source, index }) => ({
    page,
    line: countLineBreaks(text.slice(0, index)) + 2,
    language,
    source,
  }));
}
