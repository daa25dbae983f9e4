import { COLOR_TABLE } from './color-table.js';

/** How bright shades 1 to 4 of a colour are, beside shade 1. */
const SHADES = [1, 0.9355, 0.8065, 0.5485];

/**
 * An entry is `name#rrggbb`. A `+` after it says that the colour has shades, and is followed by shade 1 if that
 * differs. The other shades, `gray0` to `gray100` and the spelling `grey` need an entry only to break their rule.
 */
export function pixelInTable(table: string, name: string): number | undefined {
  const [, stem, number] = /^([a-z]{1,30})(|0|[1-9]\d?|100)$/.exec(name.replace('grey', 'gray')) ?? [];
  if (!stem) return undefined;
  const own = new RegExp(` ${stem}${number}#(\\w+)`).exec(table);
  if (own) return parseInt(own[1], 16);
  if (stem === 'gray' && number) return Math.floor(+number * 2.55 + 0.5) * 0x010101;

  const shaded = new RegExp(` ${stem}#(\\w+)\\+(\\w*)`).exec(table);
  const brightness = SHADES[+number - 1];
  if (!shaded || !brightness) return undefined;
  const first = parseInt(shaded[2] || shaded[1], 16);
  const channel = (shift: number): number => Math.floor(((first >> shift) & 255) * brightness) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** 0xRRGGBB for an X11 colour name, given in lower case and without spaces. */
export function pixelOfName(name: string): number | undefined {
  return pixelInTable(COLOR_TABLE, name);
}
