import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Font } from 'gdk-elements/gdk';
import { X_FONT_FOLDER, X_FONTS } from './fonts.js';
import type { Picture, Scene } from './scene.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const NEEDS = 'Real GDK needs: apt-get install python3 xvfb xauth libgtk2.0-0 xfonts-base xfonts-75dpi';

/** Gives the package the fonts that the X server has. */
export async function registerFonts(): Promise<void> {
  const files = Object.values(X_FONTS).map((file) => join(X_FONT_FOLDER, file));
  if (!files.every((file) => existsSync(file))) throw new Error(NEEDS);
  for (const file of [...files, join(HERE, 'font/blocks.bdf')]) await Font.register(readFileSync(file));
}

/** Draws on an X server of its own, until the scenes run out or that server crashes. */
function drawOnOneServer(scenes: Scene[]): Picture[] {
  // xvfb-run splits the server's options at spaces, so our font's folder is reached without its own path.
  const fontPath = `${X_FONT_FOLDER}/misc,${X_FONT_FOLDER}/75dpi,/proc/self/cwd/font`;
  const server = `-screen 0 640x480x24 -nolisten tcp -fp ${fontPath}`;
  // xvfb-run folds standard error into standard output, so the pixels leave by descriptor 4.
  const command = `xvfb-run -a -s "${server}" sh -c 'python3 oracle.py >&4' 4>&1 >&2`;
  const { status, stdout, stderr } = spawnSync('sh', ['-c', command], {
    cwd: HERE,
    input: JSON.stringify(scenes),
    maxBuffer: 2 ** 31,
  });
  if (status !== 0 && !stderr.includes('Fatal IO error')) throw new Error(`${stderr.toString()}${NEEDS}`);
  const pictures: Picture[] = [];
  for (let offset = 0; offset < stdout.length;) {
    const [width, height] = [stdout.readUInt32LE(offset), stdout.readUInt32LE(offset + 4)];
    const start = offset + 8;
    offset = start + width * height * 3;
    pictures.push({ width, height, rgb: stdout.subarray(start, offset) });
  }
  return pictures;
}

/** Each scene as real GDK draws it, or null if it crashes the X server, as a few with wide dashes do. */
export function drawWithGdk(scenes: Scene[]): (Picture | null)[] {
  const pictures = drawOnOneServer(scenes);
  if (pictures.length === scenes.length) return pictures;
  console.log(`The X server crashed on ${scenes[pictures.length].name}, which is left out.`);
  return [...pictures, null, ...drawWithGdk(scenes.slice(pictures.length + 1))];
}
