import { firefoxLauncher } from './firefox.mjs';
import { WebKitLauncher } from './webkit.mjs';
import base from '../../web-test-runner.config.mjs';

const LAUNCHERS = { firefox: firefoxLauncher, webkit: () => new WebKitLauncher() };

const { ENGINE } = process.env;
const chosen = Object.entries(LAUNCHERS).filter(([name]) => !ENGINE || name === ENGINE.toLowerCase());
if (!chosen.length)
  throw new Error(`ENGINE must be ${Object.keys(LAUNCHERS).join(' or ')}, not "${ENGINE}".`);

export default {
  ...base,
  browsers: chosen.map(([, launcher]) => launcher()),
  // These launchers use one window, in which only the front tab gets frames and keys.
  concurrency: 1,
  // On a small machine, two browsers at once would make each other miss frames.
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
};
