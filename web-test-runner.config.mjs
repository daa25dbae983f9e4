import { availableParallelism } from 'node:os';
import { posix } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { findChromium } from './scripts/find-chromium.mjs';
import { mediaFeaturesPlugin } from './test/engines/media-features.mjs';
import { declaredNamesPlugin } from './test/released/declared-names.mjs';

/** Tests import the package's entries by name. This plugin serves each entry from `folder`. */
export const entriesFrom = (folder, extension) => ({
  name: `entries-from-${extension}`,
  resolveImport({ source }) {
    const language = /^gdk-elements\/locales\/(\w+)$/.exec(source)?.[1];
    if (language) return posix.join('/', folder, `breakout-game/locales/${language}.${extension}`);
    const entry = /^gdk-elements(\/[\w-]+)?$/.exec(source);
    return entry ? posix.join('/', folder, entry[1] ?? '', `index.${extension}`) : undefined;
  },
});

/**
 * By default, Chromium starts a new process for each test file, keeps the old page alive, emulates a GPU if there is
 * none, and renders its own user interface. Together, that takes about as much CPU time as the tests do.
 */
const LEAN_ARGS = [
  '--disable-gpu',
  '--disable-site-isolation-trials',
  `--disable-features=${[
    'BackForwardCache',
    'InitialWebUI',
    'ProactivelySwapBrowsingInstance',
    'RenderDocument',
    'SpareRendererForSitePerProcess',
    'WebUIOmniboxAimPopup',
    'WebUIOmniboxPopup',
    'WebUIReloadButton',
  ]}`,
];

const chromium = await findChromium();
const launchOptions = { ...chromium, args: [...chromium.args, ...LEAN_ARGS] };

/**
 * Test files run side by side, and only the front tab of a window gets frames. So each page has a window and storage
 * of its own, and is told that it has the focus.
 */
async function createPage({ browser }) {
  const page = await (await browser.createBrowserContext()).newPage();
  await page.emulateFocusedPage(true);
  return page;
}

/** `root` is the folder of the checkout whose source is tested. */
export const configFor = (root) => ({
  files: 'test/**/*.test.js',
  // With `localhost` or 127.0.0.1 the runner listens on every interface.
  hostname: process.platform === 'linux' ? '127.0.0.2' : 'localhost',
  // One file can use the processor while another waits for a frame.
  concurrency: Math.min(availableParallelism() + 1, 4),
  nodeResolve: { exportConditions: ['browser', 'production'] },
  browsers: [chromeLauncher({ launchOptions, createPage })],
  plugins: [
    entriesFrom(`${root}/src`, 'ts'),
    declaredNamesPlugin(root),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
    mediaFeaturesPlugin(),
  ],
  testFramework: { config: { timeout: 60_000 } },
  testsFinishTimeout: 600_000,
});

export default configFor('.');
