import type { Point } from 'gdk-elements/gdk';
import { blank, gc, ref, type Call, type Scene } from '../scene.js';

const STYLES = ['solid', 'on-off-dash', 'double-dash', 'on-off-dash', 'solid'];
const CAPS = ['round', 'not-last', 'butt', 'projecting', 'not-last'];
const STEP = 18 * 64;

const each = (low: number, high: number, calls: (i: number) => Call[]): Call[] =>
  Array.from({ length: high - low + 1 }, (_, i) => calls(low + i)).flat();
const color = (spec: string): Call => ['gc', 'setForeground', spec];
const triangle = (flipX: boolean, flipY: boolean): Point[] =>
  [
    [10, 195],
    [110, 195],
    [55, 145],
    [10, 195],
  ].map(([x, y]) => ({ x: flipX ? 600 - x : x, y: flipY ? 400 - y : y }));

/** The picture of the primitives demo: every kind of drawing call, on 600 by 400. */
export function primitivesScene(name: string, fontName: string): Scene {
  const corners = triangle(true, false);
  const sides = corners.slice(1).map(({ x, y }, i) => ({ x1: corners[i].x, y1: corners[i].y, x2: x, y2: y }));
  const calls: Call[] = [
    ...blank(600, 400, '#d6d6d6'),
    color('#000000'),
    ['out', 'drawRectangle', gc, false, 5, 5, 590, 390],
    color('#0000ff'),
    ...each(10, 50, (i) => [['out', 'drawPoint', gc, i * 10, 100]]),
    color('#ff0000'),
    ...each(10, 50, (i) => [
      ['gc', 'setLineAttributes', 6, STYLES[Math.floor(i / 10) - 1], CAPS[Math.floor(i / 10) - 1], 'miter'],
      ['out', 'drawLine', gc, i * 10, 20, i * 10, 90],
    ]),
    ['gc', 'setLineAttributes', 1, 'solid', 'butt', 'miter'],
    color('#ff00ff'),
    ...each(1, 20, (i) => [
      ['out', 'drawArc', gc, false, 220 - i * 4, 200 - i * 4, 8 * i, 8 * i, i * STEP, STEP * 19],
      ['out', 'drawArc', gc, true, 380 - i * 4, 200 - i * 4, 8 * i, 8 * i, (i - 1) * STEP, STEP],
    ]),
    color('#00ffff'),
    ['out', 'drawPolygon', gc, false, triangle(false, false)],
    ['out', 'drawPolygon', gc, true, triangle(false, true)],
    color('#00ff00'),
    ['out', 'drawLines', gc, triangle(true, true)],
    ['out', 'drawSegments', gc, sides],
    ['font', 'font', fontName],
    color('#ffff00'),
    ...each(1, 4, (i) => [['out', 'drawString', ref('font'), gc, i * 100, 300, `String ${i}`]]),
  ];
  return { name, calls };
}
