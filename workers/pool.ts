import { wrap, type Endpoint, type Remote } from 'comlink';
import type { Tasks } from './tasks.ts';

/** A running worker, as the browser or Node provides it. */
export interface Thread {
  endpoint: Endpoint;
  terminate(): void;
}

/** Starts a worker, and calls `onDeath` if it fails or ends by itself. */
export type Spawn = (onDeath: (cause: string) => void) => Thread;

/** One life of a worker. A replacement is a new object, so what is remembered about the old one lapses. */
export interface Member {
  tasks: Remote<Tasks>;
}

/**
 * How long a job keeps its worker. A `short` one takes about 10 ms. A `part` of an analysis may take a second, and has its
 * worker to itself. A `whole` task may take a minute, and is stopped by ending its worker.
 */
export type Length = 'short' | 'part' | 'whole';

interface Job {
  length: Length;
  work(member: Member): Promise<unknown>;
  signal?: AbortSignal;
  among: number;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

interface Seat extends Member {
  thread: Thread;
  running: Set<Job>;
}

/** A second job waits in each worker's own queue, so that it never idles while a reply is on its way. */
const JOBS_PER_WORKER = 2;

/** Hands jobs to comlink workers. A worker that dies fails its jobs, and is replaced when the next one comes. */
export class Pool {
  readonly size: number;
  readonly #spawn: Spawn;
  readonly #seats = new Set<Seat>();
  /** So many workers are kept free for short jobs, so that a drag stays live during an analysis. */
  readonly #reserved: number;
  #queue: Job[] = [];
  #disposed = false;

  constructor(spawn: Spawn, size: number, reserved = 0) {
    this.#reserved = Math.min(reserved, size - 1);
    this.#spawn = spawn;
    this.size = size;
    this.#fill();
  }

  /** An aborted job that has not started never does. It goes to the least busy of the first `among` workers. */
  run<T>(
    work: (member: Member) => Promise<T>,
    signal?: AbortSignal,
    among = this.size,
    length: Length = 'short',
  ): Promise<T> {
    if (this.#disposed) return Promise.reject(new Error('The engine has been shut down.'));
    return new Promise<T>((resolve, reject) => {
      this.#queue.push({ length, work, signal, among, resolve, reject });
      this.#dispatch();
    });
  }

  dispose(): void {
    this.#disposed = true;
    const error = new DOMException('The engine has been shut down.', 'AbortError');
    for (const job of this.#queue.splice(0)) job.reject(error);
    for (const seat of this.#seats) this.#retire(seat, error);
  }

  #fill(): void {
    while (this.#seats.size < this.size) {
      const thread = this.#spawn((cause) => {
        this.#retire(seat, new Error(`A worker stopped (${cause}), so this result could not be computed.`));
        this.#dispatch();
      });
      const seat: Seat = { thread, tasks: wrap<Tasks>(thread.endpoint), running: new Set() };
      this.#seats.add(seat);
    }
  }

  #retire(seat: Seat, error: Error): void {
    if (!this.#seats.delete(seat)) return;
    seat.thread.terminate();
    for (const job of seat.running) job.reject(error);
  }

  #dispatch(): void {
    // Once a long job has to wait, short ones keep to the reserved workers, so that its turn comes.
    let isHeldUp = false;
    for (const job of this.#queue.slice()) {
      const seat = job.signal?.aborted ? undefined : this.#seatFor(job, isHeldUp);
      if (!seat && !job.signal?.aborted) {
        isHeldUp ||= job.length !== 'short';
        continue;
      }
      this.#queue = this.#queue.filter((each) => each !== job);
      if (seat) this.#start(job, seat);
      else job.reject(job.signal?.reason);
    }
  }

  #seatFor({ length, among }: Job, isHeldUp: boolean): Seat | undefined {
    this.#fill();
    const seats = [...this.#seats];
    const runs = ({ running }: Seat, ...lengths: Length[]): boolean =>
      [...running].some((job) => lengths.includes(job.length));
    if (length === 'short') {
      const free = seats
        .filter((seat) => !runs(seat, 'part', 'whole'))
        .slice(0, isHeldUp ? Math.min(among, this.#reserved) : among);
      return free
        .filter(({ running }) => running.size < JOBS_PER_WORKER)
        .sort((a, b) => a.running.size - b.running.size)[0];
    }
    const spare = seats.slice(this.#reserved);
    // A verdict does not wait for a report to end.
    const allowed = length === 'part' && spare.every((seat) => runs(seat, 'whole')) ? seats : spare;
    return allowed.findLast(({ running }) => running.size === 0);
  }

  #start(job: Job, seat: Seat): void {
    const interrupt = (): void => {
      this.#retire(seat, job.signal?.reason);
      this.#dispatch();
    };
    if (job.length === 'whole') job.signal?.addEventListener('abort', interrupt);
    seat.running.add(job);
    void job
      .work(seat)
      .finally(() => job.signal?.removeEventListener('abort', interrupt))
      .then(job.resolve, job.reject)
      .finally(() => {
        seat.running.delete(job);
        this.#dispatch();
      });
  }

  /**
   * Runs `work` on every item, keeping only a few in the queue, so that other requests get their turn and an
   * abort or a failure stops the rest. Results are in the items' order, whichever worker made them.
   */
  async each<Item, T>(
    items: readonly Item[],
    work: (member: Member, item: Item) => Promise<T>,
    signal?: AbortSignal,
    onProgress?: (share: number) => void,
    length: Length = 'short',
  ): Promise<T[]> {
    const results: T[] = [];
    let [next, done, failed] = [0, 0, false];
    const lane = async (): Promise<void> => {
      while (next < items.length && !failed) {
        const index = next++;
        try {
          results[index] = await this.run((member) => work(member, items[index]), signal, this.size, length);
        } catch (error) {
          failed = true;
          throw error;
        }
        if (!signal?.aborted && !failed) onProgress?.(++done / items.length);
      }
    };
    await Promise.all(Array.from({ length: this.size * JOBS_PER_WORKER }, lane));
    signal?.throwIfAborted();
    return results;
  }
}
