import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { AnalysisEngine } from '../../src/analysis/engine.ts';
import type { Spawn } from '../pool.ts';

const MOST_WORKERS = 8;

export const spawnThread: Spawn = (onDeath) => {
  // The host's own flags, such as --input-type or a test runner's, need not suit a worker.
  const worker = new Worker(new URL('./field-worker.js', import.meta.url), { execArgv: [] });
  worker.on('error', (error) => onDeath(error.message));
  worker.on('exit', (code) => onDeath(`exit code ${code}`));
  worker.setMaxListeners(0);
  return { endpoint: nodeEndpoint(worker), terminate: () => void worker.terminate() };
};

/** Its workers keep the process alive until `dispose`. */
export function createNodeEngine(workers = Math.min(MOST_WORKERS, availableParallelism())): AnalysisEngine {
  return new AnalysisEngine(spawnThread, workers);
}
