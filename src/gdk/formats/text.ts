import { fileOf, type Bytes } from '../arguments.js';

/** A piece of a file, and the line that it starts on. */
export interface Token {
  text: string;
  line: number;
}

function decode(bytes: Uint8Array): string {
  // All our formats start in ASCII, so a zero byte shows UTF-16 even without a byte-order mark.
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('latin1').decode(bytes.subarray(first === 0xef ? 3 : 0));
  }
}

/** A file that was converted for Windows more than once has several returns before each line feed. */
export const LINE_END = /\r{0,8}\n|\r/g;

/** A file in UTF-8, UTF-16 or Latin-1, without its byte-order mark. */
export function rawTextOf(source: string | Bytes, name: string): string {
  const file = fileOf(source, name);
  return (typeof file === 'string' ? file : decode(file)).replace(/^\ufeff+/, '');
}

/** The same, with `\n` between lines. */
export function textOf(source: string | Bytes, name: string): string {
  return rawTextOf(source, name).replace(LINE_END, '\n');
}

export function numbered(lines: readonly string[]): Token[] {
  return lines.map((text, index) => ({ text, line: index + 1 }));
}

/** The strings (with their quotes), words and braces of C source. Comments and other signs are left out. */
export function tokensOfC(source: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  for (const [text] of source.matchAll(/\/\*[^]*?(?:\*\/|$)|\/\/.*|"[^"\n]*"?|[-\w]+|[{}\n]/g)) {
    if (/^[/\n]/.test(text)) line += text.split('\n').length - 1;
    else tokens.push({ text, line });
  }
  return tokens;
}
