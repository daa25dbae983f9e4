import { existsSync } from 'node:fs';
import { Launcher } from 'chrome-launcher';

const ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function installedPath() {
  try {
    return Launcher.getFirstInstallation();
  } catch {
    return undefined;
  }
}

async function packagedPath() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  // Makes the package unpack the system libraries that it carries.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  if (existsSync('/etc/fonts')) process.env.FONTCONFIG_PATH ??= '/etc/fonts';
  const chromium = await import('@sparticuz/chromium').catch(() => undefined);
  return chromium?.default.executablePath();
}

/**
 * Puppeteer's launch options for `CHROME_PATH`, else an installed Chrome or Chromium, else the one from npm.
 * @returns {Promise<{ executablePath: string, args: string[], headless: true | 'shell' }>}
 */
export async function findChromium() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH names no file: ${CHROME_PATH}`);
  const installed = CHROME_PATH || installedPath();
  if (installed) return { executablePath: installed, args: ARGS, headless: true };
  const packaged = await packagedPath();
  if (packaged) return { executablePath: packaged, args: ARGS, headless: 'shell' };
  throw new Error('No browser found. Install Google Chrome or Chromium, or set CHROME_PATH to one.');
}
