import { quote } from '../format-error.js';
import { readGlyph, STARTS_GLYPH } from './bdf-glyph.js';
import { BdfLines, type Fields } from './bdf-lines.js';
import { charsetOf, MAX_NAME_LENGTH, type FontData } from './font-data.js';

const HEADER_FIELDS =
  /^(FONT(|BOUNDINGBOX|_ASCENT|_DESCENT)|SIZE|CHARS|CHARSET_(REGISTRY|ENCODING)|BITS_PER_PIXEL|DEFAULT_CHAR|DWIDTH)$/;

/** Reads up to the first glyph. ENCODING may start a glyph, but inside the properties it is only a property. */
function readHeader(lines: BdfLines): Fields {
  const header: Fields = new Map();
  const readUpTo = (ends: string): unknown =>
    lines.fields(HEADER_FIELDS, RegExp(`^(STARTCHAR|ENDFONT|${ends})$`), 'its first glyph', header);
  readUpTo('ENCODING|STARTPROPERTIES');
  if (lines.keyword === 'STARTPROPERTIES') readUpTo('ENDPROPERTIES|CHARS');
  readUpTo('ENCODING');
  return header;
}

/** The number of bits in a pixel, which is more than one in a grey font. */
function depthOf(lines: BdfLines, header: Fields): number {
  const size = header.get('SIZE');
  const property = header.get('BITS_PER_PIXEL');
  const bits = Number(size?.text.split(/\s+/, 4)[3] ?? property?.text);
  if (!(bits > 1)) return 1;
  lines.warn('the font is grey; a pixel with half the ink or more is set', (property ?? size)?.line);
  return 2 ** Math.min(Math.ceil(Math.log2(bits)), 5);
}

/** Checks every glyph. It returns the offset of each code's glyph, and the largest ascent and descent of any glyph. */
function indexGlyphs(
  lines: BdfLines,
  header: Fields,
  depth: number,
): { starts: Map<number, number>; ascent: number; descent: number } {
  const starts = new Map<number, number>();
  let [count, ascent, descent] = [0, 0, 0];
  let isEnded = false;
  let isAtGlyphEnd = false;
  while (lines.text) {
    const { start, line, keyword } = lines;
    isAtGlyphEnd = STARTS_GLYPH.test(keyword);
    if (isAtGlyphEnd) {
      const { code, isStandard, glyph } = readGlyph(lines, header, depth);
      if (code < 0) lines.warn('a glyph has no code, and cannot be drawn', line);
      else if (starts.has(code)) lines.warn('two glyphs have the same code', line);
      if (code >= 0 && (isStandard || !starts.has(code))) starts.set(code, start);
      ascent = Math.max(ascent, glyph.ascent);
      descent = Math.max(descent, glyph.height - glyph.ascent);
      count++;
      isEnded = false;
    } else if (isEnded) {
      lines.warn('what follows ENDFONT is skipped');
      break;
    } else {
      isEnded = keyword.startsWith('ENDFONT');
      if (!isEnded) lines.warn('a line outside any glyph is skipped');
      lines.next();
    }
  }

  // Some converters leave out ENDFONT and CHARS. So a file counts as cut off only if it has fewer glyphs
  // than CHARS says, or if it does not stop at the end of a glyph.
  const chars = header.get('CHARS');
  const declared = Number(chars?.text);
  if (!isEnded) {
    if (declared > count) lines.fail(`the file ends after ${count} of ${declared} glyphs`);
    if (declared !== count && !isAtGlyphEnd) lines.fail('the file ends before ENDFONT');
    lines.warn('ENDFONT is missing, so the file may be cut off');
  }
  if (declared !== count)
    lines.warn(`CHARS is ${chars ? quote(chars.text) : 'missing'}; the file has ${count}`, chars?.line);
  return { starts, ascent, descent };
}

/** Reads Adobe's Glyph Bitmap Distribution Format. To save memory, a glyph is parsed again when it is needed. */
export function readBdf(source: string): FontData {
  const lines = new BdfLines(source);
  if (!lines.text.startsWith('STARTFONT')) {
    if (!lines.text) lines.fail('the file is empty');
    const advice = lines.text.length === source.length ? "; give a file's content, not its name" : '';
    lines.fail(`expected STARTFONT or a PCF file, not ${quote(lines.text)}${advice}`);
  }
  const header = readHeader(lines);
  const { text: name, line } = lines.field(header, 'FONT');
  if (name.length > MAX_NAME_LENGTH)
    lines.fail(`its name is longer than ${MAX_NAME_LENGTH} characters`, line);
  const depth = depthOf(lines, header);
  const { starts, ...extent } = indexGlyphs(lines, header, depth);

  const box = lines.measures(header, 'FONTBOUNDINGBOX', 4);
  const ascent = lines.measures(header, 'FONT_ASCENT')?.[0] ?? (box ? box[1] + box[3] : extent.ascent);
  const descent = lines.measures(header, 'FONT_DESCENT')?.[0] ?? (box ? 0 - box[3] : extent.descent);
  if (ascent + descent <= 0)
    lines.warn('the font has no height; measure with stringExtents', header.get('FONT_ASCENT')?.line);
  return {
    name,
    ascent,
    descent,
    defaultCode: Number(header.get('DEFAULT_CHAR')?.text),
    charset: charsetOf(name, (property) => header.get(property)?.text),
    warnings: lines.warnings,
    glyph(code) {
      const start = starts.get(code);
      return start === undefined ? undefined : readGlyph(new BdfLines(source, start), header, depth).glyph;
    },
  };
}
