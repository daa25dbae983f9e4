/** What an X font name asks for, as far as a system font can give it. */
export interface FontRequest {
  family: string;
  bold: boolean;
  italic: boolean;
  monospaced: boolean;
  pixelSize: number;
}

/** What `fixed` stands for on an X server. */
export const FIXED = '-misc-fixed-medium-r-semicondensed--13-*';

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

/** Reads a name in lower case. A `*` may stand for several fields, so only a full name has them in place. */
export function requestOf(name: string): FontRequest {
  const fields = name.split('-');
  let [pixels, decipoints, , dpi] = fields.slice(7).map(Number);
  if (fields.length !== 15) {
    // As in `*-times-*-18-*`, `*-times-*-180-*` and `9x15`. The field after the empty one is always pixels.
    const size = Number(/[-x*]([1-9]\d*)(?![\dx])/.exec(name.replace(/iso\d.*/, ''))?.[1]);
    [pixels, decipoints, dpi] = size < 60 || name.includes(`--${size}`) ? [size, 0, 0] : [0, size, 0];
  }
  return {
    family: /[a-z][a-z\d ]+/.exec(name[0] === '-' ? (fields[2] ?? '') : name)?.[0] ?? '',
    bold: /bold|black/.test(name),
    italic: /-[io]-/.test(name),
    monospaced: /fixed|courier|mono|typewriter|terminal|-[cm]-|^\d+x\d/.test(name),
    // Point sizes are pixel sizes in X's 75 dpi fonts.
    pixelSize: pixels || Math.round((decipoints * (dpi || 75)) / 750) || 12,
  };
}
