import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Font } from 'gdk-elements/gdk';
import { X_FONT_FOLDER, X_FONTS } from './fonts.js';
import type { Picture, Scene } from './scene.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const INSTALL_HINT =
  'Real GDK needs: apt-get install python3 xvfb xauth libgtk2.0-0 xfonts-base xfonts-75dpi fonts-dejavu fonts-liberation';

/** Registers the X server's fonts with the package. */
export async function registerFonts(): Promise<void> {
  const files = Object.values(X_FONTS).map((file) => join(X_FONT_FOLDER, file));
  if (!files.every((file) => existsSync(file))) throw new Error(INSTALL_HINT);
  for (const file of [...files, join(HERE, 'font/blocks.bdf')]) await Font.register(readFileSync(file));
}

/** Starts an X server and draws the scenes on it. If the server crashes, returns the pictures drawn until then. */
function drawOnOneServer(scenes: Scene[]): Picture[] {
  // xvfb-run splits the server's options at spaces, so the path to our font must not contain the project's path.
  const fontPath = `${X_FONT_FOLDER}/misc,${X_FONT_FOLDER}/75dpi,/proc/self/cwd/font`;
  const server = `-screen 0 640x480x24 -nolisten tcp -fp ${fontPath}`;
  // xvfb-run merges standard error into standard output, so the pixels are sent through file descriptor 4.
  const command = `xvfb-run -a -s "${server}" sh -c 'python3 oracle.py >&4' 4>&1 >&2`;
  const { status, stdout, stderr } = spawnSync('sh', ['-c', command], {
    cwd: HERE,
    input: JSON.stringify(scenes),
    maxBuffer: 2 ** 31,
  });
  if (status !== 0 && !stderr.includes('Fatal IO error'))
    throw new Error(`${stderr.toString()}${INSTALL_HINT}`);
  const pictures: Picture[] = [];
  for (let offset = 0; offset < stdout.length;) {
    const [width, height] = [stdout.readUInt32LE(offset), stdout.readUInt32LE(offset + 4)];
    const start = offset + 8;
    offset = start + width * height * 3;
    pictures.push({ width, height, rgb: stdout.subarray(start, offset) });
  }
  return pictures;
}

/** Returns GDK's picture of each scene, or null for a scene that crashes the X server, as some wide dashes do. */
export function drawWithGdk(scenes: Scene[]): (Picture | null)[] {
  const pictures = drawOnOneServer(scenes);
  if (pictures.length === scenes.length) return pictures;
  console.log(`The X server crashed on ${scenes[pictures.length].name}, which is left out.`);
  return [...pictures, null, ...drawWithGdk(scenes.slice(pictures.length + 1))];
}
