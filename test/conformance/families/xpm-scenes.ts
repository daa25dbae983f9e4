import type { Random } from '../random.js';
import { blank, gc, ref, type Call, type Scene } from '../scene.js';

const KEY_CHARACTERS = [...' .#+@!$%&*=-;>,)~{]^/(_:<[}|0189abcgmsXYZ'];
// Some names are left out. GDK rejects names with spaces, and uses the CSS values for gray, green, maroon and purple.
const NAMES = ['None', 'none', 'red', 'NAVY', 'grey37', 'LightBlue', 'DarkSlateGray3', 'hotpink2', 'tan4'];

function colorDefinition(r: Random): string {
  const hex = (digits: number): string =>
    `#${r.many(digits * 3, () => r.pick([...'0123456789abcDEF'])).join('')}`;
  const color = (): string => (r.int(0, 1) ? hex(r.int(1, 4)) : r.pick(NAMES));
  const displays = ['c', 'g', 'g4', 'm'].filter((_, index) => index === 3 || r.int(0, 1));
  const parts: string[] = r.int(0, 1) ? ['s symbol'] : [];
  for (const display of displays) parts.splice(r.int(0, parts.length), 0, `${display} ${color()}`);
  return parts.join(r.pick([' ', '\t', '  ']));
}

/** A random XPM file, drawn without its mask and through it. */
export function randomXpm(r: Random): Call[] {
  const [width, height, keyLength] = [r.int(1, 20), r.int(1, 20), r.int(1, 3)];
  const keys = [
    ...new Set(r.many(r.int(1, 12), () => r.many(keyLength, () => r.pick(KEY_CHARACTERS)).join(''))),
  ];
  const strings = [
    `${width} ${height} ${keys.length} ${keyLength}${r.pick(['', ' 0 0'])}`,
    ...keys.map((key) => `${key} ${colorDefinition(r)}`),
    ...r.many(height, () => r.many(width, () => r.pick(keys)).join('')),
  ];
  const lines = strings.map((string) => `${r.int(0, 5) ? '' : '/* a comment */\n'}"${string}"`);
  const file = `/* XPM */\nstatic char *image[] = {\n${lines.join(',\n')}\n};\n`;
  return [
    ['image', 'xpm', { bytes: [...new TextEncoder().encode(file)] }, r.pick([null, r.color()])],
    ['out', 'drawPixmap', gc, ref('image', 'pixmap'), 0, 0, 40, 0, -1, -1],
    ['gc', 'setClipMask', ref('image', 'mask')],
    ['out', 'drawPixmap', gc, ref('image', 'pixmap'), 0, 0, 0, 0, -1, -1],
  ];
}

/** An XPM file drawn through its mask over a plain background. Only 256 by 256 pixels are compared. */
export const xpmScene = (name: string, file: Uint8Array): Scene => ({
  name,
  calls: [
    ...blank(256, 256, '#123456'),
    ['image', 'xpm', { bytes: [...file] }],
    ['gc', 'setClipMask', ref('image', 'mask')],
    ['out', 'drawPixmap', gc, ref('image', 'pixmap'), 0, 0, 0, 0, -1, -1],
  ],
});
