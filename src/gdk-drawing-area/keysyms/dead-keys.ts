import { ACCENT_NAMES, nth, type Keysym } from './characters.js';

/**
 * A browser says only that a key is dead, not which accent it has. By the key's place, these are the accents that
 * common layouts have there, the likeliest first: each without and with Shift, as steps from `dead_grave`.
 */
const ACCENTS_BY_CODE: Partial<Record<string, string>> = {
  Backquote: '03 22',
  Digit6: '22',
  Equal: '10 20',
  BracketLeft: '27 02 10',
  BracketRight: '72 10',
  Backslash: '32 77',
  Quote: '17 32 00',
  // With Option, on a Mac.
  KeyI: '22',
  KeyN: '33',
  KeyU: '77',
};
const DEAD_GRAVE = 0xfe50;
/** How Chromium's layout map shows dead keys, in the same order. */
const SIGNS = "`'^~   ¨";

type LayoutMap = ReadonlyMap<string, string>;
let layout: LayoutMap | undefined;

/** Where the browser tells what each key has without Shift, that settles which layout it is. */
export function learnLayout(): void {
  const { keyboard } = navigator as { keyboard?: { getLayoutMap?(): Promise<LayoutMap> } };
  keyboard?.getLayoutMap?.().then(
    (map) => (layout = map),
    // Refused in a frame from another site.
    () => undefined,
  );
}

export function deadKeysym({ code, shiftKey }: KeyboardEvent): Keysym {
  const pairs = (ACCENTS_BY_CODE[code] ?? '17').split(' ');
  const pair = pairs.find(([plain]) => SIGNS[Number(plain)] === layout?.get(code)) ?? pairs[0];
  const step = Number(pair[Number(shiftKey)]);
  return { keyval: DEAD_GRAVE + step, name: `dead_${nth(ACCENT_NAMES, step)}` };
}
