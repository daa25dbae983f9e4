import type { Drawable } from 'gdk-elements/gdk';

/** Adds a captioned drawing area to the element that `selector` finds, and returns its window. */
export function addFigure(selector: string, caption: string, width: number, height: number): Drawable {
  const area = document.createElement('gdk-drawing-area');
  Object.assign(area, { width, height, fit: true, background: '#141733' });
  Object.assign(area, { role: 'img', ariaLabel: caption, tabIndex: -1 });
  area.style.width = '100%';
  const figure = document.createElement('figure');
  figure.append(area, Object.assign(document.createElement('figcaption'), { textContent: caption }));
  document.querySelector(selector)?.append(figure);
  return area.window;
}
