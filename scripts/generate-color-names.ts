// Writes src/gdk/color/color-table.ts from X11's colour database: npx tsx scripts/generate-color-names.ts [rgb.txt]
import { readFileSync, writeFileSync } from 'node:fs';
import { pixelInTable } from '../src/gdk/color/color-names.js';

const LINE_WIDTH = 110;

/** Names from CSS that GDK knows, and Debian's rgb.txt does not. test/interop/colors.ts compares with live GDK. */
const FROM_CSS = {
  aqua: 0x00ffff,
  crimson: 0xdc143c,
  fuchsia: 0xff00ff,
  indigo: 0x4b0082,
  lime: 0x00ff00,
  olive: 0x808000,
  rebeccapurple: 0x663399,
  silver: 0xc0c0c0,
  teal: 0x008080,
};

function readDatabase(path: string): Map<string, number> {
  const colors = new Map(Object.entries(FROM_CSS));
  for (const [, red, green, blue, name] of readFileSync(path, 'utf8').matchAll(
    /^\s*(\d+)\s+(\d+)\s+(\d+)\s+(.+)$/gm,
  )) {
    colors.set(name.replace(/\s/g, '').toLowerCase(), (+red << 16) | (+green << 8) | +blue);
  }
  return colors;
}

const hex = (pixel: number): string => pixel.toString(16).padStart(6, '0');

const colors = readDatabase(process.argv[2] ?? '/usr/share/X11/rgb.txt');
const entries: string[] = [];
// After sorting, a colour comes before its shades, and `gray` before `grey`. A colour gets an entry only if it
// cannot be computed from an earlier one.
for (const [name, pixel] of [...colors].sort(([a], [b]) => (a < b ? -1 : 1))) {
  if (pixelInTable(` ${entries.join(' ')}`, name) === pixel) continue;
  const stem = name.slice(0, -1);
  if (name.endsWith('1') && colors.has(stem)) {
    entries[entries.length - 1] += pixel === colors.get(stem) ? '+' : `+${hex(pixel)}`;
  } else {
    entries.push(`${name}#${hex(pixel)}`);
  }
}

const lines = [''];
for (const entry of entries) {
  if (lines[lines.length - 1].length + entry.length >= LINE_WIDTH) lines.push('');
  lines[lines.length - 1] += ` ${entry}`;
}
// A backslash joins the lines, so that the line breaks are not part of the table.
const table = lines.join('\\\n');
for (const [name, pixel] of colors) {
  if (pixelInTable(lines.join(''), name) !== pixel)
    throw new Error(`The table gives the wrong colour for ${name}`);
}

writeFileSync(
  new URL('../src/gdk/color/color-table.ts', import.meta.url),
  `// Written by scripts/generate-color-names.ts from rgb.txt, the X.Org Foundation's colour database (MIT/X11
// licence), as Debian's x11-common ships it, and nine names from CSS. color-names.ts explains the entries.
export const COLOR_TABLE = \`\\\n${table}\`;\n`,
);
console.log(`${colors.size} names in ${entries.length} entries`);
