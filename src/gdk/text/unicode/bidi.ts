// Orders text that mixes left-to-right and right-to-left scripts, following Unicode Annex #9.
// Each grapheme gets a level. Even levels run from left to right, and odd levels from right to left.

/** Each direction type has a letter, so that the rules can be regular expressions. Other characters are `N`. */
const TYPES = Object.entries({
  /** European digit. */
  e: /^[\d²³¹\u06f0-\u06f9０-９]/,
  /** Arabic digit. */
  a: /^[\u0660-\u0669\u066b\u066c]/,
  '+': /^[-+−]/,
  /** Separator inside a number. */
  ',': /^[,./:\xa0\u060c\u202f]/,
  /** Unit of a number. */
  '%': /^[#%°±‰\u066a\p{Sc}]/u,
  /** Arabic letter. */
  A: /^[\u0600-\u07bf\u0860-\u08ff\ufb50-\ufdff\ufe70-\ufefc]/,
  /** Other right-to-left letter. */
  R: /^[\u0590-\u085f\u200f\ufb1d-\ufb4f\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u,
  /** Left-to-right letter. */
  L: /^[\p{L}\p{Nd}\p{Nl}\u200e]/u,
});

const MAY_BE_RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufefc\ud802\ud803\ud83a\ud83b]/;
/** The characters that start an embedding, an override or an isolate, and those that end one. */
const SCOPE_START = /[\u202a\u202b\u202d\u202e\u2066-\u2068]/;
const SCOPE_END = /[\u202c\u2069]/;
const MAX_DEPTH = 60;
/** Pairs of characters that swap places in right-to-left text. The brackets come first. */
const MIRRORED_PAIRS = '()[]{}（）「」<>«»‹›≤≥';
const BRACKET_COUNT = 10;

/** A paragraph, or a part of it that direction characters enclose. */
interface Scope {
  parent?: Scope;
  /** The direction character that starts the scope. */
  opener: string;
  /** The positions of its graphemes in the paragraph, without those of the scopes inside it. */
  indices: number[];
  level: number;
}

const typeOf = (grapheme: string): string => TYPES.find(([, pattern]) => pattern.test(grapheme))?.[0] ?? 'N';

/** Returns whether the first letter runs from right to left, or undefined if the text has no letter. */
export function startsRightToLeft(characters: Iterable<string>): boolean | undefined {
  for (const character of characters) {
    const type = typeOf(character);
    if (/[LRA]/.test(type)) return type !== 'L';
  }
  return undefined;
}

/** Returns the mirror image of a character such as a bracket. Other characters stay the same. */
export function mirror(grapheme: string): string {
  const index = MIRRORED_PAIRS.indexOf(grapheme);
  return index < 0 ? grapheme : MIRRORED_PAIRS[index ^ 1];
}

/** Rules W2 to W7. Only `L`, `R`, `N` and the two types of digit remain. */
function resolveNumbers(types: string): string {
  return types
    .replace(/A[^LR]*/g, (arabic) => arabic.replaceAll('e', 'a').replaceAll('A', 'R'))
    .replace(/e[+,](?=e)|a,(?=a)/g, ([digit]) => digit + digit)
    .replace(/[%e]+/g, (number) => (number.includes('e') ? 'e'.repeat(number.length) : number))
    .replace(/[+,%]/g, 'N')
    .replace(/L[^R]*/g, (latin) => latin.replaceAll('e', 'L'));
}

/** Rule N0: both brackets of a pair get the same direction, which depends on the text in and before them. */
function resolveBrackets(types: string[], graphemes: string[], direction: string): void {
  const openers: number[] = [];
  const pairs: number[][] = [];
  graphemes.forEach((grapheme, i) => {
    const index = MIRRORED_PAIRS.indexOf(grapheme);
    if (index < 0 || index >= BRACKET_COUNT) return;
    if (index % 2 === 0 && openers.length < MAX_DEPTH) openers.push(i);
    else if (graphemes[openers.at(-1) ?? -1] === mirror(grapheme)) pairs.push([openers.pop() as number, i]);
  });
  const directionOf = (type: string): string => (type === 'L' ? 'L' : 'R');
  for (const [start, end] of pairs.sort(([a], [b]) => a - b)) {
    const inside = types.slice(start, end).filter((type) => type !== 'N');
    if (!inside.length) continue;
    let before = start;
    while (types[before] === 'N') before--;
    const keepsDirection = before < 0 || inside.some((type) => directionOf(type) === direction);
    types[start] = types[end] = keepsDirection ? direction : directionOf(types[before]);
  }
}

/** Returns the levels of the graphemes of one scope. */
function resolveScope(graphemes: string[], { opener, level }: Scope): number[] {
  if (opener === '\u202d' || opener === '\u202e') return graphemes.map(() => level);
  const direction = level % 2 ? 'R' : 'L';
  const types = [...resolveNumbers(direction + graphemes.map(typeOf).join('')).slice(1)];
  resolveBrackets(types, graphemes, direction);
  // N1 and N2: neutral characters follow their two neighbours if those agree, and otherwise follow the scope.
  const resolved = (direction + types.join('') + direction).replace(/N+/g, (run, at: number, all: string) => {
    const [isAfterL, isBeforeL] = [all[at - 1] === 'L', all[at + run.length] === 'L'];
    return (isAfterL !== isBeforeL ? direction : isAfterL ? 'L' : 'R').repeat(run.length);
  });
  // I1 and I2.
  return [...resolved.slice(1, -1)].map((type) =>
    type === direction ? level : level + (type === 'R' || level % 2 ? 1 : 2),
  );
}

/** Returns the level of each grapheme of a paragraph. */
export function findLevels(graphemes: string[], isRightToLeft: boolean): number[] {
  const baseLevel = Number(isRightToLeft);
  const levels = graphemes.map(() => baseLevel);
  if (!isRightToLeft && !MAY_BE_RIGHT_TO_LEFT.test(graphemes.join(''))) return levels;

  // Embeddings are treated as isolates. That differs from the annex only for neutral characters next to them.
  let current: Scope = { opener: '', indices: [], level: baseLevel };
  const scopes = [current];
  graphemes.forEach((grapheme, i) => {
    if (SCOPE_END.test(grapheme)) current = current.parent ?? current;
    current.indices.push(i);
    if (SCOPE_START.test(grapheme))
      scopes.push((current = { parent: current, opener: grapheme, indices: [], level: 0 }));
  });
  for (const scope of scopes) {
    const { parent, opener, indices } = scope;
    const text = indices.map((i) => graphemes[i]);
    if (parent) {
      const isOdd = opener === '\u2068' ? startsRightToLeft(text) : /[\u202b\u202e\u2067]/.test(opener);
      scope.level = Math.min(isOdd ? (parent.level + 1) | 1 : (parent.level + 2) & ~1, MAX_DEPTH);
    }
    resolveScope(text, scope).forEach(
      (level, i) => (levels[indices[i]] = text[i] === '\t' ? baseLevel : level),
    );
  }
  // L1: tabs (above) and blanks at the end follow the direction of the paragraph.
  return levels.fill(
    baseLevel,
    graphemes.findLastIndex((grapheme) => !/[ \u2066-\u2069]/.test(grapheme)) + 1,
  );
}

/** Rule L2: returns the items of one line in the order in which they appear from left to right. */
export function toVisualOrder<T extends { level: number }>(items: T[], level = 1): T[] {
  if (items.every((item) => item.level < level)) return items;
  const parts: T[][] = [];
  items.forEach((item, i) => {
    if (item.level >= level && items[i - 1]?.level >= level) parts[parts.length - 1].push(item);
    else parts.push([item]);
  });
  return parts.flatMap((part) => toVisualOrder(part, level + 1).reverse());
}
