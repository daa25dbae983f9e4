import type { Pixbuf } from 'gdk-elements/gdk';

export const STANDARD_COLORS = (
  '#000000 #3b3f5c #9498b3 #ffffff #6b3e26 #c98a5b #ffd9b3 #8f1d3a ' +
  '#ff5470 #ff9a3c #ffd93d #5fd66a #1d7a4f #3cd2ea #3a4fd8 #a45cf0'
).split(' ');
const MAX_PICTURE_COLORS = 16;

/** Formats a colour as `#rrggbbaa`. */
export const hexOf = (rgba: number): string => `#${rgba.toString(16).padStart(8, '0')}`;

/**
 * Returns the picture's colours that are not standard colours. It returns none for a photograph, which has too many.
 */
export function colorsIn({ data }: Pixbuf): string[] {
  const view = new DataView(data.buffer);
  const found = new Set<number>();
  for (let at = 0; at < data.length && found.size <= 256; at += 4)
    if (data[at + 3]) found.add((view.getUint32(at) | 255) >>> 0);
  const colors = found.size > 256 ? [] : [...found].map((rgba) => hexOf(rgba).slice(0, 7));
  return colors
    .filter((color) => !STANDARD_COLORS.includes(color))
    .slice(0, MAX_PICTURE_COLORS)
    .sort();
}

/** Shows a button for each colour. Existing buttons are reused, so that they keep the focus. */
export function showSwatches(palette: Element, colors: string[], choose: (color: string) => void): void {
  while (palette.children.length > colors.length) palette.lastElementChild?.remove();
  colors.forEach((color, i) => {
    const swatch = (palette.children[i] ??
      palette.appendChild(document.createElement('button'))) as HTMLElement;
    Object.assign(swatch, { type: 'button', ariaLabel: color, title: color, onclick: () => choose(color) });
    swatch.style.background = color;
  });
}
