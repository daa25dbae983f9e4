// Breaks text into lines, where Pango would.

/** Where a line may end: between words, between any two characters, or the second where the first is not enough. */
export type WrapMode = 'word' | 'char' | 'word-char';

/** A stretch of text without tabs, `x` from the start of its line. */
export interface Piece {
  text: string;
  x: number;
}

export interface Line {
  pieces: Piece[];
  width: number;
}

const TAB_IN_SPACES = 8;
const BLANK = /[ \t\u00a0\u3000]/;
const LINE_END = /\r\n|[\n\r\u2028\u2029]/;
/** Characters that only steer line breaking or direction, and take no room. */
const UNSEEN = /[\u00ad\u200b-\u200f\u2060\ufeff]/;

// The usual cases of Unicode's line breaking rules (UAX #14).
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}、。，）」』！？（「『]/u;
const NEVER_FIRST = /[ !),./:;?\]}\u200b\u2060、。，）」』！？ーっゃゅょッャュョ]/;
const NEVER_LAST = /[([{¡¿\u2060（「『]/;
const NEVER_FIRST_IN_WORD = /[\t"'|«»\u00a0\u00ad\u2010\u2013\u2018\u2019\u201c\u201d…\p{M}-]/u;
const QUOTE = /["'«»\u2018\u2019\u201c\u201d]/;
const ENDS_WORD = /[\t!?|}\u00ad\u2010\u2013\u2014…]/;

/** Whether a line may end between two characters. `lastSeen` is the last one before them that is no space. */
function mayBreak(lastSeen: string, before: string, after: string): boolean {
  if (after === ' ') return false;
  if (lastSeen === '\u200b') return true;
  if (NEVER_FIRST.test(after) || NEVER_LAST.test(lastSeen)) return false;
  if (before === ' ') return !(QUOTE.test(lastSeen) && NEVER_LAST.test(after));
  if (before === '\u00a0' || NEVER_FIRST_IN_WORD.test(after)) return false;
  if (before === '-' || before === '/') return !/\d/.test(after);
  return ENDS_WORD.test(before) || after === '\u2014' || WIDE.test(before) || WIDE.test(after);
}

/** Lays out text in one font, whose characters have the widths that `widthOf` gives. */
export function linesOf(
  text: string,
  widthOf: (character: string) => number,
  limit: number,
  wrap: WrapMode,
): Line[] {
  const space = widthOf(' ');
  const tab = space * TAB_IN_SPACES;
  const advance = (x: number, character: string): number => {
    // A tab goes to the first stop that is at least a space away.
    if (character === '\t') return tab ? Math.ceil((x + space) / tab) * tab : x;
    return UNSEEN.test(character) ? x : x + widthOf(character);
  };

  /** Where the line from `start` ends: at the last break that fits, or else at the first. */
  const endOfLine = (characters: string[], start: number, endsText: boolean): number => {
    let end = 0;
    let lastSeen = '';
    for (let i = start, x = 0; i < characters.length; i++) {
      const character = characters[i];
      const next = advance(x, character);
      if (character !== ' ') lastSeen = character;
      const after = characters.at(i + 1);
      const isBreak =
        wrap === 'char' ? after !== '\t' : after ? mayBreak(lastSeen, character, after) : endsText;
      // A blank before a break need not fit.
      if ((isBreak && BLANK.test(character) ? x : next) > limit) {
        if (end) return end;
        if (wrap === 'word-char') return Math.max(i, start + 1);
      }
      if (isBreak) end = i + 1;
      x = next;
    }
    return characters.length;
  };

  const lineOf = (characters: string[]): Line => {
    const pieces = [{ text: '', x: 0 }];
    let width = 0;
    for (const character of characters) {
      width = advance(width, character);
      if (character === '\t') pieces.push({ text: '', x: width });
      else if (!UNSEEN.test(character)) pieces[pieces.length - 1].text += character;
    }
    return { pieces, width };
  };

  return text.split(LINE_END).flatMap((paragraph, index, all) => {
    const characters = [...paragraph];
    const lines: Line[] = [];
    let start = 0;
    do {
      const end =
        limit < Infinity ? endOfLine(characters, start, index === all.length - 1) : characters.length;
      // The blank at which a line breaks takes no room.
      const breaksAtBlank = end < characters.length && BLANK.test(characters[end - 1]);
      lines.push(lineOf(characters.slice(start, breaksAtBlank ? end - 1 : end)));
      start = end;
    } while (start < characters.length);
    return lines;
  });
}
