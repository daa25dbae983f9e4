// Compiles assembly/ into src/gdk/simd/module.ts. With --check, fails if that file is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const ROOT = new URL('..', import.meta.url);
const MODULE = new URL('src/gdk/simd/module.ts', ROOT);
/** Chromium before version 115 refuses to compile a larger module synchronously on the main thread. */
const MAX_BYTES = 4096;
const OPTIONS = '-O3 --converge --enable simd --importMemory --noExportMemory --runtime stub --noAssert';

let binary = Buffer.alloc(0);
const { error } = await asc.main(
  ['assembly/index.ts', '--baseDir', fileURLToPath(ROOT), '--outFile', 'kernels.wasm', ...OPTIONS.split(' ')],
  { stderr: process.stderr, writeFile: (_, contents) => void (binary = Buffer.from(contents)) },
);
if (error) throw error;
if (binary.length > MAX_BYTES) throw new Error(`The kernels take ${binary.length} bytes, over ${MAX_BYTES}.`);

const text = `// Written by scripts/build-simd.mjs from assembly/: ${binary.length} bytes of WebAssembly.
// They are in hexadecimal, which gzips better than base64.
export const MODULE_HEX: string = \`\\
${binary.toString('hex').replace(/.{1,108}/g, '$&\\\n')}\`;
`;
if (!existsSync(MODULE) || readFileSync(MODULE, 'utf8').replaceAll('\r', '') !== text) {
  if (process.argv.includes('--check'))
    throw new Error('The kernels changed: run node scripts/build-simd.mjs');
  writeFileSync(MODULE, text);
}
