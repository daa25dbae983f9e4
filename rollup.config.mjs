import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { minifySync } from 'oxc-minify';
import { minifyTemplates } from './scripts/minify-templates.mjs';

const ENTRIES = ['.', 'gdk', 'gdk-drawing-area', 'breakout', 'breakout-game'];
const LOCALES = readdirSync('src/breakout-game/locales').flatMap(
  (name) => /^(\w\w)\.ts$/.exec(name)?.[1] ?? [],
);

const LICENSES = '/*! gdk-elements: MIT licence. Contains Lit: Copyright Google LLC, BSD-3-Clause. */';

/** Oxc's output gzips about 1 kB smaller than Terser's. */
const minify = {
  name: 'minify',
  renderChunk(source, { fileName }) {
    // A page that names no encoding reads its scripts as Latin-1.
    const options = { compress: { target: 'es2022' }, codegen: { asciiOnly: true } };
    const { code, errors } = minifySync(fileName, source, options);
    if (errors.length) this.error(errors[0].message);
    return fileName.endsWith('.min.js') ? `${LICENSES}\n${code}` : code;
  },
};

const copyPlaceholder = {
  name: 'copy-placeholder',
  generateBundle() {
    const source = readFileSync('src/loader/placeholder.css');
    this.emitFile({ type: 'asset', fileName: 'breakout-game.placeholder.css', source });
  },
};

/** A script for a plain `<script src>`, made from the built modules. */
const classicScript = (input, file) => ({
  input: `dist/${input}.js`,
  output: { file: `dist/${file}.js`, format: 'iife', generatedCode: 'es2015' },
  plugins: [nodeResolve({ browser: true }), minify],
});

rmSync('dist', { recursive: true, force: true });

export default [
  // One module a source file, so that a user's bundler can drop what their page never calls.
  {
    input: [
      ...ENTRIES.map((entry) => `src/${entry}/index.ts`),
      ...LOCALES.map((language) => `src/breakout-game/locales/${language}.ts`),
      'src/global.ts',
      'src/game-script.ts',
      'src/loader/index.ts',
    ],
    external: /^lit($|\/)/,
    output: {
      dir: 'dist',
      sourcemap: true,
      preserveModules: true,
      preserveModulesRoot: 'src',
      entryFileNames: ({ name }) => (name.includes('node_modules') ? 'tslib.js' : '[name].js'),
    },
    plugins: [
      typescript({
        declaration: true,
        declarationMap: true,
        sourceMap: true,
        inlineSources: true,
        outDir: 'dist',
        noEmitOnError: true,
        transformers: { before: [minifyTemplates] },
      }),
      copyPlaceholder,
    ],
  },
  classicScript('global', 'gdk-elements.min'),
  classicScript('game-script', 'breakout-game.min'),
  classicScript('loader/index', 'breakout-game.loader'),
  ...LOCALES.map((language) => classicScript(`breakout-game/locales/${language}`, `locales/${language}`)),
];
