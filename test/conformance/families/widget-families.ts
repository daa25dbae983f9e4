// Families of what GTK and Pango draw: the default theme, and text in layouts.
import type { Random } from '../random.js';
import { OWN_FONT, X_FONTS } from '../fonts.js';
import { gc, ref, type Call } from '../scene.js';
import { withState } from './state-families.js';

const STATES = ['normal', 'active', 'prelight', 'selected', 'insensitive'];
const COLORS = ['fg', 'bg', 'light', 'dark', 'mid', 'text', 'base', 'text-aa', 'black', 'white'];
const SHADOWS = ['none', 'in', 'out', 'etched-in', 'etched-out'];

const OWN_WORDS = ['1234', 'Sort', 'of', 'in', 'Wiré', 'ring', 'to', 'fjorning', '4_2'];
const X_WORDS = (
  'a of the line wraps here, there. Why? So! well-known -5 1-2 10% $4.50 (aside) [1] and/or 1/2 "said" it\'s ' +
  'naïve /usr/share/fonts a:b; x+y=z extraordinarily {set} a|b no\u00a0break'
).split(' ');

function bevel(r: Random): Call {
  const side = (): number => r.pick([r.int(-1, 5), r.int(4, 80)]);
  const method = r.pick(['paintShadow', 'paintBox']);
  return ['style', method, r.pick(SHADOWS), r.int(-5, 60), r.int(-5, 60), side(), side(), r.pick(STATES)];
}

const swatch = (r: Random): Call[] => [
  ['themed', 'styleGc', ref('style'), r.pick(COLORS), r.pick(STATES)],
  ['out', 'drawRectangle', ref('themed'), true, r.at(), r.at(), 8, 8],
];

function layout(r: Random, font: string, words: string[]): Call[] {
  const gap = (): string => (r.int(0, 3) ? ' ' : r.pick(['  ', '\n', '\n\n', '\r\n', '\t', ' \n']));
  const text = r.many(r.int(0, 9), () => r.pick(words) + gap()).join('') + r.pick(['', r.pick(words)]);
  const options = {
    width: r.pick([-1, r.int(0, 90), r.int(40, 90)]),
    align: r.pick(['left', 'center', 'right']),
    wrap: r.pick(['word', 'word', 'char', 'word-char']),
  };
  return [
    ['layout', 'layout', font, text, options],
    ['out', 'drawLayout', gc, r.int(-5, 10), r.int(-5, 10), ref('layout')],
  ];
}

function colored(r: Random): Call[] {
  const [made, [, , ...args]] = layout(r, OWN_FONT, OWN_WORDS);
  return [
    made,
    ['out', 'drawLayoutWithColors', ...args, ...r.many(2, () => r.pick([null, r.color(), r.color()]))],
  ];
}

/** GDK ignores the clip mask when it draws a layout; README.md lists that difference. */
const unmasked = (calls: Call[]): Call[] => calls.filter(([, method]) => method !== 'setClipMask');

const measured = (calls: Call[]): Call[] => [...calls, ['out', 'plotLayout', gc, ref('layout')]];

export const WIDGET_FAMILIES: Record<string, (r: Random) => Call[]> = {
  styles: (r) => [['style', 'style', ref('out')], ...r.many(4, () => [bevel(r), ...swatch(r)]).flat()],
  layouts: (r) => measured(layout(r, r.pick(Object.keys(X_FONTS)), X_WORDS)),
  'own-layouts': (r) => measured(layout(r, OWN_FONT, OWN_WORDS)),
  'state-layouts': (r) => unmasked(withState((r) => layout(r, OWN_FONT, OWN_WORDS))(r)),
  'colored-layouts': (r) => unmasked(withState(colored)(r)),
};
