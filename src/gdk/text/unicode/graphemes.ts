// A grapheme is what a reader sees as one character, such as a letter with its accents (Unicode Annex #29).

/** A Korean syllable, whether it is written as one code point or as separate jamo. */
const HANGUL = /[\u1100-\u115f]*[\u1100-\u11ff가-힣][\u1160-\u11ff]*/u;
/** Characters that attach to the one before them: marks, joiners, skin tones, emoji tags and the Thai vowel AM. */
const EXTENDER = /\u200d\p{ExtPict}|[\p{M}\p{Gr_Ext}\p{EMod}\u0e33\u0eb3]|\u200d/u;
/** Nothing attaches to a control or format character. Pango also lets a line break between a space and a mark. */
const STANDALONE = /(?!\u200c|\u200d|\p{Gr_Ext})[ \p{Cc}\p{Cf}]/u;

// `Intl.Segmenter` does the same job, but it is much slower, and its rules differ from browser to browser.
const GRAPHEME = /* @__PURE__ */ (() =>
  new RegExp(`${STANDALONE.source}|(?:\\p{RI}{2}|${HANGUL.source}|.)(?:${EXTENDER.source})*`, 'gsu'))();

/** Characters that have no glyph and no width. Unicode lists the Korean fillers too, but Pango draws those. */
const INVISIBLE = /(?![\u115f\u1160\u3164\uffa0])[\p{DI}\ufff9-\ufffb]/gu;

export function splitGraphemes(text: string): string[] {
  return text.match(GRAPHEME) ?? [];
}

export function removeInvisible(text: string): string {
  return text.replace(INVISIBLE, '');
}
