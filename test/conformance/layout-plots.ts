// Turns the measurements of layouts into pixels, so that they can be compared like any drawing.
// oracle.py has the same functions for Pango.
import { Font, GC, Layout, type Drawable } from 'gdk-elements/gdk';

/** Stores each number as the colour of one pixel, row by row from the top left corner. */
function plotNumbers(drawable: Drawable, numbers: number[]): void {
  numbers.forEach((number, i) => {
    const context = new GC(drawable, { foreground: number & 0xffffff });
    drawable.drawPoint(context, i % drawable.width, Math.floor(i / drawable.width));
  });
}

/** Returns the string index of each code point. */
const indicesOf = (text: string): number[] => [...text.matchAll(/./gsu)].map(({ index }) => index);

/** Plots a layout's width, its height and its baseline. */
export function plotSize(drawable: Drawable, layout: Layout, description: string): void {
  const { width, height } = layout.getPixelSize();
  plotNumbers(drawable, [width, height, Font.fromDescription(description).ascent]);
}

/** Plots the box at each of `indices`, and then the index at each of `points`. */
export function plotPositions(
  drawable: Drawable,
  layout: Layout,
  indices: number[],
  points: number[][],
): void {
  const boxes = indices.map((index) => layout.indexToPos(index));
  plotNumbers(drawable, [
    ...boxes.flatMap(({ x, y, width, height }) => [x, y, width, height]),
    ...points.map(([x, y]) => layout.xyToIndex(x, y)),
  ]);
}

/** Wraps each text wherever that is allowed. Bit n of its number is set if code point n starts a new line. */
export function plotBreaks(drawable: Drawable, texts: string[]): void {
  const bitsOf = (text: string): number => {
    const layout = new Layout(Font.builtIn('6x13'), text, { width: 1 });
    const rows = indicesOf(text).map((index) => layout.indexToPos(index).y);
    return rows.reduce((bits, y, n) => (y > rows[n - 1] ? bits | (1 << n) : bits), 0);
  };
  plotNumbers(drawable, texts.map(bitsOf));
}

/** Plots the indices of the visible characters of a line, in the order in which they appear from left to right. */
export function plotOrder(drawable: Drawable, text: string): void {
  const layout = new Layout(Font.builtIn('6x13'), text);
  const boxes = indicesOf(text).map((index) => ({ index, ...layout.indexToPos(index) }));
  const visible = boxes.filter(({ width }) => width).sort((a, b) => a.x + a.width / 2 - (b.x + b.width / 2));
  plotNumbers(
    drawable,
    visible.map(({ index }) => index),
  );
}
