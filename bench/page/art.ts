import { Pixmap } from 'gdk-elements/gdk';

/** One picture in the form that each side draws fastest. */
interface Art {
  pixmap: Pixmap;
  mask: Pixmap;
  bitmap: ImageBitmap;
}

function art(size: number, isOpaque: (x: number, y: number) => boolean): Art {
  const image = new ImageData(size, size);
  for (let y = 0; y < size; y++)
    for (let x = 0; x < size; x++)
      if (isOpaque(x, y)) image.data.set([255, x * 15, y * 15, 255], (y * size + x) * 4);
  const canvas = new OffscreenCanvas(size, size);
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return { ...Pixmap.fromImage(image), bitmap: canvas.transferToImageBitmap() };
}

export const BALL = art(16, (x, y) => Math.hypot(x - 7.5, y - 7.5) < 8);
export const CHECKS = art(8, (x, y) => (x + y) % 2 === 0);
export const TILE = art(32, () => true);
export const BLOCK = art(100, () => true);
