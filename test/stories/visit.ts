import type { Page } from 'puppeteer-core';

const DESKTOP = { width: 1000, height: 800 };
const TIMEOUT_MS = 20_000;

/** Opens `url` and runs `check`. Throws if the page logs a problem or sends a request to another host. */
export async function visit(page: Page, url: string, check: () => Promise<void>): Promise<void> {
  const problems: string[] = [];
  page.setDefaultTimeout(TIMEOUT_MS);
  page.on('pageerror', (error) => problems.push(`page error: ${String(error)}`));
  page.on('console', (message) => {
    // The browser asks for the icon by itself.
    if (message.location().url?.endsWith('/favicon.ico')) return;
    // A bad attribute value is only a warning, which starts with the element's tag.
    const isProblem = message.type() === 'error' || (message.type() === 'warn' && message.text()[0] === '<');
    if (isProblem) problems.push(`console: ${message.text()}`);
  });
  page.on('request', (request) => {
    const { protocol, host } = new URL(request.url());
    if (protocol.startsWith('http') && host !== new URL(url).host) problems.push(`request: ${request.url()}`);
  });
  try {
    await page.setViewport(DESKTOP);
    await page.goto(url);
    await check();
  } catch (error) {
    problems.push((error as Error).message);
  }
  for (const event of ['pageerror', 'console', 'request'] as const) page.removeAllListeners(event);
  if (problems.length) throw new Error(problems.join('\n'));
}
