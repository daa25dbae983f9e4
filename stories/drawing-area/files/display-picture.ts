import { GC, Pixbuf, Pixmap, type BitOrder } from 'gdk-elements/gdk';

/** The order in which a 4 by 4 block's pixels light up as it gets brighter. */
const DITHER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** A bitmap of the picture, made smaller if it is more than `width` by `height`, with dots for shades. */
export function dithered(picture: Pixbuf, width: number, height: number): Pixmap {
  const scale = Math.min(width / picture.width, height / picture.height, 1);
  const [columns, rows] = [picture.width, picture.height].map((side) => Math.ceil(side * scale));
  const { data } = picture.scaleSimple(columns, rows, 'bilinear');
  // An icon that is black on nothing would not show, so its shape is lit.
  const isShape = data.every((byte, i) => i % 4 === 3 || !byte || !data[i | 3]);
  const bitmap = new Pixmap(columns, rows, 1);
  const lit = new GC(bitmap, { foreground: 1 });
  for (let y = 0, i = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++, i += 4) {
      const gray = isShape ? 255 : 0.3 * data[i] + 0.59 * data[i + 1] + 0.11 * data[i + 2];
      const level = (16 * gray * data[i + 3]) / 255 ** 2;
      if (level > DITHER[(y % 4) * 4 + (x % 4)] + 0.5) bitmap.drawPoint(lit, x, y);
    }
  }
  return bitmap;
}

/** A header's bits are taken in `order`. Converters put its size in a comment, as in `// 'logo', 32x32px`. */
export async function readPicture(file: File, order: BitOrder): Promise<Pixbuf> {
  if (/\.xpm$/i.test(file.name)) return Pixbuf.fromXpm(await file.arrayBuffer());
  if (!/\.(xbm|h|hpp|c|cpp|ino)$/i.test(file.name)) return Pixbuf.decode(file);
  const source = await file.text();
  const [, width, height] = /(\d+)x(\d+)px/.exec(source)?.map(Number) ?? [];
  const isXbm = /\.xbm$/i.test(file.name) || /Bit order: /.test(source);
  return Pixbuf.fromDrawable(Pixmap.fromXbm(source, { width, height, order: isXbm ? undefined : order }));
}
