import { genericFamilyOf, PIXELS_PER_POINT } from './font-description.js';

/** The properties that a font name or description asks for. They are used to choose a substitute. */
export interface FontRequest {
  family: string;
  bold: boolean;
  italic: boolean;
  monospaced: boolean;
  /** Whether it is one of X's fixed fonts, whose size is the height of a character cell. */
  isFixedCell: boolean;
  /** In pixels, or 0 if the name does not give it. */
  cellWidth: number;
  pixelSize: number;
}

export interface Cell {
  width: number;
  height: number;
  bold: boolean;
  charset: string;
}

/** The cell sizes for which every X server has an alias. */
const STANDARD_CELL_NAMES =
  /^(5x[78]|6x(9|10|12)|([678]x13|7x14|9x15)(bold)?|7x13euro(bold)?|(8x16|12x24)(kana|romankana)?|10x20)$/;
const STYLE_WORD =
  /^(normal|regular|roman|book|medium|italic|oblique|thin|heavy|black|(ultra|extra|semi|demi)?-?(light|bold|condensed|expanded))$/;
const DEFAULT_PIXEL_SIZE = 12;

/** Reads a name such as `9x15bold`. */
export function parseCellName(name: string): Cell | undefined {
  const [, width, height, script, bold] = /^(\d+)x(\d+)(euro|kana|romankana)?(bold)?$/.exec(name) ?? [];
  const charset = script === 'euro' ? 'iso8859-15' : script ? 'jisx0201.1976-0' : 'iso8859-1';
  return width ? { width: +width, height: +height, bold: !!bold, charset } : undefined;
}

export function patternOfCell({ width, height, bold }: Cell, family: string, foundry = '*'): string {
  return `-${foundry}-${family}-${bold ? 'bold' : 'medium'}-r-*--${height}-*-*-*-c-${width}0-*`;
}

/** Returns the pattern that a standard X alias stands for, followed by the same pattern for any charset. */
export function standardAlias(name: string): string[] | undefined {
  if (name === 'variable')
    return ['iso8859-1', '*'].map((end) => `-*-helvetica-bold-r-normal-*-*-120-*-*-*-*-${end}`);
  if (name === 'fixed') return [...(standardAlias('6x13') ?? []), '-misc-fixed-medium-r-semicondensed--13-*'];
  const cell = STANDARD_CELL_NAMES.test(name) ? parseCellName(name) : undefined;
  if (!cell) return undefined;
  const pattern = patternOfCell(cell, 'fixed', /^(8x16|12x24)/.test(name) ? 'sony' : 'misc');
  return [pattern.slice(0, -1) + cell.charset, pattern];
}

/** Matches a pattern with `*` and `?`. A regular expression is not used, because it could take exponential time. */
export function matchesPattern(name: string, pattern: string): boolean {
  let at = 0;
  let afterStar = -1;
  let starEnd = 0;
  for (let i = 0; i < name.length;) {
    if (pattern[at] === '*') {
      afterStar = ++at;
      starEnd = i;
    } else if (pattern[at] === name[i] || pattern[at] === '?') {
      at++;
      i++;
    } else if (afterStar < 0) {
      return false;
    } else {
      at = afterStar;
      i = ++starEnd;
    }
  }
  return !/[^*]/.test(pattern.slice(at));
}

/**
 * Reads a lower-case description such as `sans bold 12` for `Font.load`. Unlike `parseDescription`, it returns
 * undefined for a name that has neither a size nor a style, because that may be an X alias.
 */
export function parseLoadDescription(name: string): (FontRequest & { hasSize: boolean }) | undefined {
  if (/^-|[*?]/.test(name)) return undefined;
  const words = name.replaceAll(',', ' , ').trim().split(/\s+/);
  const [, size, unit] = /^(\d+(?:\.\d*)?)(px|pt)?$/.exec(words.at(-1) ?? '') ?? [];
  if (size) words.pop();
  let style = '';
  while (STYLE_WORD.test(words.at(-1) ?? '')) style += words.pop();
  if (!size && !style) return undefined;
  const family = words.join(' ').split(',')[0].replace(/["\\]/g, '').trim();
  return {
    family,
    bold: /bold|black|heavy/.test(style),
    italic: /italic|oblique/.test(style),
    monospaced: genericFamilyOf(family) === 'monospace',
    isFixedCell: family === 'fixed',
    cellWidth: 0,
    pixelSize: +size * (unit === 'px' ? 1 : PIXELS_PER_POINT) || DEFAULT_PIXEL_SIZE,
    hasSize: !!size,
  };
}

/** Reads a lower-case font name. A `*` can stand for several fields, so only a full name has each field in place. */
export function parseFontName(given: string): FontRequest {
  const cell = parseCellName(given);
  const name = cell ? patternOfCell(cell, 'fixed') : (standardAlias(given)?.[0] ?? given);
  const description = parseLoadDescription(name);
  if (description) return description;
  const fields = name.split('-');
  let [pixels, decipoints, , dpi] = fields.slice(7).map(Number);
  if (fields.length !== 15) {
    // For example `*-times-*-18-*` or `*-times-*-180-*`. A number after an empty field is always in pixels.
    const size = Number(/[-x*]([1-9]\d*)(?![\dx])/.exec(name.replace(/iso\d.*/, ''))?.[1]);
    [pixels, decipoints, dpi] = size < 60 || name.includes(`--${size}`) ? [size, 0, 0] : [0, size, 0];
  }
  return {
    family: /[a-z][a-z\d ]+/.exec(name[0] === '-' ? (fields[2] ?? '') : name)?.[0] ?? '',
    bold: /bold|black/.test(name),
    italic: /-[io]-/.test(name),
    monospaced: /fixed|courier|mono|typewriter|terminal|-[cm]-|^\d+x\d/.test(name),
    isFixedCell: /fixed|^\d+x\d/.test(name),
    cellWidth: Number(/-c-(\d{1,3})0-/.exec(name)?.[1] ?? 0),
    // In X's 75 dpi fonts, a point is treated as one pixel.
    pixelSize: pixels || Math.round((decipoints * (dpi || 75)) / 750) || DEFAULT_PIXEL_SIZE,
  };
}
