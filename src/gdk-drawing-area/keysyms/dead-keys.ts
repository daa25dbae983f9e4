import { ACCENT_NAMES, wordAt, type Keysym } from './characters.js';

/**
 * A browser reports that a key is a dead key, but not which accent it types. This table lists the accents that common
 * layouts have at each key position, the most likely first. In each pair of digits, the first is the accent without
 * Shift and the second is the accent with Shift. A digit is an index into `ACCENT_NAMES`.
 */
const ACCENTS_BY_CODE: Partial<Record<string, string>> = {
  Backquote: '03 22',
  Digit6: '22',
  Equal: '10 20',
  BracketLeft: '27 02 10',
  BracketRight: '72 10',
  Backslash: '32 77',
  Quote: '17 32 00',
  // These are dead keys with Option on a Mac.
  KeyI: '22',
  KeyN: '33',
  KeyU: '77',
};
const DEAD_GRAVE = 0xfe50;
/** The characters that Chromium's layout map shows for dead keys, in the order of `ACCENT_NAMES`. */
const ACCENT_SIGNS = "`'^~   ¨";

type LayoutMap = ReadonlyMap<string, string>;
/** @keepNames These belong to the browser. */
interface KeyboardNavigator {
  keyboard?: { getLayoutMap?(): Promise<LayoutMap> };
}

let layout: LayoutMap | undefined;

/** Asks the browser what each key types without Shift. Where that is supported, it tells the layouts apart. */
export function loadKeyboardLayout(): void {
  const { keyboard } = navigator as KeyboardNavigator;
  keyboard?.getLayoutMap?.().then(
    (map) => (layout = map),
    // The browser refuses this in a cross-origin frame.
    () => undefined,
  );
}

export function deadKeysym({ code, shiftKey }: KeyboardEvent): Keysym {
  const pairs = (ACCENTS_BY_CODE[code] ?? '17').split(' ');
  const pair = pairs.find(([plain]) => ACCENT_SIGNS[Number(plain)] === layout?.get(code)) ?? pairs[0];
  const accent = Number(pair[Number(shiftKey)]);
  return { keyval: DEAD_GRAVE + accent, name: `dead_${wordAt(ACCENT_NAMES, accent)}` };
}
