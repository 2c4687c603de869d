import type { Remote } from 'comlink';
import { runOneJob } from '../../core/state/one-job.ts';
import type { Jobs } from './worker.ts';

/** Runs one job in a worker of its own, which ends with the job or when `signal` aborts. */
export function inWorker<T>(job: (jobs: Remote<Jobs>) => Promise<T>, signal?: AbortSignal): Promise<T> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), {
    type: 'module',
    name: 'isofield-report',
  });
  return runOneJob(worker, job, signal);
}
