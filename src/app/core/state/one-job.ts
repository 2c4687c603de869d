import { wrap, type Remote } from 'comlink';

/** Gives a new worker one job. The worker ends with the job, or when `signal` aborts. */
export function runOneJob<Api, T>(
  worker: Worker,
  job: (api: Remote<Api>) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      reject(
        new Error(event.message || 'A part of the app could not be loaded. Reload the page and try again.'),
      );
    });
    job(wrap<Api>(worker)).then(resolve, reject);
  }).finally(() => worker.terminate());
}
