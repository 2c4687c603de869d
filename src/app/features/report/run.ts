import { tasksOf } from '../../core/state/engine.ts';

export const run = tasksOf<typeof import('./tasks.ts')>('report');
