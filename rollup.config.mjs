import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { minifySync } from 'oxc-minify';
import { dropCssCheck, minifyTemplates } from './scripts/minify-templates.mjs';
import { nameVariables } from './scripts/name-variables.mjs';
import { orderDeclarations } from './scripts/order-declarations.mjs';
import { createMemberShortener } from './scripts/shorten-members.mjs';

const ENTRIES = ['.', 'gdk', 'gdk-drawing-area', 'breakout', 'breakout-game'];
const LOCALES = readdirSync('src/breakout-game/locales').flatMap(
  (name) => /^(\w\w)\.ts$/.exec(name)?.[1] ?? [],
);

const LICENSES = '/*! gdk-elements: MIT licence. Contains Lit: Copyright Google LLC, BSD-3-Clause. */';

/**
 * On a script's first line, this makes Chromium compile all functions in the background while the script downloads.
 * Otherwise it compiles each one on the main thread when it is first called, which delays the first frame.
 */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

function runOxc(fileName, source, options) {
  const { code, map, errors } = minifySync(fileName, source, { compress: { target: 'es2022' }, ...options });
  if (errors.length) throw new Error(`${fileName}: ${errors[0].message}`);
  return { code, map };
}

/** Oxc's output gzips about 1 kB smaller than Terser's. */
const minify = {
  name: 'minify',
  renderChunk(source, { fileName }) {
    // A page that does not name its encoding reads its scripts as Latin-1, so they must be ASCII.
    const run = (code) => runOxc(fileName, code, { codegen: { asciiOnly: true } }).code;
    if (!fileName.endsWith('.min.js')) return run(source);
    // Each new order is minified again, so that the short names follow it. The smallest result wins.
    const scripts = orderDeclarations(nameVariables(run(source))).map(
      (script) => `${COMPILE_HINT}\n${LICENSES}\n${nameVariables(run(script))}`,
    );
    const sizes = scripts.map((script) => gzipSync(script, { level: 9 }).length);
    return scripts[sizes.indexOf(Math.min(...sizes))];
  },
};

/**
 * Simplifies the modules' code, but keeps their names and layout. Some bundlers do less of this than Oxc, so it
 * makes a user's bundle smaller.
 */
const simplify = {
  name: 'simplify',
  renderChunk(source, { fileName }) {
    // Oxc would drop these annotations, which a user's bundler needs to remove unused code.
    if (source.includes('__PURE__')) return null;
    const options = { module: true, mangle: false, codegen: { removeWhitespace: false }, sourcemap: true };
    return runOxc(fileName, source, options);
  },
};

const copyPlaceholder = {
  name: 'copy-placeholder',
  generateBundle() {
    const source = readFileSync('src/loader/placeholder.css');
    this.emitFile({ type: 'asset', fileName: 'breakout-game.placeholder.css', source });
  },
};

/**
 * Returns the configuration for a script that works in a plain `<script src>`. It is made from the built modules.
 */
const classicScript = (input, file) => ({
  input: `dist/${input}.js`,
  output: { file: `dist/${file}.js`, format: 'iife', generatedCode: 'es2015' },
  plugins: [nodeResolve({ browser: true }), minify],
});

const shortener = createMemberShortener();

rmSync('dist', { recursive: true, force: true });

export default [
  // Each source file becomes one module, so that a user's bundler can drop what the page never calls.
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
    },
    plugins: [
      typescript({
        declaration: true,
        declarationMap: true,
        sourceMap: true,
        inlineSources: true,
        outDir: 'dist',
        noEmitOnError: true,
        transformers(program) {
          return { before: [minifyTemplates, shortener.readProgram(program)], after: [dropCssCheck] };
        },
      }),
      shortener.plugin,
      simplify,
      copyPlaceholder,
    ],
  },
  classicScript('global', 'gdk-elements.min'),
  classicScript('game-script', 'breakout-game.min'),
  classicScript('loader/index', 'breakout-game.loader'),
  ...LOCALES.map((language) => classicScript(`breakout-game/locales/${language}`, `locales/${language}`)),
];
