// Installs the dependencies unless they are up to date, so that `npm start` and `npm test` work on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packagesIn = (lock) => (existsSync(lock) ? JSON.parse(readFileSync(lock, 'utf8')).packages : {});

// npm keeps its own record of what it installed, whoever asked it to.
const installed = packagesIn('node_modules/.package-lock.json');
const upToDate = Object.entries(packagesIn('package-lock.json')).every(([folder, wanted]) =>
  // An optional package may be for another platform.
  folder in installed ? installed[folder].version === wanted.version : folder === '' || wanted.optional,
);

if (!upToDate) execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' });
