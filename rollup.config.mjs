import { rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';

const ENTRIES = ['.', 'gdk', 'gdk-drawing-area', 'breakout', 'breakout-game'];

rmSync('dist', { recursive: true, force: true });

export default [
  // One module a source file, so that a user's bundler can drop what their page never calls.
  {
    input: ENTRIES.map((entry) => `src/${entry}/index.ts`).concat('src/global.ts'),
    external: /^lit($|\/)/,
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src' },
    plugins: [typescript({ declaration: true, outDir: 'dist', noEmitOnError: true })],
  },
  {
    input: 'dist/global.js',
    output: { file: 'dist/gdk-elements.min.js', format: 'iife' },
    plugins: [nodeResolve({ browser: true }), terser({ ecma: 2020, compress: { passes: 2 } })],
  },
];
