import type { KernelMemory } from '../../workers/kernel/memory.ts';
import { branchesFrom, type Branch } from '../propagation/paths.ts';
import type { Emitter } from './emitter.ts';
import { storePaths, type StoredPaths } from './path-records.ts';
import { storeTables, type StoredTables } from './source-record.ts';
import { tablesOf, type Tables } from './tables.ts';

/** Chosen: what is no longer in use is kept, in case it returns, until it takes this much. */
const SPARE_BYTES = 48e6;

type Sized<Stored> = Stored & { bytes: number };

/** What stays in a kernel's memory from one load to the next: each radiator's tables, and each antenna's paths. */
export class Residents {
  readonly #memory: KernelMemory;
  readonly #start: number;
  #end: number;
  readonly #tables = new Map<string, Sized<StoredTables>>();
  readonly #paths = new Map<readonly Branch[], Sized<StoredPaths>>();
  readonly #offered = new Map<string, Tables>();

  constructor(memory: KernelMemory) {
    this.#memory = memory;
    this.#start = this.#end = memory.top;
  }

  /** Tables built elsewhere, to spare the next `admit` from building them. */
  offer(key: string, tables: Tables): void {
    this.#offered.set(key, tables);
  }

  /** Of an emitter that has been admitted. */
  tablesFor({ key }: Emitter): StoredTables {
    return this.#tables.get(key) as StoredTables;
  }

  /** Stores what these emitters lack, frees the memory above the residents, and gives each emitter's paths. */
  admit(emitters: readonly Emitter[]): StoredPaths[] {
    const branches = emitters.map(({ propagation, position }) =>
      branchesFrom(propagation.surfaces, position),
    );
    const lacks = emitters.some(({ key }, i) => !this.#tables.has(key) || !this.#paths.has(branches[i]));
    if (lacks && this.#spareBytes(emitters, branches) > SPARE_BYTES) {
      for (const [key, { tables }] of this.#tables) this.offer(key, tables);
      this.#tables.clear();
      this.#paths.clear();
      this.#end = this.#start;
    }
    const memory = this.#memory;
    memory.top = this.#end;
    const paths = emitters.map((emitter, i) => {
      const { key } = emitter;
      this.#keep(this.#tables, key, () => storeTables(memory, this.#offered.get(key) ?? tablesOf(emitter)));
      return this.#keep(this.#paths, branches[i], () => storePaths(memory, branches[i]));
    });
    this.#offered.clear();
    return paths;
  }

  #keep<Key, Stored>(residents: Map<Key, Sized<Stored>>, key: Key, store: () => Stored): Stored {
    if (!residents.has(key)) {
      residents.set(key, { ...store(), bytes: this.#memory.top - this.#end });
      this.#end = this.#memory.top;
    }
    return residents.get(key) as Stored;
  }

  #spareBytes(emitters: readonly Emitter[], branches: readonly (readonly Branch[])[]): number {
    const needed = new Set(
      emitters.flatMap(({ key }, i) => [this.#tables.get(key), this.#paths.get(branches[i])]),
    );
    return [...needed].reduce((left, resident) => left - (resident?.bytes ?? 0), this.#end - this.#start);
  }
}
