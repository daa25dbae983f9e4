import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import puppeteer, { type Browser, type CDPSession } from 'puppeteer-core';
import { findChromium } from '../scripts/find-chromium.mjs';
import type * as pageModule from './page/index.js';

type PageApi = typeof pageModule;

/** The benchmark's page, open in Chromium. */
export interface BenchPage {
  readonly browser: Browser;
  readonly devtools: CDPSession;
  call<Name extends keyof PageApi>(
    name: Name,
    ...args: Parameters<PageApi[Name]>
  ): Promise<Awaited<ReturnType<PageApi[Name]>>>;
}

const HEADERS = {
  // Cross-origin isolation improves the clock's resolution from 100 microseconds to 5.
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};
/** The figures for plain JavaScript are measured under a policy that forbids eval and WebAssembly. */
const policyFor = (simd: boolean): string => `default-src 'self'${simd ? " 'wasm-unsafe-eval'" : ''}`;
const HTML = '<!doctype html><title>Benchmark</title><body><script src="/bench.js"></script>';

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

async function serve(simd: boolean): Promise<Server> {
  const { outputFiles } = await build({
    entryPoints: [pathOf('page/index.ts')],
    tsconfig: pathOf('../tsconfig.tools.json'),
    bundle: true,
    globalName: 'bench',
    target: 'es2022',
    write: false,
  });
  const server = createServer(({ url }, response) => {
    const [type, body] = url === '/bench.js' ? ['javascript', outputFiles[0].text] : ['html', HTML];
    response
      .writeHead(200, {
        ...HEADERS,
        'Content-Security-Policy': policyFor(simd),
        'Content-Type': `text/${type}; charset=utf-8`,
      })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

export async function withBenchPage(use: (page: BenchPage) => Promise<void>, simd = false): Promise<void> {
  const options = await findChromium();
  // With a GPU, reading a pixel to flush a canvas would measure the transfer instead of the drawing.
  const args = [...options.args, '--disable-gpu'];
  const browser = await puppeteer.launch({ ...options, args, protocolTimeout: 600_000 });
  let server: Server | undefined;
  try {
    server = await serve(simd);
    const page = await browser.newPage();
    page.on('pageerror', (error) => {
      console.error(error);
      process.exitCode = 1;
    });
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${simd ? '?simd' : ''}`);
    if (!(await page.evaluate('crossOriginIsolated'))) throw new Error('The page has only a coarse clock.');
    if (simd && !(await page.evaluate('bench.hasSimd()'))) throw new Error('The page cannot use SIMD.');
    await use({
      browser,
      devtools: await page.createCDPSession(),
      call: (name, ...args) => page.evaluate(`bench.${name}(...${JSON.stringify(args)})`) as Promise<never>,
    });
  } finally {
    await browser.close();
    server?.close();
  }
}
