import { spawnSync } from 'node:child_process';

const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('maxRSS',process.resourceUsage().maxRSS))`;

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
      kilobytes: Number(/maxRSS (\d+)/.exec(run.stderr)?.[1]),
    };
  });
  return {
    milliseconds: Math.min(...runs.map((run) => run.milliseconds)),
    megabytes: Math.max(...runs.map((run) => run.kilobytes)) / 1000,
  };
}
