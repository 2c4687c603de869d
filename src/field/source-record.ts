// An emitter as the kernel's `Source` records: one for each term of its model.
import { RECORDS, type KernelMemory } from '../../workers/kernel/memory.ts';
import type { FormulaRegion } from '../antenna/field-model.ts';
import type { Vec3 } from '../geometry/vectors.ts';
import type { Detail } from './detail.ts';
import type { Emitter } from './emitter.ts';
import { perLane, type Lanes } from './lanes.ts';
import { sweepOf, type Pose } from './pose.ts';
import type { Tables, TermTables } from './tables.ts';

/** Where a term's four arrays lie in the kernel's memory. */
export type TermAddresses = [profile: number, profileTree: number, azimuth: number, azimuthTree: number];

/** A radiator's tables, once they are in the kernel's memory. */
export interface StoredTables {
  tables: Tables;
  addresses: TermAddresses[];
}

export interface Source extends Detail {
  emitter: Emitter;
  /** From the kernel's origin. */
  position: Vec3;
  poses: Pose[];
  /** Sources on one mount see a point in the same frame. */
  mount: number;
  /** W/m² at 1 m for a table value of 1. */
  densityWm2: number;
  /** The share of each lane's limit that this uses. */
  weights: Lanes<number>;
  term: TermTables;
  addresses: TermAddresses;
}

const EVERYWHERE: FormulaRegion = {
  offAxisM: Infinity,
  alongM: { from: -Infinity, to: Infinity },
  rangeM: Infinity,
};

export function storeTables(memory: KernelMemory, tables: Tables): StoredTables {
  const addresses = tables.terms.map(({ profile, profileTree, azimuth, azimuthTree }) =>
    [profile, profileTree.entries, azimuth, azimuthTree.entries].map((array) => memory.addArray(array)),
  );
  return { tables, addresses: addresses as TermAddresses[] };
}

/** None for an emitter with no power. `mounts` numbers the mounts met so far. */
export function sourcesOfEmitter(
  emitter: Emitter,
  { tables, addresses }: StoredTables,
  origin: Vec3,
  mounts: Map<string, number>,
): Source[] {
  const { poses, allowance } = sweepOf(emitter.azimuthDeg, emitter.downtiltDeg, tables.beamwidthRad);
  const watts = emitter.powerW * emitter.propagation.factor * allowance;
  if (watts === 0) return [];
  const mountOf = (axis: string): number => {
    const key =
      poses.length > 1
        ? String(mounts.size)
        : [axis, emitter.position, emitter.azimuthDeg, emitter.downtiltDeg.from].join();
    if (!mounts.has(key)) mounts.set(key, mounts.size);
    return mounts.get(key) as number;
  };
  return tables.terms.map((term, i) => ({
    emitter,
    position: emitter.position.map((value, axis) => value - origin[axis]) as Vec3,
    poses,
    mount: mountOf(term.axis),
    densityWm2: watts * term.peak,
    weights: perLane((lane) => watts * term.peak * emitter.weights[lane]),
    term,
    addresses: addresses[i],
    lobeRad: tables.lobeRad,
    finestM: tables.finestM,
  }));
}

/** Writes one emitter's sources, and gives the addresses to list. The term after one with a region is reached through it. */
export function addSources(memory: KernelMemory, sources: readonly Source[]): number[] {
  const { bytes } = RECORDS.Source;
  const first = memory.allocate(bytes * sources.length);
  sources.forEach((source, i) => writeSource(memory, first + i * bytes, source));
  return sources.flatMap((_, i) => (sources[i - 1]?.term.region ? [] : first + i * bytes));
}

function writeSource(memory: KernelMemory, address: number, source: Source): void {
  const { term, poses, weights, position, addresses } = source;
  const { scales } = term;
  const { offAxisM, alongM, rangeM } = term.region ?? EVERYWHERE;
  const rotations: number[] = [];
  for (const { right, forward, up } of poses) {
    if (term.axis === 'vertical') rotations.push(...right, ...forward, ...up);
    else rotations.push(...right, -up[0], -up[1], -up[2], ...forward);
  }
  memory.write(address, RECORDS.Source, {
    x: position[0],
    y: position[1],
    z: position[2],
    poses: memory.addFloats(rotations),
    poseCount: poses.length,
    mount: source.mount,
    density: source.densityWm2,
    weight0: weights[0],
    weight1: weights[1],
    floor: term.floor,
    isBeam: scales.isBeam,
    focal: scales.focal,
    keyScale: scales.keyScale,
    keyOffset: scales.keyOffset,
    keyMax: scales.keyMax,
    rowShift: scales.rowShift,
    columnScale: scales.columnScale,
    columnBase: scales.columnBase,
    azimuthScale: scales.azimuthScale,
    profile: addresses[0],
    profileStride: term.columns,
    profileTree: addresses[1],
    profileLeaves: term.profileTree.leaves,
    azimuth: addresses[2],
    azimuthStride: term.azimuth.length > term.azimuthColumns ? term.azimuthColumns : 0,
    azimuthTree: addresses[3],
    azimuthLeaves: term.azimuthTree.leaves,
    lobe: source.lobeRad,
    finest: source.finestM,
    offAxis2Below: offAxisM ** 2,
    alongFrom: alongM.from,
    alongTo: alongM.to,
    range2Below: rangeM ** 2,
    peak: term.peak,
    elsewhere: term.region ? address + RECORDS.Source.bytes : 0,
  });
}
