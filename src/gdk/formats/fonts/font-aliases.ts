import { FormatError, quote } from '../format-error.js';
import { numbered } from '../text.js';

const unquoted = (word: string): string => word.replace(/\\(.)|"/g, '$1').toLowerCase();

/** Reads an X `fonts.alias` file. Each line has an alias, and then the name or pattern that the alias stands for. */
export function readAliases(source: string): [string, string][] {
  return numbered(source.split('\n')).flatMap(({ text, line }): [string, string][] => {
    if (/^\s*($|[!#]|"?FILE_NAMES_ALIASES)/.test(text)) return [];
    const [, alias, target] = /^("[^"]*"|(?:\\.|[^\s"\\])+)\s+(.+)/.exec(text.trim()) ?? [];
    if (!target) throw new FormatError('fonts.alias', `expected two names, not ${quote(text)}`, line);
    return [[unquoted(alias), unquoted(target)]];
  });
}
