import { proxy, type Remote } from 'comlink';
import { spawnWith, usualWorkers } from '../../../../workers/browser/threads.ts';
import { AnalysisEngine } from '../../../analysis/engine.ts';
import type { AppTasks } from './worker.ts';

export interface TaskOptions {
  /** A newer task on the same channel, or `engine.cancel`, makes this one reject with an `AbortError`. */
  channel?: string;
  /** It takes a second or two, so it is left to end by itself. Any other is stopped by ending its worker. */
  isBrief?: boolean;
}

class AppEngine extends AnalysisEngine {
  async runTask(
    feature: string,
    name: string,
    args: unknown[],
    { channel, isBrief }: TaskOptions,
  ): Promise<unknown> {
    const signal = this.supersede(channel);
    const sent = args.map((arg) =>
      typeof arg === 'function'
        ? proxy((...values: unknown[]) => void (signal?.aborted || arg(...values)))
        : arg,
    );
    const result = await this.pool.run(
      ({ tasks }) => (tasks as Remote<AppTasks>).runTask(feature, name, ...sent),
      signal,
      this.pool.size,
      isBrief ? 'part' : 'whole',
    );
    signal?.throwIfAborted();
    return result;
  }
}

const start = (): Worker =>
  new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'isofield-field' });

/** The page's one pool of workers. Give each kind of request a channel of its own. One worker is kept for the zones. */
export const engine = new AppEngine(spawnWith(start), usualWorkers(), 1);

type Functions<Module> = {
  [Name in keyof Module]: Module[Name] extends (...args: never[]) => unknown ? Module[Name] : never;
};

/**
 * Runs what a feature's `tasks.ts` exports on the pool. Arguments are copied, but a function among them, such as one for
 * progress, is called on the page.
 *
 *     const run = tasksOf<typeof import('./tasks.ts')>('report');
 *     const pdf = await run('pdf', [file, onProgress], { channel: 'report' });
 */
export const tasksOf =
  <Module>(feature: string) =>
  <Name extends keyof Module & string>(
    name: Name,
    args: Parameters<Functions<Module>[Name]>,
    options: TaskOptions = {},
  ): Promise<Awaited<ReturnType<Functions<Module>[Name]>>> =>
    engine.runTask(feature, name, args, options) as Promise<Awaited<ReturnType<Functions<Module>[Name]>>>;
