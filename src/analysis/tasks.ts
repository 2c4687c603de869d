import { Tasks } from '../../workers/tasks.ts';
import type { Site } from '../site/site.ts';
import type { Job, Part } from './assess/jobs.ts';

/** What a worker does for an assessment. The code is loaded on first use, so zones do not wait for it. */
export class AnalysisTasks extends Tasks {
  #site?: Site;

  /** The site that the next jobs are about. It is sent once, and its survey serves them all. */
  holdSite(site: Site): void {
    this.#site = site;
  }

  async jobs(maps: boolean): Promise<Job[]> {
    const site = this.#site as Site;
    return (await import('./assess/jobs.ts')).jobsOf(site, maps);
  }

  async doJob(job: Job): Promise<Part> {
    const site = this.#site as Site;
    return (await import('./assess/jobs.ts')).doJob(site, job);
  }
}
