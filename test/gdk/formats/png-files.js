// Builds PNG files piece by piece, so that tests can make unusual and damaged ones.
import { pipe } from '../support.js';

export const bigEndian = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

export const deflate = (bytes) => pipe(Uint8Array.from(bytes), new CompressionStream('deflate'));

export function chunk(type, content) {
  const bytes = [...new TextEncoder().encode(type), ...content];
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return [...bigEndian(content.length), ...bytes, ...bigEndian(~crc)];
}

export const headerOf = ({ width, height, depth = 8, type, compression = 0, filter = 0, interlace = 0 }) =>
  chunk('IHDR', [...bigEndian(width), ...bigEndian(height), depth, type, compression, filter, interlace]);

export const END = chunk('IEND', []);

export const fileOf = (...chunks) => Uint8Array.from([[137, 80, 78, 71, 13, 10, 26, 10], ...chunks].flat());
