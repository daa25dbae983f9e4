// Gzip finds repetitions only within 32 kB, so a script is smaller when similar code lies close together. This
// plugin groups the modules of a classic script. It cannot change behaviour: a module still follows its imports.
import { readdirSync } from 'node:fs';

/** A module belongs to the first group that matches its path in dist/. The order was found by trying others. */
const GROUPS = [
  /table|pictures|alphabet|\/art\.|glyph-rows|simd\/module|break-classes|charsets/,
  /^gdk\/color\//,
  /^gdk\/raster\/[^/]+$/,
  /^gdk\/pixels\//,
  /^gdk\/raster\//,
  /^gdk\//,
  /^gdk-drawing-area\/(?!.*styles)/,
  /styles|labels/,
  /^breakout\//,
  /^breakout-game\/view\//,
  /^breakout-game\/config\//,
  /^breakout-game\/overlay\//,
  /^breakout-game\/play\//,
];

/** Importing one of these has an effect. Any other module is left out of the script unless something uses it. */
const HAS_SIDE_EFFECTS = /(index|register|locales\/\w\w)\.js$/;

export const orderModules = {
  name: 'order-modules',
  transform(source, id) {
    if (!this.getModuleInfo(id).isEntry) return null;
    const groupOf = (file) => GROUPS.findIndex((group) => group.test(file));
    const imports = readdirSync('dist', { recursive: true })
      .map((file) => file.replaceAll('\\', '/'))
      .filter((file) => file.endsWith('.js') && !HAS_SIDE_EFFECTS.test(file) && groupOf(file) >= 0)
      .sort()
      .sort((a, b) => groupOf(a) - groupOf(b))
      .map((file) => `import './${file}';\n`);
    return imports.join('') + source;
  },
};
