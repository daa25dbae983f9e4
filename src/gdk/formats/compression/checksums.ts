const CRC_POLYNOMIAL = 0xedb88320;
const ADLER_MODULUS = 65_521;

let crcTable: Int32Array | undefined;

/** The checksum of PNG chunks and gzip files. To continue one over more bytes, pass it as `previous`. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  const table = (crcTable ??= new Int32Array(256).map((_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? CRC_POLYNOMIAL : 0);
    return value;
  }));
  let crc = ~previous;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The checksum at the end of a zlib stream. */
export function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let i = 0; i < bytes.length;) {
    // The sums of this many bytes stay small integers, so the slow division is needed only now and then.
    for (const end = Math.min(i + 2048, bytes.length); i < end; i++) high += low += bytes[i];
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return high * 65_536 + low;
}
