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

/** Tests import the public entries by name; this serves each from its source. */
const entriesFromSource = (root) => ({
  name: 'entries-from-source',
  resolveImport({ source }) {
    const language = /^gdk-elements\/locales\/(\w+)$/.exec(source)?.[1];
    if (language) return posix.join('/', root, `src/breakout-game/locales/${language}.ts`);
    const entry = /^gdk-elements(\/[\w-]+)?$/.exec(source);
    return entry ? posix.join('/', root, 'src', entry[1] ?? '', 'index.ts') : undefined;
  },
});

const launchOptions = await findChromium();

/** `root` is the tree whose source is tested. */
export const configFor = (root) => ({
  files: 'test/**/*.test.js',
  // With `localhost` or 127.0.0.1 the runner listens on every interface.
  hostname: process.platform === 'linux' ? '127.0.0.2' : 'localhost',
  // Only the tab in front gets frames and keys.
  concurrency: 1,
  nodeResolve: { exportConditions: ['browser', 'production'] },
  browsers: [chromeLauncher({ launchOptions })],
  plugins: [
    entriesFromSource(root),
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
