// Writes the `Source` records of `workers/kernel/assembly/source.ts`, field for field.
import type { Region } from '../antenna/field-model.ts';
import type { Vec3 } from '../geometry/vectors.ts';
import type { Detail } from './detail.ts';
import type { Lanes } from './lanes.ts';
import type { Pose } from './pose.ts';
import type { TermTables } from './tables.ts';

/** Where a term's four arrays lie in the kernel's memory. */
export type TermAddresses = [profile: number, profileTree: number, azimuth: number, azimuthTree: number];

export interface Source extends Detail {
  /** From the kernel's origin. */
  position: Vec3;
  poses: Pose[];
  /** Sources on one mount see a point in the same frame. */
  mount: number;
  /** Share of each limit at 1 m for a table value of 1. */
  weights: Lanes<number>;
  term: TermTables;
  addresses: TermAddresses;
}

const RECORD_WORDS = 34;
const POSE_WORDS = 9;
const EVERYWHERE: Region = {
  offAxisM: Infinity,
  alongM: { from: -Infinity, to: Infinity },
  rangeM: Infinity,
};

export const bytesOfSource = ({ poses }: Source): number => 4 * (RECORD_WORDS + POSE_WORDS * poses.length);

export function writeSource(floats: Float32Array, words: Int32Array, address: number, source: Source): void {
  const { term, poses, weights, addresses } = source;
  const { scales } = term;
  let at = address / 4;
  const float = (...values: number[]): void => {
    for (const value of values) floats[at++] = value;
  };
  const word = (...values: number[]): void => {
    for (const value of values) words[at++] = value;
  };

  float(...source.position);
  word(address + 4 * RECORD_WORDS, poses.length, source.mount);
  float(...weights, term.floor);
  word(scales.isBeam);
  float(scales.focal, scales.keyScale, scales.keyOffset, scales.keyMax);
  word(scales.rowShift);
  float(scales.columnScale, scales.columnBase, scales.azimuthScale);
  word(addresses[0], term.columns, addresses[1], term.profileTree.leaves);
  const azimuthStride = term.azimuth.length > term.azimuthColumns ? term.azimuthColumns : 0;
  word(addresses[2], azimuthStride, addresses[3], term.azimuthTree.leaves);
  float(source.lobeRad, source.finestM);
  const { offAxisM, alongM, rangeM } = term.region ?? EVERYWHERE;
  float(offAxisM ** 2, alongM.from, alongM.to, rangeM ** 2, term.peak);
  // An emitter's records are written one after another.
  word(term.region ? address + bytesOfSource(source) : 0);

  for (const { right, forward, up } of poses) {
    if (term.axis === 'vertical') float(...right, ...forward, ...up);
    else float(...right, -up[0], -up[1], -up[2], ...forward);
  }
}
