// Serves the demo page, the built script and the leaderboard. Only this computer can reach the server.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { answer } from './leaderboard.js';

const HOST = '127.0.0.1';
const ANY_FREE_PORT = 0;

const FILES: Partial<Record<string, [path: string, type: string]>> = {
  '/': ['demo/index.html', 'text/html'],
  '/demo.css': ['demo/demo.css', 'text/css'],
  '/presets.js': ['demo/presets.js', 'text/javascript'],
  '/daily.js': ['demo/daily.js', 'text/javascript'],
  '/sketch.js': ['demo/sketch.js', 'text/javascript'],
  '/dist/gdk-elements.min.js': ['dist/gdk-elements.min.js', 'text/javascript'],
};

const server = createServer(async (request, response) => {
  const [route] = (request.url ?? '').split('?');
  if (route === '/scores') {
    const [status, json] = await answer(request);
    return void response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(json));
  }
  const [path, type] = FILES[route] ?? [];
  const body = path && (await readFile(path).catch(() => undefined));
  if (body) response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  else response.writeHead(404).end('Not found');
});

server.on('listening', () => {
  console.log(`\nThe demo is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
});
server.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EADDRINUSE') throw error;
  server.listen(ANY_FREE_PORT, HOST);
});
server.listen(Number(process.env.PORT ?? 8000), HOST);
