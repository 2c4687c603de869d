import { spawnSync } from 'node:child_process';

// On Linux, maxRSS would start from this process's own size, so the kernel's high-water mark is read instead.
const REPORT_USAGE = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync } from 'node:fs';
  const path = '/proc/self/status';
  process.on('exit', () => {
    const { user, system } = process.cpuUsage();
    console.error('Processor: ' + (user + system));
    console.error(existsSync(path) ? readFileSync(path, 'utf8') : 'VmHWM: ' + process.resourceUsage().maxRSS);
  });
`)}`;

export interface Usage {
  milliseconds: number;
  /** Of all its threads together. */
  processorMs: number;
  megabytes: number;
}

/** Runs the built command in a new process. */
export function runOnce(...args: string[]): Usage {
  const start = performance.now();
  const run = spawnSync(process.execPath, ['--import', REPORT_USAGE, 'dist/node/cli.js', ...args], {
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  if (run.status !== 0) throw new Error(run.stderr);
  const last = (pattern: RegExp): number => Number([...run.stderr.matchAll(pattern)].at(-1)?.[1]);
  return {
    milliseconds: performance.now() - start,
    processorMs: last(/Processor: (\d+)/g) / 1000,
    megabytes: last(/VmHWM:\s+(\d+)/g) / 1000,
  };
}

/** The same a few times: the least time, and the most memory. */
export function coldRun(...args: string[]): Usage {
  const runs = [1, 2, 3].map(() => runOnce(...args));
  return {
    milliseconds: Math.min(...runs.map((run) => run.milliseconds)),
    processorMs: Math.min(...runs.map((run) => run.processorMs)),
    megabytes: Math.max(...runs.map((run) => run.megabytes)),
  };
}
