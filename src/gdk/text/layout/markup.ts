// Reads the subset of Pango's markup language that layouts support.
import { stringOf } from '../../arguments.js';
import { findColor, pixelOfChannels } from '../../color/color.js';
import { FormatError, quote } from '../../formats/format-error.js';
import { weightOfName } from '../font-description.js';
import type { FontVariant } from '../typefaces/typeface.js';

export interface TextStyle extends FontVariant {
  underline?: boolean;
  strikethrough?: boolean;
  /** Colours are 0xRRGGBB. */
  foreground?: number;
  background?: number;
}

export interface StyledText {
  text: string;
  /** Each style applies from its start to the start of the next one. The first one starts at 0. */
  spans: { start: number; style: TextStyle }[];
}

/** Throws a `FormatError` for the tag or entity that is being read. */
type Fail = (cause: string) => never;

const TAG_STYLES = new Map<string, TextStyle>([
  ['b', { weight: 700 }],
  ['i', { italic: true }],
  ['u', { underline: true }],
  ['s', { strikethrough: true }],
  ['span', {}],
  ['markup', {}],
]);

const ENTITIES = new Map([
  ['&amp;', '&'],
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&quot;', '"'],
  ['&apos;', "'"],
]);

/** Plain text, an entity, a comment, a tag, or else a `<` that starts none of these. */
const TOKEN =
  /[^<&]+|&[#\w]*;?|<!--.*?-->|<(\/?)([\w:.-]+)(?![\w:.-])((?:\s*[\w-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*(\/?)>|</gs;
const ATTRIBUTE = /([\w-]+)\s*=\s*(["'])(.*?)\2/gs;

/**
 * Escapes text so that `Layout.setMarkup` shows it exactly as it is, like `g_markup_escape_text`.
 *
 * @example
 * layout.setMarkup(`Saved <b>${escapeMarkup(fileName)}</b>`);
 */
export function escapeMarkup(text: string): string {
  return stringOf(text, 'text').replace(
    /[&<>"']|(?![\0\t\n\r\x85])\p{Cc}/gu,
    (character) =>
      [...ENTITIES].find(([, value]) => value === character)?.[0] ??
      `&#x${character.charCodeAt(0).toString(16)};`,
  );
}

function decodeEntity(entity: string, fail: Fail): string {
  // `Number` reads both "065" and "0x41".
  const code = /^&#(\d+|x[\da-fA-F]+);$/.test(entity) ? Number(`0${entity.slice(2, -1)}`) : 0;
  if (code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return String.fromCodePoint(code);
  return ENTITIES.get(entity) ?? fail(`${quote(entity)} is not a known entity; write &amp; for an ampersand`);
}

function readAttribute(name: string, value: string, fail: Fail): TextStyle {
  const reject = (expected: string): never => fail(`${name} must be ${expected}, not ${quote(value)}`);
  const readColor = (): number => pixelOfChannels(findColor(value) ?? reject('a colour'), name);
  const word = value.toLowerCase();
  if (/^(foreground|fgcolor|color)$/.test(name)) return { foreground: readColor() };
  if (/^(background|bgcolor)$/.test(name)) return { background: readColor() };
  if (/^(font[-_])?weight$/.test(name)) {
    const weight = /^\d+$/.test(word) ? Math.min(Math.max(Number(word), 100), 1000) : weightOfName(word);
    return { weight: weight ?? reject('a number or a name such as bold') };
  }
  if (/^(font[-_])?style$/.test(name))
    return /^(normal|italic|oblique)$/.test(word)
      ? { italic: word !== 'normal' }
      : reject('normal, italic or oblique');
  return fail(`the attribute ${quote(name)} is not supported; use foreground, background, weight or style`);
}

function readTagStyle(tag: string, attributes: string, fail: Fail): TextStyle {
  const style = {
    ...(TAG_STYLES.get(tag) ?? fail(`the tag ${quote(`<${tag}>`)} is not supported; use b, i, u, s or span`)),
  };
  for (const [, name, , value] of attributes.matchAll(ATTRIBUTE)) {
    if (tag !== 'span') fail(`<${tag}> cannot have the attribute ${quote(name)}`);
    const decoded = value.replace(/&[#\w]*;?/g, (entity) => decodeEntity(entity, fail));
    const added = readAttribute(name, decoded, fail);
    if (Object.keys(added)[0] in style) fail(`the attribute ${quote(name)} is given twice`);
    Object.assign(style, added);
  }
  return style;
}

/** @throws {FormatError} If the markup is malformed or not supported. The message gives the line and the column. */
export function parseMarkup(markup: string): StyledText {
  const failAt =
    (index: number): Fail =>
    (cause) => {
      const lines = markup.slice(0, index).split(/\r\n?|\n/);
      throw new FormatError(
        'markup',
        `at column ${lines[lines.length - 1].length + 1}, ${cause}`,
        lines.length,
      );
    };
  const result: StyledText = { text: '', spans: [{ start: 0, style: {} }] };
  const openTags: { tag: string; index: number; style: TextStyle }[] = [];

  for (const { 0: token, 1: isClosing, 2: tag, 3: attributes, 4: isEmpty, index } of markup.matchAll(TOKEN)) {
    const fail = failAt(index);
    if (token === '<')
      fail(`${quote(markup.slice(index), 20)} is not a valid tag; write &lt; for a less-than sign`);
    if (token[0] !== '<') result.text += token[0] === '&' ? decodeEntity(token, fail) : token;
    if (!tag) continue;
    if (isClosing) {
      const expected = openTags.pop()?.tag;
      if (tag !== expected || attributes || isEmpty)
        fail(
          expected ? `expected </${expected}>, not ${quote(token)}` : `${quote(token)} has no opening tag`,
        );
    } else {
      const style = { ...openTags.at(-1)?.style, ...readTagStyle(tag, attributes, fail) };
      if (!isEmpty) openTags.push({ tag, index, style });
    }
    result.spans.push({ start: result.text.length, style: openTags.at(-1)?.style ?? {} });
  }
  const unclosed = openTags.pop();
  if (unclosed) failAt(unclosed.index)(`<${unclosed.tag}> is never closed`);
  return result;
}
