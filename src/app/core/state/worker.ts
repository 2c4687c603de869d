import { expose } from 'comlink';
import { AnalysisTasks } from '../../../analysis/tasks.ts';

const FEATURE_TASKS = import.meta.glob<Record<string, (...args: unknown[]) => unknown>>(
  '../../features/*/tasks.ts',
);

/** What the page's workers do: the field, assessments, and whatever a feature's `tasks.ts` exports. */
export class AppTasks extends AnalysisTasks {
  async runTask(feature: string, name: string, ...args: unknown[]): Promise<unknown> {
    return (await FEATURE_TASKS[`../../features/${feature}/tasks.ts`]())[name](...args);
  }
}

expose(new AppTasks());
