// Installs the dependencies if they are missing, so that `npm start` and `npm test` work in a fresh clone. This
// file is plain JavaScript, because it runs before anything is installed.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// npm writes this file last, so it is also missing after an interrupted install.
if (!existsSync('node_modules/.package-lock.json')) {
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' });
}
