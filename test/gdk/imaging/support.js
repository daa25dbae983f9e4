import fc from 'fast-check';
import { Pixbuf } from 'gdk-elements/gdk';
import { between } from '../../arbitraries.js';

/** From rows of 0xRRGGBBAA. */
export function pixbufOf(rows) {
  const pixbuf = new Pixbuf(rows[0].length, rows.length);
  const view = new DataView(pixbuf.data.buffer);
  rows.flat().forEach((rgba, i) => view.setUint32(i * 4, rgba));
  return pixbuf;
}

/** Rows of equal length, at most `side` each way. */
export const gridOf = (cell, side) =>
  between(1, side).chain((width) =>
    fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: side }),
  );

export const anyPixbuf = gridOf(between(0, 0xffffffff), 9).map(pixbufOf);
