import { WINDOWS_1252_EXTRAS } from '../formats/text.js';

/** The mapping from characters to the codes that a font uses. */
export interface Charset {
  /** Maps a Unicode code point to the font's code. */
  codes: Map<number, number>;
  lastCode: number;
  /** A font may store the codes of a 94 by 94 set with these bits set. */
  highBits: number;
}

/** A first code, and the characters that have this code and the following ones. */
type Run = [number, string];

interface Table {
  /** The name of the `TextDecoder` encoding that covers all or most of the charset. */
  decoder?: string;
  /** Codes below this value are equal to their code points. */
  identityBelow?: number;
  /** Characters that the decoder lacks or maps differently. */
  runs?: Run[];
  /** Set for two-byte codes. The decoder takes `raw` codes unchanged, and a 94 by 94 `grid` with the high bits set. */
  pairs?: 'grid' | 'raw';
  prefix?: number[];
}

/** The patterns match the last two fields of an X font name. */
const TABLES: [RegExp, Table][] = [
  [/^(iso646.*-irv|ascii-0)$/, { identityBelow: 0x80 }],
  [/^iso-?8859-1$/, { identityBelow: 0x100 }],
  [
    // Node has no decoder for it.
    /^iso-?8859-16$/,
    {
      identityBelow: 0xa1,
      runs: [
        [0xa1, 'ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏ'],
        [0xd0, 'ĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ'],
      ],
    },
  ],
  [/^iso-?8859-(\d+)$/, { decoder: 'iso-8859-$1', identityBelow: 0xa0 }],
  [/^tis620.*/, { decoder: 'windows-874', identityBelow: 0xa0 }],
  [/^koi8-r$/, { decoder: 'koi8-r' }],
  // Node and browsers disagree about these codes, so they are given here.
  [
    /^koi8-u$/,
    {
      decoder: 'koi8-u',
      runs: [
        [0xae, '╝'],
        [0xbe, '╬'],
      ],
    },
  ],
  [
    /^koi8-ru$/,
    {
      decoder: 'koi8-u',
      runs: [
        [0xae, 'ў'],
        [0xbe, 'Ў'],
      ],
    },
  ],
  [/^(microsoft|windows|ansi)-(cp)?1253$/, { decoder: 'windows-1253', runs: [[0xaa, 'ª']] }],
  [/^(microsoft|windows|ansi)-(cp)?1255$/, { decoder: 'windows-1255', runs: [[0xca, '\u05ba']] }],
  [
    // Some versions of Node decode it as Latin-1.
    /^(microsoft|windows|ansi)-(cp)?1252$/,
    { decoder: 'latin1', runs: [[0x80, WINDOWS_1252_EXTRAS]] },
  ],
  [/^(?:microsoft|windows|ansi)-(?:cp)?(125\d)$/, { decoder: 'windows-$1' }],
  [
    /^paratype-(pt|cp)154$/,
    {
      decoder: 'windows-1251',
      runs: [[0x80, 'ҖҒӮғ„…ҶҮҲүҠӢҢҚҺҸҗ‘’“”•–—ҳҷҡӣңқһҹ\xa0ЎўЈӨҘҰ§Ё©Ә«¬ӯ®Ҝ°ұІіҙө¶·ё№ә»јҪҫҝ']],
    },
  ],
  [/^(ibm|microsoft)-(cp)?866$/, { decoder: 'ibm866', identityBelow: 0x80 }],
  [
    // Its box-drawing characters are the same as in code page 866.
    /^(ibm|microsoft)-(cp)?437$/,
    {
      decoder: 'ibm866',
      identityBelow: 0x80,
      runs: [
        [0x80, 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»'],
        [0xe0, 'αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0'],
      ],
    },
  ],
  [/^apple-roman$/, { decoder: 'macintosh' }],
  [
    /^jisx0201.*/,
    {
      decoder: 'shift_jis',
      identityBelow: 0x81,
      runs: [
        [0x5c, '¥'],
        [0x7e, '‾'],
      ],
    },
  ],
  [
    /^jisx0208.*/,
    {
      decoder: 'euc-jp',
      pairs: 'grid',
      runs: [
        [0x2141, '〜‖'],
        [0x215d, '−'],
        [0x2171, '¢£'],
        [0x224c, '¬'],
      ],
    },
  ],
  [/^jisx0212.*/, { decoder: 'euc-jp', pairs: 'grid', prefix: [0x8f] }],
  [
    /^gb2312.*/,
    {
      decoder: 'gb18030',
      pairs: 'grid',
      runs: [
        [0x2124, '・'],
        [0x212a, '―'],
      ],
    },
  ],
  [/^(ksc5601|ksx1001).*-[01]$/, { decoder: 'euc-kr', pairs: 'grid', runs: [[0x2266, '€®']] }],
  [/^big5.*/, { decoder: 'big5', pairs: 'raw', identityBelow: 0x80 }],
  // Browsers use one decoder for both of these. Node's own for GBK has fewer characters.
  [/^(gbk.*|gb18030.*-0)$/, { decoder: 'gb18030', pairs: 'raw', identityBelow: 0x80 }],
];

const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, i) => from + i);

/** Lists each code with its bytes for the decoder. If two codes give the same character, the usual one comes first. */
function encodedCodes({ pairs, prefix = [] }: Table): [number, number[]][] {
  if (!pairs) return range(0, 0x100).map((code) => [code, [code]]);
  const isGrid = pairs === 'grid';
  const rows = range(0xa1, 0xff).concat(isGrid ? [] : range(0x81, 0xa1));
  return rows.flatMap((row) =>
    range(isGrid ? 0xa1 : 0x40, 0xff).map((column): [number, number[]] => [
      ((row << 8) | column) & (isGrid ? 0x7f7f : 0xffff),
      [...prefix, row, column],
    ]),
  );
}

function buildCharset(table: Table, decoder?: TextDecoder): Charset {
  const { identityBelow = 0, runs = [], pairs } = table;
  const overrides = new Map(range(0, identityBelow).map((code) => [code, code]));
  for (const [first, text] of runs)
    [...text].forEach((each, i) => overrides.set(first + i, each.charCodeAt(0)));
  const codes = new Map(Array.from(overrides, ([code, point]) => [point, code]));
  for (const [code, bytes] of decoder ? encodedCodes(table) : []) {
    // In two-byte charsets, the decoder and the standard give two forms of the same character. Both are kept.
    if (!pairs && overrides.has(code)) continue;
    const [character = '\ufffd', more] = decoder?.decode(new Uint8Array(bytes)) ?? '';
    const point = character.codePointAt(0) as number;
    if (!more && !/[\ufffd\p{Co}]/u.test(character) && !codes.has(point)) codes.set(point, code);
  }
  return { codes, lastCode: pairs ? 0xffff : 0xff, highBits: pairs === 'grid' ? 0x8080 : 0 };
}

const charsetCache = new Map<string, Charset>();

/** Returns whether a font's codes are already code points, or do not stand for characters at all. */
export function needsNoCharset(name: string): boolean {
  return /^$|^(iso-?10646|unicode)|fontspecific/.test(name);
}

/** Returns the charset with this lower-case X name, or undefined if it is not supported. */
export function findCharset(name: string): Charset | undefined {
  const [pattern, table] = TABLES.find(([each]) => each.test(name)) ?? [];
  if (!pattern || !table || charsetCache.has(name)) return charsetCache.get(name);
  let decoder: TextDecoder | undefined;
  try {
    if (table.decoder) decoder = new TextDecoder(name.replace(pattern, table.decoder));
  } catch {
    return undefined;
  }
  return charsetCache.set(name, buildCharset(table, decoder)).get(name);
}
