import { Pixmap } from 'gdk-elements/gdk';
import { timeInTurns } from './timing.js';
import { randomBelow, randomColor } from './spots.js';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const keyOf = (index: number): string =>
  LETTERS[index % LETTERS.length] + LETTERS[Math.floor(index / LETTERS.length)];

function xpmFile(width: number, height: number, colors: number): string {
  const row = (): string => Array.from({ length: width }, () => keyOf(randomBelow(colors))).join('');
  const strings = [
    `${width} ${height} ${colors} 2`,
    ...Array.from({ length: colors }, (_, index) => `${keyOf(index)} c ${randomColor()}`),
    ...Array.from({ length: height }, row),
  ];
  return `/* XPM */\nstatic char *picture[] = {\n${strings.map((text) => `"${text}"`).join(',\n')}\n};\n`;
}

/** Returns the milliseconds needed to read a file of 24,000 pixels in 25 colours, and one with ten times both. */
export function readXpms(): Promise<number[]> {
  const files = [xpmFile(200, 120, 25), xpmFile(600, 400, 250)];
  return timeInTurns(
    () => files,
    files.map((file) => () => Pixmap.fromXpm(file)),
  );
}
