import { genericFamilyOf, PIXELS_PER_POINT } from './font-description.js';

/** What a font's name or description asks for, as far as another font can give it. */
export interface FontRequest {
  family: string;
  bold: boolean;
  italic: boolean;
  monospaced: boolean;
  /** Whether it is one of X's fixed fonts, whose size is the height of a character's cell. */
  isCells: boolean;
  /** 0 if it is not given. */
  cellWidth: number;
  pixelSize: number;
}

export interface Cell {
  width: number;
  height: number;
  bold: boolean;
  charset: string;
}

/** The names of cells that every X server has an alias for. */
const USUAL_CELLS =
  /^(5x[78]|6x(9|10|12)|([678]x13|7x14|9x15)(bold)?|7x13euro(bold)?|(8x16|12x24)(kana|romankana)?|10x20)$/;
const STYLE_WORD =
  /^(normal|regular|roman|book|medium|italic|oblique|thin|heavy|black|(ultra|extra|semi|demi)?-?(light|bold|condensed|expanded))$/;
const DEFAULT_PIXEL_SIZE = 12;

/** Reads a name such as `9x15bold`. */
export function cellOf(name: string): Cell | undefined {
  const [, width, height, script, bold] = /^(\d+)x(\d+)(euro|kana|romankana)?(bold)?$/.exec(name) ?? [];
  const charset = script === 'euro' ? 'iso8859-15' : script ? 'jisx0201.1976-0' : 'iso8859-1';
  return width ? { width: +width, height: +height, bold: !!bold, charset } : undefined;
}

export function patternOfCell({ width, height, bold }: Cell, family: string, foundry = '*'): string {
  return `-${foundry}-${family}-${bold ? 'bold' : 'medium'}-r-*--${height}-*-*-*-c-${width}0-*`;
}

/** What a name stands for on any X server, and after that, the same font in any charset. */
export function usualAlias(name: string): string[] | undefined {
  if (name === 'variable')
    return ['iso8859-1', '*'].map((end) => `-*-helvetica-bold-r-normal-*-*-120-*-*-*-*-${end}`);
  if (name === 'fixed') return [...(usualAlias('6x13') ?? []), '-misc-fixed-medium-r-semicondensed--13-*'];
  const cell = USUAL_CELLS.test(name) ? cellOf(name) : undefined;
  if (!cell) return undefined;
  const pattern = patternOfCell(cell, 'fixed', /^(8x16|12x24)/.test(name) ? 'sony' : 'misc');
  return [pattern.slice(0, -1) + cell.charset, pattern];
}

/** Whether `name` fits a `pattern` with `*` and `?`. A regular expression could take exponential time. */
export function fitsPattern(name: string, pattern: string): boolean {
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

/** Reads a description in lower case: families, style words and a size, as in `sans bold 12` or `serif 9px`. */
export function describedBy(name: string): (FontRequest & { hasSize: boolean }) | undefined {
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
    isCells: family === 'fixed',
    cellWidth: 0,
    pixelSize: +size * (unit === 'px' ? 1 : PIXELS_PER_POINT) || DEFAULT_PIXEL_SIZE,
    hasSize: !!size,
  };
}

/** Reads a name in lower case. A `*` may stand for several fields, so only a full name has them in place. */
export function parseFontName(given: string): FontRequest {
  const cell = cellOf(given);
  const name = cell ? patternOfCell(cell, 'fixed') : (usualAlias(given)?.[0] ?? given);
  const description = describedBy(name);
  if (description) return description;
  const fields = name.split('-');
  let [pixels, decipoints, , dpi] = fields.slice(7).map(Number);
  if (fields.length !== 15) {
    // As in `*-times-*-18-*` and `*-times-*-180-*`. The field after the empty one is always pixels.
    const size = Number(/[-x*]([1-9]\d*)(?![\dx])/.exec(name.replace(/iso\d.*/, ''))?.[1]);
    [pixels, decipoints, dpi] = size < 60 || name.includes(`--${size}`) ? [size, 0, 0] : [0, size, 0];
  }
  return {
    family: /[a-z][a-z\d ]+/.exec(name[0] === '-' ? (fields[2] ?? '') : name)?.[0] ?? '',
    bold: /bold|black/.test(name),
    italic: /-[io]-/.test(name),
    monospaced: /fixed|courier|mono|typewriter|terminal|-[cm]-|^\d+x\d/.test(name),
    isCells: /fixed|^\d+x\d/.test(name),
    cellWidth: Number(/-c-(\d{1,3})0-/.exec(name)?.[1] ?? 0),
    // Point sizes are pixel sizes in X's 75 dpi fonts.
    pixelSize: pixels || Math.round((decipoints * (dpi || 75)) / 750) || DEFAULT_PIXEL_SIZE,
  };
}
