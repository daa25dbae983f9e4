import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Holds all that the checks write, and goes when they end. */
export const SCRATCH = realpathSync(mkdtempSync(join(tmpdir(), 'gdk-elements-')));
process.once('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
