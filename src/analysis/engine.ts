import type { Remote } from 'comlink';
import { Engine, type RequestOptions } from '../../workers/engine.ts';
import type { Member } from '../../workers/pool.ts';
import type { Site } from '../site/site.ts';
import type { AssessOptions } from './assess/assess.ts';
import type { Assessment } from './assessment.ts';
import type { AnalysisTasks } from './tasks.ts';

/** The engine with assessments on its pool. Its workers must expose `AnalysisTasks`. */
export class AnalysisEngine extends Engine {
  readonly #held = new WeakMap<Member, Site>();

  /** The same as `assess`, spread over the workers. */
  async assess(site: Site, options: AssessOptions & RequestOptions = {}): Promise<Assessment> {
    const { maps = true, channel, onProgress } = options;
    const { pool } = this;
    const signal = this.supersede(channel);
    const [{ assemble }, jobs] = await Promise.all([
      import('./assess/assemble.ts'),
      pool.run((member) => this.#holding(member, site).jobs(maps), signal, pool.size, 'part'),
    ]);
    return assemble(
      site,
      await pool.each(
        jobs,
        (member, job) => this.#holding(member, site).doJob(job),
        signal,
        onProgress,
        'part',
      ),
    );
  }

  /** Makes the request under way on a channel, if any, reject with an `AbortError`. */
  cancel(channel: string): void {
    this.supersede(channel);
  }

  /** A worker takes its messages in order, so the site arrives before the job. */
  #holding(member: Member, site: Site): Remote<AnalysisTasks> {
    const tasks = member.tasks as Remote<AnalysisTasks>;
    if (this.#held.get(member) !== site) tasks.holdSite(site).catch(() => this.#held.delete(member));
    this.#held.set(member, site);
    return tasks;
  }
}
