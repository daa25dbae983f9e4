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

/** The document of a new same-origin iframe, which has not loaded the package. */
export async function otherPage(head = '') {
  const frame = place('<iframe width="400" height="300" style="border: 0; display: block">').firstChild;
  const loaded = new Promise((resolve) => (frame.onload = resolve));
  frame.srcdoc = `<!doctype html>${head}<body></body>`;
  await loaded;
  return frame.contentDocument;
}
