import { crc32, deflateSync } from 'node:zlib';
import { pixelAt } from './compare.js';
import type { Picture } from './scene.js';

function word(value: number): Buffer {
  return Buffer.of(value >>> 24, value >>> 16, value >>> 8, value);
}

function chunk(type: string, ...data: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...data]);
  return Buffer.concat([word(body.length - type.length), body, word(crc32(body))]);
}

function png(width: number, height: number, colorAt: (x: number, y: number) => number): Buffer {
  // Each row starts with a zero byte, which means that no filter is used.
  const stride = 1 + width * 3;
  const rows = Buffer.alloc(stride * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) rows.writeUIntBE(colorAt(x, y), y * stride + 1 + x * 3, 3);
  }
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', word(width), word(height), Buffer.of(8, 2, 0, 0, 0)),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND'),
  ]);
}

/** A PNG of GDK's picture, the package's, and the differing pixels in red, side by side and enlarged. */
export function differencePicture(expected: Picture, actual: Picture): Buffer {
  const { width, height } = expected;
  const zoom = width < 200 ? 4 : 1;
  return png(width * zoom * 3, height * zoom, (x, y) => {
    const column = Math.floor(x / zoom);
    const index = Math.floor(y / zoom) * width + (column % width);
    const [theirs, ours] = [pixelAt(expected, index), pixelAt(actual, index)];
    return [theirs, ours, theirs === ours ? 0xffffff : 0xff0000][Math.floor(column / width)];
  });
}
