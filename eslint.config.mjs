import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const DOM_GLOBALS = ['window', 'document', 'navigator', 'customElements', 'requestAnimationFrame'];

/** Enforces the layers: the files in `folder` may not import anything that matches `regex`. */
const forbid = (folder, regex, rules = {}) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ regex, message: 'See docs/architecture.md.' }] }],
    ...rules,
  },
});
const OUTSIDE_GDK = '^lit|/(element-kit|gdk-drawing-area|breakout|breakout-game)/';
const noDom = { 'no-restricted-globals': ['error', ...DOM_GLOBALS] };

export default defineConfig(
  { ignores: ['dist', 'storybook-static'] },
  js.configs.recommended,
  ts.configs.strict,
  lit['flat/recommended'],
  wc['flat/recommended'],
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  forbid('element-kit', '^\\.\\./'),
  forbid('gdk', OUTSIDE_GDK, noDom),
  forbid(
    'gdk/raster',
    `${OUTSIDE_GDK}|\\./(pixels|color|text|formats|drawable|pixmap|gc|region|index)\\b`,
    noDom,
  ),
  forbid('gdk/formats', `${OUTSIDE_GDK}|\\./(pixels|raster|drawable|pixmap|gc|region|index)\\b`, noDom),
  forbid('loader', '^lit|/(gdk|gdk-drawing-area|breakout)/'),
  forbid('gdk-drawing-area', '/(breakout|breakout-game)/'),
  forbid('breakout', '^lit|/(element-kit|gdk|gdk-drawing-area|breakout-game)/', {
    'no-restricted-globals': ['error', ...DOM_GLOBALS, 'Date', 'performance'],
    // These give different results in different engines or runs, and a replay must give the same game everywhere.
    'no-restricted-properties': [
      'error',
      ...'random sin cos tan asin acos atan atan2 hypot pow exp log'
        .split(' ')
        .map((property) => ({ object: 'Math', property })),
    ],
  }),
);
