import { FormatError } from '../format-error.js';
import { crc32 } from './checksums.js';
import { Inflater } from './inflate.js';

/** This is several times the size of the largest fonts, which cover all of Unicode. */
export const MAX_MEGABYTES = 64;

// The flags that announce the optional fields of a header.
const HEADER_CHECKSUM = 2;
const EXTRA = 4;
const NAME = 8;
const COMMENT = 16;

function fail(cause: string): never {
  throw new FormatError('gzip', cause);
}

export function isGzip(bytes: Uint8Array, start = 0): boolean {
  return bytes[start] === 0x1f && bytes[start + 1] === 0x8b;
}

/** Unpacks a file of RFC 1952. As the gzip program does, it joins all members and ignores what follows the last. */
export function gunzip(file: Uint8Array): Uint8Array<ArrayBuffer> {
  const failAs = (problem: string): never => fail(`the file is ${problem}`);
  const inflater = new Inflater(file, MAX_MEGABYTES * 2 ** 20, failAs);
  let at = 0;
  /** Reads a number whose lowest byte comes first. */
  const next = (size: number): number => size && (file[at++] ?? failAs('cut off')) + 256 * next(size - 1);
  while (isGzip(file, at)) {
    const [, method, flags] = [2, 1, 1, 6].map(next);
    if (method !== 8 || flags > 31) failAs('damaged');
    const extraLength = flags & EXTRA && next(2);
    at += extraLength;
    for (const text of [NAME, COMMENT]) while (flags & text && next(1));
    if (flags & HEADER_CHECKSUM) next(2);

    const start = inflater.output.length;
    at = inflater.inflate(at);
    if (inflater.isOverfull) fail(`the file unpacks to more than ${MAX_MEGABYTES} MB`);
    const member = inflater.output.subarray(start);
    if (next(4) !== crc32(member) || next(4) !== member.length) failAs('damaged: its checksum is wrong');
  }
  return inflater.output;
}
