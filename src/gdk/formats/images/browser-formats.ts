// Recognises the common formats that the browser decodes for us. Firefox and WebKit decode a file that is cut off
// without any error, and leave the rest of the picture blank, so that is checked here.

export interface BrowserFormat {
  name: string;
  signature: RegExp;
  isComplete(file: Uint8Array): boolean;
}

const JPEG_START_OF_SCAN = 0xda;
const JPEG_END = 0xd9;
const GIF_EXTENSION = 0x21;

function isCompleteJpeg(file: Uint8Array): boolean {
  let at = 2;
  // The segments before the pixels are skipped by their lengths, because a thumbnail in one has an end marker too.
  while (file[at] === 0xff && file[at + 1] !== JPEG_START_OF_SCAN)
    at += file[at + 1] === 0xff ? 1 : 2 + 256 * file[at + 2] + file[at + 3];
  while ((at = file.indexOf(0xff, at) + 1)) if (file[at] === JPEG_END) return true;
  return false;
}

/** Only the first frame has to be there, because only that one is decoded. */
function isCompleteGif(file: Uint8Array): boolean {
  const paletteLength = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteLength(file[10]);
  for (let isExtension = true; isExtension; at++) {
    isExtension = file[at] === GIF_EXTENSION;
    at += isExtension ? 2 : 11 + paletteLength(file[at + 9]);
    // The data is in pieces that each start with their length, and a length of 0 ends it.
    while (file[at]) at += 1 + file[at];
  }
  return at <= file.length + 1;
}

const FORMATS: BrowserFormat[] = [
  { name: 'JPEG', signature: /^\xff\xd8\xff/, isComplete: isCompleteJpeg },
  { name: 'GIF', signature: /^GIF8/, isComplete: isCompleteGif },
  {
    name: 'WebP',
    signature: /^RIFF.{4}WEBP/s,
    isComplete: (file) => file.length >= 8 + new DataView(file.buffer, file.byteOffset).getUint32(4, true),
  },
];

export function findBrowserFormat(file: Uint8Array): BrowserFormat | undefined {
  const start = String.fromCharCode(...file.subarray(0, 12));
  return FORMATS.find(({ signature }) => signature.test(start));
}
