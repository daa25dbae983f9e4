import 'gdk-elements/gdk-drawing-area';
import { frames, place } from '../page.js';

export function placeArea(attributes = '') {
  return place(`<gdk-drawing-area width="100" height="50" ${attributes}></gdk-drawing-area>`).firstChild;
}

export async function mountArea(attributes) {
  const area = placeArea(attributes);
  await frames();
  return area;
}

export const sizeOf = ({ width, height }) => [width, height];
