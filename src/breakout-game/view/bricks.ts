import { fullHits, isSteel, type Brick } from '../../breakout/levels/brick.js';
import { WEAK_STEEL_HITS } from '../../breakout/levels/wall.js';
import { BRICK_MARKS } from './art.js';
import { BLACK, mix, WHITE, type ColorName, type Palette } from './palette.js';
import type { Look } from './sprites.js';

/** A smaller brick has no room for bevelled edges, and its mark is only a dot. */
export const MIN_DETAILED_SIZE = 7;
const DOT_SIZE = 2;

export type Fill = (pixel: number, x: number, y: number, width: number, height: number) => void;

const BRICK_COLORS: Partial<Record<string, ColorName>> = {
  r: 'red',
  o: 'orange',
  y: 'yellow',
  g: 'green',
  c: 'cyan',
  b: 'blue',
  p: 'purple',
  w: 'white',
  '#': 'steel',
  '?': 'yellow',
};

/** Returns a brick's colour. A brick is silver if it takes two hits, bronze for three, and violet for more. */
export function colorOf({ kind, color }: Brick, palette: Palette): number {
  if (color) return parseInt(color.slice(1), 16);
  const name = BRICK_COLORS[kind];
  if (name) return palette[name];
  if (kind === '*') return mix(palette.red, BLACK, 0.4);
  return kind === '2' ? palette.tough : mix(kind === '3' ? palette.orange : palette.purple, BLACK, 0.2);
}

/** Paints slanted stripes, so that players can recognise steel without seeing its colour. */
function paintHatching(fill: Fill, { x, y, width, height }: Brick, pixel: number): void {
  for (let row = 3; row < height - 3; row++) {
    for (let stripe = -(row % 8); stripe < width - 6; stripe += 8) {
      const from = Math.max(stripe, 0);
      fill(pixel, x + 3 + from, y + row, Math.min(stripe + 4, width - 6) - from, 1);
    }
  }
}

/** Paints one dot for each hit that the brick can still take. */
function paintHitDots(fill: Fill, { x, y, width, height, hitsLeft }: Brick, pixel: number): void {
  const dotSize = Math.min(width, height) < 14 ? DOT_SIZE : 2 * DOT_SIZE;
  const dotsWidth = hitsLeft * (dotSize + DOT_SIZE) - DOT_SIZE;
  for (let i = 0; i < hitsLeft && dotsWidth < width - 4; i++) {
    fill(
      pixel,
      x + ((width - dotsWidth) >> 1) + i * (dotSize + DOT_SIZE),
      y + ((height - dotSize) >> 1),
      dotSize,
      dotSize,
    );
  }
}

/** Paints two cracks, which grow longer as `wear` goes from 0 to 1. */
function paintCracks(fill: Fill, { x, y, width, height }: Brick, wear: number, pixel: number): void {
  const length = wear && Math.min(height, width / 2) * (0.45 + wear / 2);
  for (let step = 0; step < length - 1; step++) {
    // Two steps out and one back make a zigzag.
    const across = Math.floor(width / 8 + step / 2 + (step % 5 < 3 ? 0 : -1));
    fill(pixel, x + across, y + step, 2, 1);
    fill(pixel, x + width - across - 2, y + height - 1 - step, 2, 1);
  }
}

/** Paints a symbol in the middle of the brick, as large as it fits. */
function paintMark(fill: Fill, { x, y, width, height }: Brick, art: string, pixel: number): void {
  const rows = art.split(' ');
  const scale = Math.max(1, Math.floor((Math.min(width, height) - 2) / rows.length));
  const [left, top] = [
    x + ((width - scale * rows[0].length) >> 1),
    y + ((height - scale * rows.length) >> 1),
  ];
  for (const [down, row] of rows.entries()) {
    for (const { 0: run, index } of row.matchAll(/#+/g))
      fill(pixel, left + scale * index, top + scale * down, scale * run.length, scale);
  }
}

/** Paints a brick that looks lit from the top left. Its corner pixels are left out. */
function paintBevelled(fill: Fill, { x, y, width, height, kind }: Brick, color: number): void {
  const [light, shade] = [mix(color, WHITE, 0.45), mix(color, BLACK, 0.32)];
  const edge = Math.min(width, height) < 12 ? 1 : 2;
  fill(light, x + 1, y, width - 2, edge);
  fill(light, x, y + 1, edge, height - 2);
  fill(shade, x + 1, y + height - edge, width - 2, edge);
  fill(shade, x + width - edge, y + 1, edge, height - 2);
  fill(color, x + edge, y + edge, width - 2 * edge, height - 2 * edge);
  if (kind >= 'a' && width > 18 && height > 11) fill(mix(color, WHITE, 0.7), x + 4, y + 4, 6, 2);
}

/** Paints one brick. Each kind that behaves differently has a mark, so colour is never the only difference. */
export function paintBrick(fill: Fill, brick: Brick, { palette, classic }: Look): void {
  const { x, y, width, height, kind, hitsLeft } = brick;
  const hits = isSteel(brick) ? WEAK_STEEL_HITS + 1 : fullHits(kind);
  const wear = Math.max(0, 1 - hitsLeft / hits);
  const color = mix(colorOf(brick, palette), palette.background, wear * 0.45);
  const ink = kind === '*' ? palette.yellow : mix(color, BLACK, 0.7);
  const mark = BRICK_MARKS[kind];
  const side = Math.min(width, height);
  if (classic || side < MIN_DETAILED_SIZE) fill(color, x, y, width, height);
  else paintBevelled(fill, brick, color);
  if (side < MIN_DETAILED_SIZE) {
    if (mark && side > 2) fill(ink, x + (width >> 1), y + (height >> 1), 1, 1);
  } else if (mark) {
    paintMark(fill, brick, mark, ink);
  } else if (isSteel(brick)) {
    paintHatching(fill, brick, mix(color, BLACK, 0.32));
    paintCracks(fill, brick, wear, palette.orange);
  } else if (hits > 1) {
    paintHitDots(fill, brick, ink);
    paintCracks(fill, brick, wear, ink);
  }
}
