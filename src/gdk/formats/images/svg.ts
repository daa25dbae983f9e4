// Finds the size of an SVG file, and writes it into the root element. Browsers disagree about an SVG without one.
// This uses no `DOMParser`, because a page's Trusted Types policy may forbid that.
import { FormatError } from '../format-error.js';
import { rawTextOf } from '../text.js';

export interface Svg {
  /** In CSS pixels, and not rounded. Both are undefined if the file gives no size and no `viewBox`. */
  width?: number;
  height?: number;
  /** The source of the same picture at exactly this size. */
  sourceAt(width: number, height: number): string;
}

const PIXELS_PER_UNIT: Record<string, number | undefined> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  rem: 16,
  ex: 8,
};

/** Matches a comment, a declaration up to its end or its nested part, or an opening tag with its name and attributes. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<[?!](?:"[^"]*"|'[^']*'|[^<>"']+)*|<([\w:.-]+)((?:"[^"]*"|'[^']*'|[^<>"'/]+)*)/g;
const ATTRIBUTE = /\s([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

function fail(cause: string): never {
  throw new FormatError('SVG', cause);
}

/** Decodes the file in the encoding that its XML declaration names, and removes the declaration. */
function sourceOf(bytes: Uint8Array): string {
  const declaration = /^\s*<\?xml\s[^>]*>/;
  let text = rawTextOf(bytes, 'file');
  const [, encoding] = /encoding\s*=\s*["']([\w-]+)/.exec(declaration.exec(text)?.[0] ?? '') ?? [];
  try {
    // A file that does not start with a plain "<?" has a byte-order mark or is UTF-16, whatever it declares.
    if (encoding && !/^utf/i.test(encoding) && bytes[1] === 0x3f)
      text = new TextDecoder(encoding).decode(bytes);
  } catch {
    fail(`its encoding, ${encoding}, is not known`);
  }
  return text.replace(declaration, '');
}

function rootOf(source: string): RegExpExecArray {
  for (const match of source.matchAll(MARKUP)) {
    if (/(^|:)svg$/.test(match[1])) return match;
    if (match[1])
      fail(`the file starts with <${match[1].slice(0, 40)}>, so it is damaged or is not a picture`);
  }
  return fail('the file is damaged: it has no <svg> element');
}

/** A length in pixels. It is NaN if it is missing, or relative to the page as `100%` is. */
function lengthOf(text = ''): number {
  const [, number, unit] = /^([-+.\d]+(?:e[-+]?\d+)?)([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
  return Number(number) * (PIXELS_PER_UNIT[unit] ?? NaN);
}

export function readSvg(bytes: Uint8Array): Svg {
  const source = sourceOf(bytes);
  const { 0: tag, 1: tagName, 2: attributeText, index } = rootOf(source);
  const attributes = new Map(
    Array.from(attributeText.matchAll(ATTRIBUTE), ([, name, a, b]) => [name, a ?? b]),
  );
  const box = (attributes.get('viewBox')?.match(/[^\s,]+/g) ?? []).map(Number);
  // A viewBox that is malformed or has a negative size counts as missing.
  const hasBox = box.length === 4 && box.every(Number.isFinite) && box[2] >= 0 && box[3] >= 0;
  const [boxWidth, boxHeight] = hasBox ? box.slice(2) : [NaN, NaN];
  let [width, height] = ['width', 'height'].map((side) => lengthOf(attributes.get(side)));
  if ([width, height, boxWidth, boxHeight].some((length) => length <= 0))
    fail('its width or height is zero or negative, so it has no pixels');
  width ||= (height * boxWidth) / boxHeight || boxWidth;
  height ||= (width * boxHeight) / boxWidth;
  const hasSize = Number.isFinite(width * height);

  const sourceAt = (newWidth: number, newHeight: number): string => {
    const changes: Record<string, string | number> = { width: newWidth, height: newHeight };
    if (hasSize && !hasBox) changes.viewBox = `0 0 ${width} ${height}`;
    // Rounding to whole pixels changes the proportions a little, which would leave a faint line along two edges.
    if (!hasBox || Math.abs((width * boxHeight) / (height * boxWidth) - 1) < 1e-6)
      changes.preserveAspectRatio = 'none';
    // An SVG that was copied out of a web page often lacks this, and GDK does not need it.
    if (tagName === 'svg' && !attributes.has('xmlns')) changes.xmlns = 'http://www.w3.org/2000/svg';
    const kept = attributeText.replace(ATTRIBUTE, (text, name) => (name in changes ? '' : text));
    const added = Object.entries(changes).map(([name, value]) => ` ${name}="${value}"`);
    return `${source.slice(0, index)}<${tagName}${kept}${added.join('')}${source.slice(index + tag.length)}`;
  };
  return hasSize ? { width, height, sourceAt } : { sourceAt };
}
