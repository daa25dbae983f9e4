import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A temporary folder for everything that the checks write. It is deleted when they end. */
export const SCRATCH = realpathSync(mkdtempSync(join(tmpdir(), 'gdk-elements-')));
process.once('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
