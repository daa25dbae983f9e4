import { COLOR_TABLE } from './color-table.js';

/** The brightness of a colour's numbered shades, such as `red1` to `red4`, relative to shade 1. */
const SHADES = [1, 0.9355, 0.8065, 0.5485];

/**
 * Looks up a name in the table, whose entries are `name#rrggbb`. A `+` after an entry means that the colour has
 * numbered shades, and is followed by shade 1 if that is a different colour. The other shades, `gray0` to `gray100`
 * and the spelling `grey` are calculated, and only have an entry where the calculation would be wrong.
 */
export function pixelInTable(table: string, name: string): number | undefined {
  const [, stem, number] = /^([a-z]{1,30})(|0|[1-9]\d?|100)$/.exec(name.replace('grey', 'gray')) ?? [];
  if (!stem) return undefined;
  const exact = new RegExp(` ${stem}${number}#(\\w+)`).exec(table);
  if (exact) return parseInt(exact[1], 16);
  if (stem === 'gray' && number) return Math.floor(+number * 2.55 + 0.5) * 0x010101;

  const shaded = new RegExp(` ${stem}#(\\w+)\\+(\\w*)`).exec(table);
  const brightness = SHADES[+number - 1];
  if (!shaded || !brightness) return undefined;
  const first = parseInt(shaded[2] || shaded[1], 16);
  const channel = (shift: number): number => Math.floor(((first >> shift) & 255) * brightness) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** Returns 0xRRGGBB for an X11 colour name, which must be in lower case and without spaces. */
export function pixelOfName(name: string): number | undefined {
  return pixelInTable(COLOR_TABLE, name);
}
