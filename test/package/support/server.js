import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, relative } from 'node:path';
import { SCRATCH } from './scratch.js';

const TYPES = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.css': 'text/css' };

async function serveFile(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
  const body = await readFile(join(SCRATCH, pathname)).catch(() => null);
  // Browsers ask for an icon by themselves, and log its absence as an error.
  if (!body) return response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
  // The query holds any further headers that a check wants.
  const headers = {
    'content-type': TYPES[extname(pathname)] ?? 'text/plain',
    ...Object.fromEntries(searchParams),
  };
  response.writeHead(200, headers).end(body);
}

const server = createServer(serveFile);
await once(server.listen(0, '127.0.0.1').unref(), 'listening');

/** The address of a file in the scratch folder, to be served with `headers`. */
export function urlOf(path, headers = {}) {
  const url = new URL(relative(SCRATCH, path), `http://127.0.0.1:${server.address().port}`);
  url.search = new URLSearchParams(headers);
  return url.href;
}

/**
 * Starts a second server for the files in `folder`. It is another origin, and it sends no CORS headers. `requests`
 * lists the paths that were asked for. A function in `answers` replaces or delays the answer for its path.
 */
export async function startOtherServer(folder) {
  const [requests, answers] = [[], new Map()];
  const other = createServer(async (request, response) => {
    const path = request.url.slice('/files/'.length);
    requests.push(path);
    await answers.get(path)?.(response);
    request.url = `/${relative(SCRATCH, folder)}/${path}`;
    if (!response.writableEnded) await serveFile(request, response);
  });
  await once(other.listen(0, '127.0.0.1').unref(), 'listening');
  return { base: `http://127.0.0.1:${other.address().port}/files/`, requests, answers };
}
