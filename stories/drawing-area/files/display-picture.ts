import { Pixbuf, Pixmap, toBitmap, type BitOrder, type Dither } from 'gdk-elements/gdk';

/** Converts a picture to one bit for each pixel. A picture larger than `screen` is reduced first. */
export function bitmapFor(screen: Pixmap, picture: Pixbuf, dither: Dither, threshold: number): Pixmap {
  const scale = Math.min(screen.width / picture.width, screen.height / picture.height, 1);
  const [width, height] = [picture.width, picture.height].map((side) => Math.ceil(side * scale));
  const reduced = picture.scaleSimple(width, height, 'bilinear');
  // A black icon on a transparent background would be invisible, so its opaque pixels are lit instead.
  const { data } = reduced;
  const isBlackIcon = data.every((byte, i) => i % 4 === 3 || !byte || !data[i | 3]);
  return isBlackIcon ? Pixmap.fromImage(reduced).mask : toBitmap(reduced, { dither, threshold });
}

/** Reads an image file or a C header. A header does not usually say what its bit order is, so `order` is used. */
export async function readPicture(
  file: File,
  order: BitOrder,
): Promise<{ picture: Pixbuf; warnings: string[] }> {
  if (!/\.(xbm|h|hpp|c|cpp|ino)$/i.test(file.name))
    return { picture: await Pixbuf.decode(file), warnings: [] };
  const source = await file.text();
  const hasOwnOrder = /\.xbm$/i.test(file.name) || /Bit order: /.test(source);
  const bitmap = Pixmap.fromXbm(source, { order: hasOwnOrder ? undefined : order });
  return { picture: Pixbuf.fromDrawable(bitmap), warnings: bitmap.warnings };
}
