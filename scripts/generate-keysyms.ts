// Writes the two tables in src/gdk-drawing-area/keysyms/ from X's keysymdef.h and keyboard layouts:
// npx tsx scripts/generate-keysyms.ts
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import {
  keyvalOf,
  readKeyvals,
  lowerCaseCodeOf,
  accentedName,
  unicodeName,
} from '../src/gdk-drawing-area/keysyms/characters.js';
import { nameIn, readNames } from '../src/gdk-drawing-area/keysyms/names.js';

const KEYSYMDEF = '/usr/include/X11/keysymdef.h';
const LAYOUTS = '/usr/share/X11/xkb/symbols';
const LINE_WIDTH = 90;

/** A code point, and its keyval or name. */
type Entry<Value> = [number, Value];

/** Every word in the keyboard layouts that are named after a country or a language. */
function wordsInLayouts(): Set<string> {
  const files = readdirSync(LAYOUTS).filter((name) => /^([a-z]{2}|ara|latin|latam|epo)$/.test(name));
  return new Set(files.flatMap((name) => readFileSync(`${LAYOUTS}/${name}`, 'utf8').match(/\w+/g) ?? []));
}

/** The characters beyond Latin-1: each script's letters and signs, and any other sign that a layout has. */
function wantedKeysyms(): { keyvals: Map<number, number>; names: Map<number, string> } {
  const typed = wordsInLayouts();
  const [keyvals, names] = [new Map<number, number>(), new Map<number, string>()];
  const definitions = /^#define XK_(\w+)\s+0x(\w+)\s*\/\*([ <(])U\+(\w+)/gm;
  for (const [, name, digits, bracket, point] of readFileSync(KEYSYMDEF, 'utf8').matchAll(definitions)) {
    const [keyval, code] = [parseInt(digits, 16), parseInt(point, 16)];
    // In keysymdef.h, a round bracket marks an inexact match. Layouts use only one of those, the bullet.
    if (bracket === '(' && name !== 'enfilledcircbullet') continue;
    const isOfScript =
      /[\p{L}\p{M}]/u.test(String.fromCodePoint(code)) ||
      /^(Thai|Arabic|kana|hebrew|Greek)_|^overline/.test(name);
    if (code < 0x100 || keyvals.has(code) || !(isOfScript || typed.has(name))) continue;
    keyvals.set(code, keyval);
    // Hangul is typed through input methods, which send no key events for it.
    if (!name.startsWith('Hangul')) names.set(code, name);
  }
  // X lacks the capitals of some of its letters.
  for (const small of [...keyvals.keys()]) {
    const capital = String.fromCodePoint(small).toUpperCase();
    const code = capital.charCodeAt(0);
    if (lowerCaseCodeOf(capital) !== small || keyvals.has(code)) continue;
    keyvals.set(code, 0x1000000 + code);
    names.set(code, unicodeName(code));
  }
  return { keyvals, names };
}

const stepText = (step: number): string => (step === 1 ? '' : String(step));

function keyvalEntries(listed: Entry<number>[]): string[] {
  listed.sort((a, b) => a[1] - b[1]);
  return listed.map(([code, keyval], index) => {
    const [lastCode, lastKeyval] = listed[index - 1] ?? [0, 0];
    return `${stepText(code - lastCode)},${stepText(keyval - lastKeyval)}`.replace(/,$/, '');
  });
}

function nameEntries(listed: Entry<string>[]): string[] {
  const prefixOf = (name: string): string => name.slice(0, name.indexOf('_') + 1);
  listed.sort((a, b) => a[0] - b[0]);
  return listed.map(([code, name], index) => {
    const [lastCode, lastName] = listed[index - 1] ?? [0, ''];
    const prefix = prefixOf(name);
    const rest = name.slice(prefix.length).replaceAll('_', '+');
    // A digit at the start would be read as a step between code points.
    const isKept = prefix === prefixOf(lastName) && !/^\d/.test(rest);
    const isSpelled = rest === accentedName(String.fromCodePoint(code));
    return stepText(code - lastCode) + (isKept ? '' : prefix || '_') + (isSpelled ? '' : rest);
  });
}

/** Lists only the entries that cannot be computed, and checks that reading the table gives all wanted entries. */
function writeTable<Value>(
  kind: 'keyval' | 'name',
  wanted: Map<number, Value>,
  entriesOf: (listed: Entry<Value>[]) => string[],
  read: (text: string) => Map<number, Value>,
  lookUp: (character: string, table: Map<number, Value>) => Value | undefined,
): void {
  const missedBy = (table: Map<number, Value>): Entry<Value>[] =>
    [...wanted].filter(([code, value]) => lookUp(String.fromCodePoint(code), table) !== value);
  // Capitals come second, because they are computed from the small letters.
  const small = missedBy(new Map()).filter(([code]) =>
    [0, code].includes(lowerCaseCodeOf(String.fromCodePoint(code))),
  );
  const entries = entriesOf([...small, ...missedBy(new Map(small))]);
  const text = entries.join(' ').replace(new RegExp(`(.{${LINE_WIDTH},}?\\S) (?=\\S)`, 'g'), '$1 \\\n');
  const wrong = missedBy(read(entries.join(' ')));
  if (wrong.length) throw new Error(`The ${kind} table is wrong for ${wrong.join('; ')}`);
  writeFileSync(
    new URL(`../src/gdk-drawing-area/keysyms/${kind}-table.ts`, import.meta.url),
    "// Written by scripts/generate-keysyms.ts from the X.Org Foundation's keysymdef.h (MIT/X11 licence).\n" +
      `export const ${kind.toUpperCase()}_TABLE = \`${text}\`;\n`,
  );
  console.log(`${wanted.size} ${kind}s in ${entries.length} entries`);
}

const { keyvals, names } = wantedKeysyms();
writeTable('keyval', keyvals, keyvalEntries, readKeyvals, keyvalOf);
writeTable('name', names, nameEntries, readNames, nameIn);
