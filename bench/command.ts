import { spawnSync } from 'node:child_process';

// On Linux, maxRSS would start from this process's own size, so the kernel's high-water mark is read instead.
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync } from 'node:fs';
  const path = '/proc/self/status';
  process.on('exit', () =>
    console.error(existsSync(path) ? readFileSync(path, 'utf8') : 'VmHWM: ' + process.resourceUsage().maxRSS));
`)}`;

/** Runs the built command in a new process, a few times. */
export function coldRun(...args: string[]): { milliseconds: number; megabytes: number } {
  const runs = [1, 2, 3].map(() => {
    const start = performance.now();
    const run = spawnSync(process.execPath, ['--import', REPORT_MEMORY, 'dist/node/cli.js', ...args], {
      encoding: 'utf8',
    });
    if (run.status !== 0) throw new Error(run.stderr);
    return {
      milliseconds: performance.now() - start,
      kilobytes: Number(/VmHWM:\s+(\d+)/.exec(run.stderr)?.[1]),
    };
  });
  return {
    milliseconds: Math.min(...runs.map((run) => run.milliseconds)),
    megabytes: Math.max(...runs.map((run) => run.kilobytes)) / 1000,
  };
}
