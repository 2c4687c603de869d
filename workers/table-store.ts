import type { Remote } from 'comlink';
import type { Emitter } from '../src/field/emitter.ts';
import type { Tables } from '../src/field/tables.ts';
import type { Member, Pool } from './pool.ts';
import type { Tasks } from './tasks.ts';

/** Tables that the latest request does not use are kept up to this number, for undo and for switching back. */
const SPARE_TABLES = 24;

/**
 * Compiling the models' code takes each worker as long as building this many tables, on threads of its own. So a site
 * with few tables is built sooner by half the workers, which leaves the other cores to the compiler.
 */
const TABLES_PER_WORKER = 16;

/** Emitters whose tables are built. */
export interface Loaded {
  tables: Map<string, Tables>;
  /** Runs a task on a worker whose kernel holds these emitters. */
  on<T>(member: Member, task: (tasks: Remote<Tasks>) => Promise<T>): Promise<T>;
}

/** Builds each radiator's tables once, on a worker that is free, and passes them to the others. */
export class TableStore {
  readonly #pool: Pool;
  /** The most recently used come last. */
  readonly #tables = new Map<string, Promise<Tables>>();
  readonly #held = new WeakMap<Member, Loaded>();

  constructor(pool: Pool) {
    this.#pool = pool;
  }

  async load(
    emitters: readonly Emitter[],
    signal?: AbortSignal,
    onProgress?: (share: number) => void,
  ): Promise<Loaded> {
    const distinct = [...new Map(emitters.map((emitter) => [emitter.key, emitter])).values()];
    const missing = distinct.filter(({ key }) => !this.#tables.has(key)).length;
    const builders = Math.ceil(Math.max(this.#pool.size / 2, missing / TABLES_PER_WORKER));
    let built = 0;
    const entries = distinct.map(async (emitter): Promise<[string, Tables]> => {
      const isNew = !this.#tables.has(emitter.key);
      const tables = await this.#tablesOf(emitter, builders);
      if (isNew && !signal?.aborted) onProgress?.(++built / missing);
      return [emitter.key, tables];
    });
    for (const key of this.#tables.keys()) {
      if (this.#tables.size > distinct.length + SPARE_TABLES) this.#tables.delete(key);
    }
    const tables = new Map(await Promise.all(entries));
    signal?.throwIfAborted();

    const loaded: Loaded = {
      tables,
      on: async (member, task) => {
        const held = this.#held.get(member);
        if (held === loaded) return task(member.tasks);
        this.#held.set(member, loaded);
        // Both messages leave at once, so that no other request can load its emitters in between.
        const loading = member.tasks.load(
          emitters,
          new Map([...tables].filter(([key]) => !held?.tables.has(key))),
        );
        loading.catch(() => this.#held.delete(member));
        return (await Promise.all([loading, task(member.tasks)]))[1];
      },
    };
    return loaded;
  }

  /** A build outlives the request that started it, because the next one is likely to want the same tables. */
  #tablesOf({ key, radiator }: Emitter, builders: number): Promise<Tables> {
    const tables =
      this.#tables.get(key) ??
      this.#pool.run(({ tasks }) => tasks.compile({ key, radiator }), undefined, builders);
    tables.catch(() => this.#tables.delete(key));
    this.#tables.delete(key);
    this.#tables.set(key, tables);
    return tables;
  }
}
