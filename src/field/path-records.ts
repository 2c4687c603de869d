// Emitters that have paths, as the kernel's `Group` and `Mirror` records.
import { GROUP_SIZE, MOST_PATCHES } from '../../workers/kernel/constants.ts';
import { RECORDS, type KernelMemory } from '../../workers/kernel/memory.ts';
import type { Vec3 } from '../geometry/vectors.ts';
import type { Branch, Mirror } from '../propagation/paths.ts';
import { totalOf } from '../rules/sources.ts';
import { BODY_HEIGHT_M } from '../scene/people.ts';
import { MATERIALS } from '../site/site.ts';
import type { ActiveList } from './box-stack.ts';
import type { Emitter } from './emitter.ts';
import { ShieldRecords } from './shield-records.ts';
import { addSources, type Source } from './source-record.ts';
import { waveOf } from './wave.ts';

/** An antenna's paths, once they are in the kernel's memory. They are measured from the antenna, so any origin suits them. */
export interface StoredPaths {
  /** Of the `Path` records. */
  address: number;
  count: number;
  deepestFloorM: number;
}

export const NO_PATHS: StoredPaths = { address: 0, count: 0, deepestFloorM: 0 };

/** An emitter that is on air. */
export interface Member {
  emitter: Emitter;
  sources: Source[];
  paths: StoredPaths;
}

export function storePaths(memory: KernelMemory, branches: readonly Branch[]): StoredPaths {
  const floorsAt = new Map(branches[0].floors.map((floor) => [floor, addMirror(memory, floor)]));
  const paths = branches.flatMap(({ wall, floors }) => {
    const wallAt = wall ? addMirror(memory, wall) : 0;
    const byFloors = floors.map((floor) => ({ wall: wallAt, floor: floorsAt.get(floor) as number }));
    return wall ? [{ wall: wallAt, floor: 0 }, ...byFloors] : byFloors;
  });
  return {
    address: memory.add(RECORDS.Path, paths),
    count: paths.length,
    deepestFloorM: branches[0].floors.reduce((most, { distanceM }) => Math.max(most, distanceM), 0),
  };
}

function addMirror(
  memory: KernelMemory,
  { axis, distanceM, material, patches, extent, gaps }: Mirror,
): number {
  const kept = patches.length > MOST_PATCHES ? [extent] : patches;
  return memory.add(RECORDS.Mirror, [
    {
      axisX: axis[0],
      axisY: axis[1],
      distance: distanceM,
      material: MATERIALS.indexOf(material),
      patches: memory.add(RECORDS.Patch, [...kept, ...gaps]),
      patchCount: kept.length,
      gapCount: gaps.length,
      u: extent.u,
      halfU: extent.halfU,
      leastSide: 2 * Math.min(extent.halfU, extent.halfV),
    },
  ]);
}

/** Writes the members in groups, and lists every group with all of its paths. */
export function addGroups(memory: KernelMemory, members: readonly Member[], origin: Vec3): ActiveList {
  const mostPaths = members.reduce((most, { paths }) => Math.max(most, paths.count), 0);
  const scratch = memory.allocate(4 * GROUP_SIZE * mostPaths);
  const shields = new ShieldRecords(memory, origin);
  const groups = groupsOf(members).map((group) => ({
    address: addGroup(memory, group, scratch, shields),
    members: (1 << group.length) - 1,
    paths: group[0].paths,
  }));

  const bytes = totalOf(
    groups.map(({ paths }) => RECORDS.ActiveGroup.bytes + paths.count * RECORDS.Path.bytes),
  );
  const address = memory.allocate(bytes);
  let at = address;
  for (const { address: group, members: bits, paths } of groups) {
    memory.write(at, RECORDS.ActiveGroup, { group, members: bits, pathCount: paths.count });
    at += RECORDS.ActiveGroup.bytes;
    const pathBytes = paths.count * RECORDS.Path.bytes;
    memory.words.copyWithin(at / 4, paths.address / 4, (paths.address + pathBytes) / 4);
    at += pathBytes;
  }
  return { address, bytes, count: groups.length, hasPaths: true };
}

function groupsOf(members: readonly Member[]): Member[][] {
  const groups: Member[][] = [];
  for (const member of members) {
    const last = groups.at(-1);
    if (last && last.length < GROUP_SIZE && sharesRays(last[0], member)) last.push(member);
    else groups.push([member]);
  }
  return groups;
}

function sharesRays(a: Member, b: Member): boolean {
  const [first, second] = [waveOf(a.emitter), waveOf(b.emitter)];
  return (
    a.paths === b.paths &&
    a.emitter.propagation.shields === b.emitter.propagation.shields &&
    a.emitter.position.every((value, axis) => value === b.emitter.position[axis]) &&
    first.halfWidthM === second.halfWidthM &&
    first.halfHeightM === second.halfHeightM
  );
}

function addGroup(
  memory: KernelMemory,
  group: readonly Member[],
  scratch: number,
  shields: ShieldRecords,
): number {
  const [{ emitter, sources, paths }] = group;
  // Spare parts of a vector repeat the first member, so that they hold ordinary numbers. They are never members.
  const parts = Array.from({ length: GROUP_SIZE }, (_, n) => group[n] ?? group[0]);
  const waves = parts.map((member) => waveOf(member.emitter));
  const lists = group.map((member) => addSources(memory, member.sources));
  const listed = memory.addWords(lists.flat());
  const [x, y, z] = sources[0].position;
  return memory.add(RECORDS.Group, [
    {
      perRootWavelength: waves.map(({ wavelengthM }) => 1 / Math.sqrt(wavelengthM)),
      fringe: waves.map(({ wavelengthM }) => wavelengthM / (Math.PI * BODY_HEIGHT_M)),
      weight0: parts.map((member) => member.emitter.weights[0]),
      weight1: parts.map((member) => member.emitter.weights[1]),
      peakAmplitude: parts.map((member) => peakAmplitudeOf(member.sources)),
      x,
      y,
      z,
      halfWidth: waves[0].halfWidthM,
      halfHeight: waves[0].halfHeightM,
      longestWavelength: Math.max(...waves.map(({ wavelengthM }) => wavelengthM)),
      deepestFloor: paths.deepestFloorM,
      softness: memory.addFloats(
        MATERIALS.flatMap((material) => waves.map(({ softness }) => softness[material])),
      ),
      sourceLists: memory.addWords(
        Array.from({ length: GROUP_SIZE + 1 }, (_, n) => listed + 4 * lists.slice(0, n).flat().length),
      ),
      ...shields.listFor(emitter),
      scratch,
    },
  ]);
}

/** No table value is above 1, but for the rounding of its 16 bits. */
const peakAmplitudeOf = (sources: readonly Source[]): number =>
  1.01 * Math.sqrt(totalOf(sources.map(({ densityWm2 }) => densityWm2)));
