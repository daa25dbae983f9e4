// Families for markup, rotation, Unicode and system fonts in layouts.
import { OWN_FONT } from '../fonts.js';
import { SIZE, type Random } from '../random.js';
import { blank, gc, ref, type Call, type Scene } from '../scene.js';

const OWN_WORDS = ['1234', 'Sort', 'of', 'in', 'Wiré', 'ring', 'to', '4_2'];
const INVISIBLE = [
  ...'\u00ad\u200b\u200c\u200e\u2060\u2061\u2066\u2068\u2069\u202a\u202c\ufe0f\ufeff\u{e0100}',
];
/** At least one character from each line-breaking class. */
const BREAK_SAMPLES = [...'aa  א11１(（《}）》)"\u00a0：；ぁッ!？/,$%％中あ…-|ˈ—–\u200b\u2060가👍\u3000、'];
const DIRECTION_SAMPLES = [...'ab אב אב سل 12 ٣٤ ,.-%!', '(ab)', '(אב)', '[1]', '\u200e', '\u200f'];

const FAMILY_NAMES = [
  'Sans',
  'sans-serif',
  'Serif',
  'DejaVu Sans Mono',
  'Liberation Sans',
  'Liberation Serif',
];
/** Every font has these characters. Pango makes a line higher when it needs a second font, and a canvas cannot tell. */
const LATIN_WORDS = (
  'Time 0123456789 ms AVATAR To office fit Wave, “quoted” 8B 3.14 (x+y)/2 naïve café ' +
  'illicit million Привет λόγος — quick brown jumps'
).split(' ');
const SHAPED_WORDS = 'مرحبا بالعالم السلام عليكم الوقت نتيجة שלום עולם זמן 123 cafe\u0301'.split(' ');

const words = (r: Random, from: string[], min: number, max: number): string[] =>
  r.many(r.int(min, max), () => r.pick(from));
const wrapping = (r: Random): object => ({
  width: r.pick([-1, r.int(40, 85)]),
  align: r.pick(['left', 'center', 'right']),
  wrap: r.pick(['word', 'word', 'char', 'word-char']),
});
const joinLines = (r: Random, parts: string[]): string =>
  parts.map((part) => part + r.pick([' ', ' ', ' ', '\n'])).join('');
const draw = (r: Random): Call => ['out', 'drawLayout', gc, r.int(0, 8), r.int(0, 8), ref('layout')];

function withColors(r: Random, word: string): string {
  const attributes = r.pick([['foreground'], ['background'], ['foreground', 'background'], []]);
  return `<span ${attributes.map((name) => `${name}="${r.color()}"`).join(' ')}>${word}</span>`;
}

function markupLayout(r: Random): Call[] {
  const markup = joinLines(
    r,
    words(r, OWN_WORDS, 1, 6).map((word) => withColors(r, r.pick([word, word, `<u>${word}</u>`]))),
  );
  const colors = r.many(2, () => r.pick([null, null, null, r.color()]));
  return [
    ['layout', 'layout', OWN_FONT, '', wrapping(r)],
    ['layout', 'setMarkup', r.pick([markup, withColors(r, markup)])],
    ['layout', 'setSpacing', r.pick([0, r.int(-3, 6)])],
    ['layout', 'setAngle', r.int(0, 3) * 90],
    ['out', 'drawLayoutWithColors', gc, r.int(0, 8), r.int(0, 8), ref('layout'), ...colors],
    ['out', 'plotLayout', gc, ref('layout')],
  ];
}

function unicodeLayout(r: Random): Call[] {
  const parts = words(r, [...OWN_WORDS, 'e\u0301', 'Wire\u0301'], 1, 8).map(
    (word) => word + r.pick(INVISIBLE) + r.pick(OWN_WORDS),
  );
  return [
    ['layout', 'layout', OWN_FONT, joinLines(r, parts), wrapping(r)],
    draw(r),
    ['out', 'plotLayout', gc, ref('layout')],
  ];
}

function layoutPositions(r: Random): Call[] {
  const text = joinLines(r, words(r, [...OWN_WORDS, 'e\u0301t', '1\t2', ''], 0, 7)) + r.pick(OWN_WORDS);
  const points = r.many(30, () => [r.int(-10, 100), r.int(-10, 70)]);
  return [
    ['layout', 'layout', OWN_FONT, text, wrapping(r)],
    ['layout', 'setSpacing', r.int(0, 5)],
    ['out', 'plotPositions', ref('layout'), r.many(text.length + 1, (i) => i), points],
  ];
}

function directions(r: Random): Call[] {
  const part = (): string => words(r, DIRECTION_SAMPLES, 1, 8).join('');
  const isolated = (): string => `${r.pick([...'\u2066\u2067\u2068'])}${part()}\u2069`;
  return [['out', 'plotOrder', part() + r.pick([part, isolated])() + part()]];
}

function description(r: Random, families: string[], styles: string[], maxPoints: number): string {
  return `${r.pick(families)} ${r.pick(styles)} ${r.pick([r.int(7, maxPoints), r.int(7, maxPoints), `${r.int(9, 20)}px`])}`;
}

function systemText(r: Random): Call[] {
  const styled = (word: string): string => r.pick([word, word, word, `<b>${word}</b>`, withColors(r, word)]);
  return [
    [
      'layout',
      'systemLayout',
      description(r, FAMILY_NAMES, ['', '', 'Bold', 'Italic'], 14),
      '',
      { ...wrapping(r), wrap: 'word' },
    ],
    ['layout', 'setMarkup', joinLines(r, words(r, LATIN_WORDS, 2, 7).map(styled))],
    ['gc', 'setClipRectangle', r.pick([null, null, r.rectangle()])],
    draw(r),
  ];
}

function systemSize(r: Random): Call[] {
  // Of these fonts, only the upright styles of DejaVu Sans have Arabic, Hebrew and combining accents.
  const [font, from] = r.int(0, 3)
    ? [description(r, FAMILY_NAMES, ['', 'Bold', 'Italic', 'Bold Italic'], 40), LATIN_WORDS]
    : [description(r, ['Sans'], ['', 'Bold'], 40), SHAPED_WORDS];
  return [
    [
      'layout',
      'systemLayout',
      font,
      words(r, from, 2, 6).join(' '),
      { width: -1, align: 'left', wrap: 'word' },
    ],
    ['out', 'plotSize', ref('layout'), font],
  ];
}

export const TEXT_FAMILIES: Record<string, (r: Random) => Call[]> = {
  'markup-layouts': markupLayout,
  'unicode-layouts': unicodeLayout,
  'layout-positions': layoutPositions,
  'line-breaks': (r) => [['out', 'plotBreaks', r.many(20, () => words(r, BREAK_SAMPLES, 2, 8).join(''))]],
  'text-directions': directions,
  'system-text': systemText,
  'system-sizes': systemSize,
};

/** One scene with a pixel for every punctuation mark, symbol, space, digit and kana of the BMP, and every emoji. */
export function breakClassesScene(): Scene {
  const texts: string[] = [];
  for (let code = 0x20; code < 0x1fb00; code++) {
    const c = String.fromCodePoint(code);
    const pattern = code < 0x10000 ? /[\p{P}\p{S}\p{Zs}\p{N}\p{Lm}\p{sc=Hira}\p{sc=Kana}]/u : /\p{EPres}/u;
    // These neighbours tell the classes apart.
    if (pattern.test(c)) texts.push(`a${c}a中${c}中 ${c} 1${c}1 ${c}${c}（$${c}%-${c}`);
  }
  const calls: Call[] = [
    ...blank(SIZE, Math.ceil(texts.length / SIZE), '#080c04'),
    ['out', 'plotBreaks', texts],
  ];
  return { name: 'break-classes', calls };
}
