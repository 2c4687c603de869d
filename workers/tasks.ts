import { transfer } from 'comlink';
import type { Vec3 } from '../src/geometry/vectors.ts';
import { governingOverBodies } from '../src/field/body.ts';
import type { Emitter } from '../src/field/emitter.ts';
import { Kernel } from '../src/field/kernel.ts';
import type { Lanes } from '../src/field/lanes.ts';
import { pointsOf, type MapGrid } from '../src/field/map-grid.ts';
import { probe, type ProbeOptions, type Reading } from '../src/field/probe.ts';
import { tablesOf, type Tables } from '../src/field/tables.ts';
import type { Piece } from '../src/field/zones/piece.ts';
import { planZones, type Plan, type Quality, type ZoneOptions } from '../src/field/zones/plan.ts';
import { zoneFromPieces, type Zone } from '../src/field/zones/surface.ts';
import { TileMesher, type TileJob, type TileMesh } from '../src/field/zones/tile.ts';
import type { ZoneId } from '../src/rules/zones.ts';
import { buffersOf, buffersOfPieces } from './buffers.ts';

/** What a worker can do, the same in the browser and in Node. Each task is short, so that requests can be dropped between them. */
export class Tasks {
  readonly #kernel = new Kernel();
  readonly #mesher = new TileMesher();

  compile(emitter: Pick<Emitter, 'key' | 'radiator'>): Tables {
    return tablesOf(emitter);
  }

  /** `tables` are those that this worker has not been sent lately. It builds any that it still lacks. */
  load(emitters: readonly Emitter[], tables: Map<string, Tables>): void {
    for (const [key, each] of tables) this.#kernel.offer(key, each);
    this.#kernel.load(emitters);
  }

  plan(options: ZoneOptions): Plan & { origin: Vec3 } {
    return { ...planZones(this.#kernel, options), origin: this.#kernel.origin };
  }

  mesh(jobs: TileJob[], cellM: number, quality: Quality): TileMesh[] {
    const meshes = jobs.map((job) => this.#mesher.mesh(this.#kernel, cellM, quality, job));
    return transfer(meshes, buffersOfPieces(meshes.flatMap(({ pieces }) => pieces)));
  }

  join(id: ZoneId, pieces: Piece[], origin: Vec3): Zone {
    const zone = zoneFromPieces(id, pieces, origin);
    return transfer(zone, buffersOf([zone.positions, zone.normals, zone.indices]));
  }

  map(points: Float64Array, body: boolean): Lanes<Float32Array> {
    const levels = body ? governingOverBodies(this.#kernel, points) : this.#kernel.sum(points);
    return transfer(levels, buffersOf(levels));
  }

  mapGrid(grid: MapGrid, start: number, end: number, body: boolean): Lanes<Float32Array> {
    return this.map(pointsOf(grid, start, end), body);
  }

  probe(emitters: readonly Emitter[], points: readonly Vec3[], options: ProbeOptions): Reading[] {
    return probe(emitters, points, options);
  }
}
