import { fileOf, kindOf, type Bytes } from '../arguments.js';

/** A piece of a file, and the line that it starts on. */
export interface Token {
  text: string;
  line: number;
}

/** The characters that Windows-1252 has at 0x80 to 0x9f, where Latin-1 has control codes. */
export const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Browsers decode "latin1" as Windows-1252, but some versions of Node do not. This gives the browsers' result. */
export function decodeLatin1(bytes: Uint8Array): string {
  const codes = new Uint16Array(bytes).map((code) =>
    code >> 5 === 4 ? WINDOWS_1252_EXTRAS.charCodeAt(code & 31) : code,
  );
  return new TextDecoder('utf-16le').decode(codes);
}

function decode(view: Uint8Array): string {
  // Browsers refuse to decode a shared or resizable buffer, so its bytes are copied.
  const isPlain = kindOf(view.buffer) === 'ArrayBuffer' && !Reflect.get(view.buffer, 'resizable');
  const bytes = isPlain ? view : view.slice();
  // All our formats start with ASCII, so a zero byte reveals UTF-16 even without a byte-order mark.
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // An editor may have kept the byte-order mark of UTF-8 while it saved the rest as Latin-1.
    return decodeLatin1(bytes.subarray(first === 0xef ? 3 : 0));
  }
}

/** Matches a line end. A file that was converted for Windows more than once has several CRs before each LF. */
export const LINE_END = /\r{0,8}\n|\r/g;

/** The text of a file in UTF-8, UTF-16 or Latin-1, without its byte-order mark. `name` is used in errors. */
export function rawTextOf(source: string | Bytes, name: string): string {
  const file = fileOf(source, name);
  return (typeof file === 'string' ? file : decode(file)).replace(/^\ufeff+/, '');
}

/** Like `rawTextOf`, but every line end becomes `\n`. */
export function textOf(source: string | Bytes, name: string): string {
  return rawTextOf(source, name).replace(LINE_END, '\n');
}

export function numbered(lines: readonly string[]): Token[] {
  return lines.map((text, index) => ({ text, line: index + 1 }));
}

/** Splits C source into strings (with their quotes), words and braces. Comments and other punctuation are dropped. */
export function tokensOfC(source: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  for (const [text] of source.matchAll(/\/\*[^]*?(?:\*\/|$)|\/\/.*|"[^"\n]*"?|[-\w]+|[{}\n]/g)) {
    if (/^[/\n]/.test(text)) line += text.split('\n').length - 1;
    else tokens.push({ text, line });
  }
  return tokens;
}
