import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { inject, onTestFinished } from 'vitest';

/** Runs the built command. */
export function isofield(...args) {
  const run = spawnSync(process.execPath, [inject('cli'), ...args], { encoding: 'utf8', maxBuffer: 1e9 });
  return { status: run.status, stdout: run.stdout, stderr: run.stderr };
}

/** Runs it with --json, and expects it to succeed. */
export function isofieldJson(...args) {
  const { status, stdout, stderr } = isofield(...args, '--json');
  if (status !== 0) throw new Error(`exit status ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

/** Writes files (objects as JSON) to a folder that lasts for one test, and gives paths within it. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'isofield-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    const raw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), raw ? content : JSON.stringify(content));
  }
  return (name = '') => join(folder, name);
}
