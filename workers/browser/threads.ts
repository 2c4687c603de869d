import type { Spawn } from '../pool.ts';

const MOST_WORKERS = 8;

/** One core is left to the page, where there are more than two. */
export const usualWorkers = (): number =>
  Math.min(MOST_WORKERS, Math.max(2, navigator.hardwareConcurrency - 1));

/** For a pool on the web workers that `start` makes. */
export const spawnWith =
  (start: () => Worker): Spawn =>
  (onDeath) => {
    const worker = start();
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      onDeath(event.message || 'it could not be loaded');
    });
    worker.addEventListener('messageerror', () => onDeath('its reply could not be read'));
    return { endpoint: worker, terminate: () => worker.terminate() };
  };
