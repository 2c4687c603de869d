import type { Curves, curvesOf } from '../../../antenna/curves.ts';
import { runOneJob } from '../../core/state/one-job.ts';

/** Each request has a worker of its own, so that nothing outlives the page and a failure is not carried over. */
export function computeCurves(...request: Parameters<typeof curvesOf>): Promise<Curves> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), {
    type: 'module',
    name: 'isofield-curves',
  });
  return runOneJob<typeof curvesOf, Curves>(worker, (compute) => compute(...request));
}
