import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** A production build in a folder of its own, from which node_modules still resolves. */
export function buildInto(mode, folder) {
  mkdirSync('node_modules/.cache', { recursive: true });
  const root = mkdtempSync(resolve('node_modules/.cache/isofield-'));
  const outDir = join(root, folder);
  const args = [
    'node_modules/vite/bin/vite.js',
    'build',
    '--bypass-lock',
    '--mode',
    mode,
    '--outDir',
    outDir,
    '--logLevel',
    'error',
  ];
  execFileSync(process.execPath, args, { stdio: 'inherit', env: { ...process.env, NODE_ENV: 'production' } });
  return { outDir, remove: () => rmSync(root, { recursive: true, force: true }) };
}
