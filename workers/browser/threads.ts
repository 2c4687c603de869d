import { Engine } from '../engine.ts';

const MOST_WORKERS = 8;

/** One core is left to the page, where there are more than two. */
const usualWorkers = (): number => Math.min(MOST_WORKERS, Math.max(2, navigator.hardwareConcurrency - 1));

/** An engine on web workers that `start` makes from `worker.ts`. */
export function engineOnWebWorkers(start: () => Worker, workers = usualWorkers()): Engine {
  return new Engine((onDeath) => {
    const worker = start();
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      onDeath(event.message || 'it could not be loaded');
    });
    worker.addEventListener('messageerror', () => onDeath('its reply could not be read'));
    return { endpoint: worker, terminate: () => worker.terminate() };
  }, workers);
}
