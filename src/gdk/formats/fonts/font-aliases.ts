import { FormatError, quote } from '../format-error.js';
import { numbered } from '../text.js';

const unquoted = (word: string): string => word.replace(/\\(.)|"/g, '$1').toLowerCase();

/** Reads X's fonts.alias: on each line a name, and the name or pattern that it stands for. */
export function readAliases(source: string): [string, string][] {
  return numbered(source.split('\n')).flatMap(({ text, line }): [string, string][] => {
    if (/^\s*($|[!#]|"?FILE_NAMES_ALIASES)/.test(text)) return [];
    const [, alias, target] = /^("[^"]*"|(?:\\.|[^\s"\\])+)\s+(.+)/.exec(text.trim()) ?? [];
    if (!target) throw new FormatError('fonts.alias', `expected two names, not ${quote(text)}`, line);
    return [[unquoted(alias), unquoted(target)]];
  });
}
