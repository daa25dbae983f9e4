// Node has no system fonts, so the scenes that use them are drawn in Chromium.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { findChromium } from '../../scripts/find-chromium.mjs';
import type { Picture, Scene } from './scene.js';

const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** Draws each scene with the package in a browser. */
export async function drawInBrowser(scenes: Scene[]): Promise<Picture[]> {
  const { outputFiles } = buildSync({
    entryPoints: [pathOf('scene.ts')],
    tsconfig: pathOf('../../tsconfig.tools.json'),
    bundle: true,
    globalName: 'sceneModule',
    write: false,
  });
  const browser = await puppeteer.launch(await findChromium());
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    const pictures: Picture[] = [];
    for (const scene of scenes) {
      const [width, height, base64] = (await page.evaluate(`{
        const { width, height, rgb } = sceneModule.drawWithPackage(${JSON.stringify(scene)});
        [width, height, btoa(String.fromCharCode(...rgb))];
      }`)) as [number, number, string];
      pictures.push({ width, height, rgb: Buffer.from(base64, 'base64') });
    }
    return pictures;
  } finally {
    await browser.close();
  }
}
