// Runs the tests of `npm test` against the modules in dist/. The build shortens internal names, and a name that it
// should have kept would break only there.
import config from '../../web-test-runner.config.mjs';

const entriesFromDist = {
  name: 'entries-from-dist',
  resolveImport({ source }) {
    const language = /^gdk-elements\/locales\/(\w+)$/.exec(source)?.[1];
    if (language) return `/dist/breakout-game/locales/${language}.js`;
    const entry = /^gdk-elements(\/[\w-]+)?$/.exec(source);
    return entry ? `/dist${entry[1] ?? ''}/index.js` : undefined;
  },
};

export default {
  ...config,
  // These two replace a part of the source, so they cannot run against dist/.
  files: [config.files, '!test/gdk/simd/{conformance,kernels}.test.js'].flat(),
  plugins: [entriesFromDist, ...config.plugins],
};
