// NISV annex 1, clause 62(1): an antenna group is all the antennas on one mast, or on one building.
import { boundsOf, contains } from '../../geometry/polygon.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import type { RatedSite } from '../rated-site.ts';
import type { RatedAntenna, Source } from '../sources.ts';

/** Chosen: antennas this near each other in plan share a mast. A head frame is 3 to 4 m across. */
const SAME_MAST_M = 5;
/** Chosen: how far a bracket holds an antenna out from a wall or a mast. */
const BRACKET_M = 1.5;

export interface Group {
  sources: Source[];
  /** The site says what it is mounted on. Otherwise it may share a building with other groups. */
  hasHost: boolean;
}

export const planDistanceM = ({ position: a }: RatedAntenna, { position: b }: RatedAntenna): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

/** The sets of items that a chain of linked pairs joins. Sets and their items keep the order given. */
export function linkedSets<Item>(items: readonly Item[], areLinked: (a: Item, b: Item) => boolean): Item[][] {
  const left = new Set(items);
  const sets: Item[][] = [];
  for (const first of left) {
    const set = new Set([first]);
    for (const member of set) {
      left.delete(member);
      for (const other of left) if (!set.has(other) && areLinked(member, other)) set.add(other);
    }
    sets.push(items.filter((item) => set.has(item)));
  }
  return sets;
}

export function groupsOf({ structures = [] }: RatedSite, sources: readonly Source[]): Group[] {
  const footprints = structures.map(({ outline }) => ({ outline, ...boundsOf(outline) }));
  const mounts = [...new Set(sources.map(({ antenna }) => antenna))].map((antenna) => {
    const [x, y] = antenna.position;
    const near = footprints.filter(
      ({ min, max }) => Math.max(min[0] - x, x - max[0], min[1] - y, y - max[1]) <= BRACKET_M,
    );
    const under = near.filter(({ outline }) => contains(outline, x, y));
    const beside = near.filter(({ outline }) => distanceToEdgeM(outline, x, y) <= BRACKET_M);
    return { antenna, hosts: under.length > 0 ? under : beside };
  });
  return linkedSets(mounts, (a, b) =>
    a.antenna.group && b.antenna.group
      ? a.antenna.group === b.antenna.group
      : planDistanceM(a.antenna, b.antenna) <= SAME_MAST_M || a.hosts.some((host) => b.hosts.includes(host)),
  ).map((members) => {
    const antennas = new Set(members.map(({ antenna }) => antenna));
    return {
      sources: sources.filter(({ antenna }) => antennas.has(antenna)),
      hasHost: members.some(({ antenna, hosts }) => antenna.group || hosts.length > 0),
    };
  });
}

function distanceToEdgeM(outline: readonly Vec2[], x: number, y: number): number {
  return outline.reduce((least, [ax, ay], i) => {
    const [bx, by] = outline[(i + 1) % outline.length];
    const [dx, dy] = [bx - ax, by - ay];
    const along = Math.min(1, Math.max(0, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)));
    return Math.min(least, Math.hypot(x - ax - along * dx, y - ay - along * dy));
  }, Infinity);
}
