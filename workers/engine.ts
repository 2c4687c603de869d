import { transfer } from 'comlink';
import type { Vec3 } from '../src/geometry/vectors.ts';
import { atAllowedShares, type Emitter } from '../src/field/emitter.ts';
import type { Levels } from '../src/field/kernel.ts';
import { LANES, perLane, tiersFromLanes } from '../src/field/lanes.ts';
import type { MapGrid } from '../src/field/map-grid.ts';
import type { ProbeOptions, Reading } from '../src/field/probe.ts';
import { antennaWarnings } from '../src/field/antenna-warnings.ts';
import { meshTiles } from '../src/field/zones/mesh-tiles.ts';
import type { ZoneOptions } from '../src/field/zones/plan.ts';
import type { Zones } from '../src/field/zones/surface.ts';
import { ZONE_LEVELS } from '../src/rules/zones.ts';
import { buffersOfPieces } from './buffers.ts';
import { Pool, type Spawn } from './pool.ts';
import { TableStore } from './table-store.ts';

export interface RequestOptions {
  /** A newer request on the same channel makes the older one reject with an `AbortError`. */
  channel?: string;
  /** From 0 to 1. */
  onProgress?: (share: number) => void;
}

export interface MapOptions extends RequestOptions {
  /** Each point is where the feet are, and values are what the standard's verdict on that body follows. */
  body?: boolean;
}

/** Sized for tasks of about 10 ms. */
const MOST_TILES_PER_TASK = 12;
const PAIRS_PER_TASK = { point: 2_000_000, body: 60_000, probe: 20_000, bodyProbe: 1000 };
/** The share of the progress bar that goes to building tables, when there are any to build. */
const TABLES_SHARE = 0.3;

export const isAbort = (error: unknown): boolean => (error as Error | undefined)?.name === 'AbortError';

/** The field, computed by a pool of workers. */
export class Engine {
  protected readonly pool: Pool;
  protected readonly store: TableStore;
  readonly #channels = new Map<string, AbortController>();

  /** `reserved` workers take no long job. */
  constructor(spawn: Spawn, workers: number, reserved = 0) {
    this.pool = new Pool(spawn, workers, reserved);
    this.store = new TableStore(this.pool);
  }

  /**
   * The closed surfaces inside which the point value is above each level, less any allowance for uncertainty. The channel
   * defaults to `zones`.
   */
  async zones(emitters: readonly Emitter[], options: ZoneOptions & RequestOptions = {}): Promise<Zones> {
    const { channel = 'zones', quality = 'fine', onProgress } = options;
    const pool = this.pool;
    const signal = this.supersede(channel);
    let before = 0;
    const loaded = await this.store.load(atAllowedShares(emitters), signal, (share) =>
      onProgress?.((before = share * TABLES_SHARE)),
    );
    const { cellM, tiles, origin } = await pool.run(
      (member) => loaded.on(member, (tasks) => tasks.plan({ cellM: options.cellM, quality })),
      signal,
    );

    let rounds = 0;
    const report = (share: number): void => onProgress?.(before + share * (0.95 - before));
    const meshes = await meshTiles(tiles, cellM, async (jobs) => {
      const perTask = Math.min(MOST_TILES_PER_TASK, Math.ceil(jobs.length / (6 * pool.size)));
      const batches = await pool.each(
        startsOf(jobs.length, perTask).map((start) => jobs.slice(start, start + perTask)),
        (member, batch) => loaded.on(member, (tasks) => tasks.mesh(batch, cellM, quality)),
        signal,
        rounds++ === 0 ? report : undefined,
      );
      return batches.flat();
    });

    const zones = await pool.each(
      ZONE_LEVELS,
      ({ tasks }, level) => {
        const pieces = meshes.flatMap((each) => each.pieces[ZONE_LEVELS.indexOf(level)] ?? []);
        return tasks.join(level.id, transfer(pieces, buffersOfPieces(pieces)), origin);
      },
      signal,
    );
    onProgress?.(1);
    return { cellM, origin, zones };
  }

  /** Shares of each limit at x, y, z triples, from the kernel. A grid is quicker, as each worker lays out its own points. */
  async map(
    emitters: readonly Emitter[],
    points: Float64Array | MapGrid,
    options: MapOptions = {},
  ): Promise<Levels> {
    const { body = false, channel, onProgress } = options;
    const signal = this.supersede(channel);
    const loaded = await this.store.load(emitters, signal);
    const count = 'rows' in points ? points.columns * points.rows : points.length / 3;
    const levels = perLane(() => new Float32Array(count));
    const perTask = Math.ceil(PAIRS_PER_TASK[body ? 'body' : 'point'] / (emitters.length + 4));
    await this.pool.each(
      startsOf(count, perTask),
      async (member, start) => {
        const end = Math.min(count, start + perTask);
        const sums = await loaded.on(member, (tasks) => {
          if ('rows' in points) return tasks.mapGrid(points, start, end, body);
          const part = points.slice(3 * start, 3 * end);
          return tasks.map(transfer(part, [part.buffer]), body);
        });
        for (const lane of LANES) levels[lane].set(sums[lane], start);
      },
      signal,
      onProgress,
    );
    return tiersFromLanes(levels);
  }

  /** The total and each emitter's share, in double precision. */
  async probe(
    emitters: readonly Emitter[],
    points: readonly Vec3[],
    options: ProbeOptions & RequestOptions = {},
  ): Promise<Reading[]> {
    const { body, channel, onProgress } = options;
    const perTask = Math.ceil(PAIRS_PER_TASK[body ? 'bodyProbe' : 'probe'] / (emitters.length + 1));
    const readings = await this.pool.each(
      startsOf(points.length, perTask),
      ({ tasks }, start) => tasks.probe(emitters, points.slice(start, start + perTask), { body }),
      this.supersede(channel),
      onProgress,
    );
    return readings.flat();
  }

  /** What the emitters' models assumed. */
  async warnings(emitters: readonly Emitter[]): Promise<string[]> {
    const { tables } = await this.store.load(emitters);
    return antennaWarnings(emitters, ({ key }) => tables.get(key)?.warnings ?? []);
  }

  /** Stops the workers. Requests under way reject with an `AbortError`. */
  dispose(): void {
    this.pool.dispose();
  }

  /** Aborts the channel's last request, and gives the signal that the next one will abort. */
  protected supersede(channel: string | undefined): AbortSignal | undefined {
    if (channel === undefined) return undefined;
    const controller = new AbortController();
    this.#channels.get(channel)?.abort();
    this.#channels.set(channel, controller);
    return controller.signal;
  }
}

const startsOf = (count: number, step: number): number[] =>
  Array.from({ length: count && Math.ceil(count / step) }, (_, i) => i * step);
