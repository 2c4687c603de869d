import { wrap } from 'comlink';
import type { Curves, curvesOf } from '../../antenna/curves.ts';

/** Each request has a worker of its own, so that nothing outlives the page and a failure is not carried over. */
export async function computeCurves(...request: Parameters<typeof curvesOf>): Promise<Curves> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), {
    type: 'module',
    name: 'isofield-curves',
  });
  const failure = new Promise<never>((_, reject) => {
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      reject(new Error(event.message || 'the worker could not be loaded'));
    });
  });
  try {
    return await Promise.race([wrap<typeof curvesOf>(worker)(...request), failure]);
  } finally {
    worker.terminate();
  }
}
