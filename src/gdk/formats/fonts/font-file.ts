import { fileOf, type Bytes } from '../../arguments.js';
import { gunzip, isGzip, MAX_MEGABYTES } from '../compression/gzip.js';
import { FormatError } from '../format-error.js';
import { rawTextOf } from '../text.js';
import { readBdf } from './bdf.js';
import type { FontData } from './font-data.js';
import { readPcf } from './pcf.js';

const PCF_SIGNATURE = '\x01fcp';

/** Reads a BDF or PCF font, which may be gzipped. */
export async function readFontFile(given: Bytes | string): Promise<FontData> {
  let file = fileOf(given, 'file');
  if (file.length > MAX_MEGABYTES * 2 ** 20)
    throw new FormatError('font', `the file is more than ${MAX_MEGABYTES} MB`);
  if (typeof file !== 'string') {
    if (isGzip(file)) file = gunzip(file);
    // A PCF font reads each glyph when it is first drawn, so it needs bytes that the caller cannot change.
    if (String.fromCharCode(...file.subarray(0, 4)) === PCF_SIGNATURE) return readPcf(file.slice());
  }
  return readBdf(rawTextOf(file, 'file'));
}
