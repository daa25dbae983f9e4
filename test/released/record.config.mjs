// Writes records/<commit>.json from the source of that commit: RELEASE=<commit> npm run released:record
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { configFor } from '../../web-test-runner.config.mjs';

const { RELEASE } = process.env;
if (!/^[0-9a-f]{7,40}$/.test(RELEASE)) throw new Error(`RELEASE must be a commit's hash, not "${RELEASE}".`);

const root = `node_modules/.releases/${RELEASE}`;
mkdirSync(root, { recursive: true });
const input = execFileSync('git', ['archive', RELEASE, 'src', 'package.json'], { maxBuffer: Infinity });
execFileSync('tar', ['-x', '-C', root], { input });

const saveRecord = {
  name: 'save-record',
  executeCommand({ command, payload }) {
    if (command !== 'save-record') return undefined;
    writeFileSync(`test/released/records/${RELEASE}.json`, `${JSON.stringify(payload, null, 1)}\n`);
    return true;
  },
};

const config = configFor(root);
export default { ...config, files: 'test/released/record.js', plugins: [...config.plugins, saveRecord] };
