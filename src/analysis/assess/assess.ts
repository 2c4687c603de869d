import type { Site } from '../../site/site.ts';
import type { Assessment } from '../assessment.ts';
import { assemble } from './assemble.ts';
import { doJob, jobsOf } from './jobs.ts';

export interface AssessOptions {
  /** Whether each floor gets a `map`. True by default; no figure depends on it. */
  maps?: boolean;
  onProgress?: (share: number) => void;
}

/** Whether the site complies, where it is worst, and who is responsible. Synchronous, and a second or two for a busy roof. */
export function assess(site: Site, { maps = true, onProgress }: AssessOptions = {}): Assessment {
  const jobs = jobsOf(site, maps);
  return assemble(
    site,
    jobs.map((job, done) => {
      onProgress?.(done / jobs.length);
      return doJob(site, job);
    }),
  );
}
