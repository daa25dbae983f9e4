// Runs the tests of `npm test` against the modules in dist/. The build shortens internal names, and a name that it
// should have kept would break only there.
import config, { entriesFrom } from '../../web-test-runner.config.mjs';

export default {
  ...config,
  // These two replace a part of the source, so they cannot run against dist/.
  files: [config.files, '!test/gdk/simd/{conformance,kernels}.test.js'].flat(),
  plugins: [entriesFrom('dist', 'js'), ...config.plugins],
};
