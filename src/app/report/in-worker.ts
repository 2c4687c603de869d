import { wrap, type Remote } from 'comlink';
import type { Jobs } from './worker.ts';

/** Runs one job in a worker of its own, which ends with the job or when `signal` aborts. */
export function inWorker<T>(job: (jobs: Remote<Jobs>) => Promise<T>, signal?: AbortSignal): Promise<T> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), {
    type: 'module',
    name: 'isofield-report',
  });
  return new Promise<T>((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      reject(
        new Error(event.message || 'A part of the app could not be loaded. Reload the page and try again.'),
      );
    });
    job(wrap<Jobs>(worker)).then(resolve, reject);
  }).finally(() => worker.terminate());
}
