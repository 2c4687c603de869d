import { Engine } from '../engine.ts';
import type { Spawn } from '../pool.ts';

const MOST_WORKERS = 8;

const spawn: Spawn = (onDeath) => {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), {
    type: 'module',
    name: 'isofield-field',
  });
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    onDeath(event.message || 'it could not be loaded');
  });
  worker.addEventListener('messageerror', () => onDeath('its reply could not be read'));
  return { endpoint: worker, terminate: () => worker.terminate() };
};

/** By default one core is left to the page, where there are more than two. */
export function createBrowserEngine(
  workers = Math.min(MOST_WORKERS, Math.max(2, navigator.hardwareConcurrency - 1)),
): Engine {
  return new Engine(spawn, workers);
}
