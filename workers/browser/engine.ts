import type { Engine } from '../engine.ts';
import { engineOnWebWorkers } from './threads.ts';

const start = (): Worker =>
  new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'isofield-field' });

export const createBrowserEngine = (workers?: number): Engine => engineOnWebWorkers(start, workers);
