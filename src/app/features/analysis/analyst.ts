import { wrap, type Remote } from 'comlink';
import type { Questions } from './worker.ts';

interface Session {
  worker: Worker;
  questions: Remote<Questions>;
  waiting: Set<(error: Error) => void>;
}

/** A worker that answers questions in turn. It starts when first asked, and again after a stop or a crash. */
export class Analyst {
  #session?: Session;

  ask<T>(question: (questions: Remote<Questions>) => Promise<T>): Promise<T> {
    const { questions, waiting } = (this.#session ??= this.#start());
    return new Promise((resolve, reject) => {
      waiting.add(reject);
      question(questions)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
  }

  /** Fails every question under way. */
  stop(reason = 'it was stopped'): void {
    const session = this.#session;
    this.#session = undefined;
    session?.worker.terminate();
    session?.waiting.forEach((reject) => reject(new Error(reason)));
  }

  #start(): Session {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), {
      type: 'module',
      name: 'isofield-analysis',
    });
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.stop(event.message || 'the worker could not be loaded');
    });
    return { worker, questions: wrap<Questions>(worker), waiting: new Set() };
  }
}

/** For the questions that take seconds at most. It keeps its gain tables between them. */
export const analyst = new Analyst();
