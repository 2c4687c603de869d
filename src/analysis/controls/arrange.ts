// From the zones on a site's floors to a few barriers: those that would nest, crowd or cost more apart become one.
import { areaOf, circleAround, offset, overlapOf, unionOf, type Region } from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import { Clearance } from '../../places/clearance.ts';
import { standsOn } from '../../places/controls.ts';
import { boundsOfRegion } from '../../places/standing-room.ts';
import { BODY_HEIGHT_M, UNDERFOOT_M } from '../../scene/people.ts';
import { sceneOf } from '../../scene/scene.ts';
import type { SiteBarrier } from '../../site/schema/controls.ts';
import type { Site } from '../../site/site.ts';
import type { KeepOut } from './keep-outs.ts';
import { outlineAround, REACH_M, type Outline } from './outline.ts';
import { deckAround } from './runs.ts';

/** Chosen: two barriers nearer than this leave no useful way between them. */
export const CROWDED_M = 1.2;
/** Chosen: barriers this near are tried as one, which is taken unless it costs as much as 3 m of barrier more. */
const JOINED = { withinM: 5, savesM: 3 };
/** Chosen: walls this far off still set a barrier's direction. */
const SURVEYED_M = REACH_M + 20;

/** Chosen: an antenna no higher than this stands on the floor, on a mount this wide, and is at a zone this near it. */
const MOUNT = { heightM: 4, radiusM: 0.2, besideM: 0.8 };

export type Enclosure = Pick<SiteBarrier, 'outline' | 'z' | 'access'>;

interface Cluster extends Outline {
  keepOuts: KeepOut[];
}

export const areWithin = (a: Region, b: Region, gapM: number): boolean =>
  overlapOf(offset(a, gapM), b).length > 0;

export function enclosuresFor(site: Site, keepOuts: readonly KeepOut[]): Enclosure[] {
  if (keepOuts.length === 0) return [];
  const z = Math.min(...keepOuts.map((each) => each.z));
  const level = keepOuts.filter((each) => standsOn({ z }, each));
  const here = clustersOf(site, z, level).flatMap(
    ({ corners: outline, blocks, keepOuts: some }): Enclosure[] => {
      const locked = some.filter(({ access }) => access === 'none');
      if (locked.length === 0) return [{ outline, z, access: 'occupational' }];
      // Workers must still get in by a door behind it, so only there does one barrier stand inside another.
      const inner = blocks > 0 && locked.length < some.length ? clustersOf(site, z, locked) : [];
      if (inner.length === 0 || inner.some((each) => each.blocks > 0))
        return [{ outline, z, access: 'none' }];
      return [
        { outline, z, access: 'occupational' },
        ...inner.map(({ corners }): Enclosure => ({ outline: corners, z, access: 'none' })),
      ];
    },
  );
  return [
    ...here,
    ...enclosuresFor(
      site,
      keepOuts.filter((each) => !level.includes(each)),
    ),
  ];
}

function clustersOf(site: Site, z: number, keepOuts: KeepOut[]): Cluster[] {
  const ways = waysInAt(site, z);
  const enclose = (some: KeepOut[]): Cluster => {
    const zone = unionOf(some.map(({ region }) => region));
    const deck = deckAround(site, z, zone.flat(2), SURVEYED_M);
    const held = unionOf([
      zone,
      ...antennasBeside(site, zone, z).map((housing) => overlapOf(housing, deck.region)),
    ]);
    const near = ways.filter((way) =>
      [0, 1].every((axis) => way[axis] >= deck.min[axis] - 1 && way[axis] <= deck.max[axis] + 1),
    );
    return { ...outlineAround(held, deck, near), keepOuts: some };
  };
  // Patches with no room between them start as one.
  let clusters = offset(unionOf(keepOuts.map(({ region }) => region)), CROWDED_M / 2)
    .map((patch) => keepOuts.filter(({ region }) => overlapOf(region, [patch]).length > 0))
    .filter((some) => some.length > 0)
    .map(enclose);

  const apart = new Map<Cluster, Set<Cluster>>();
  const joined = (a: Cluster, b: Cluster): Cluster | undefined => {
    if (apart.get(a)?.has(b)) return undefined;
    apart.set(a, (apart.get(a) ?? new Set<Cluster>()).add(b));
    const [first, second]: Region[] = [[[a.corners]], [[b.corners]]];
    if (!areWithin(first, second, JOINED.withinM)) return undefined;
    const both = enclose([...a.keepOuts, ...b.keepOuts]);
    const isWorthIt =
      areaOf(overlapOf(first, second)) > 0 ||
      (areWithin(first, second, CROWDED_M) && both.blocks <= a.blocks + b.blocks) ||
      both.price < a.price + b.price + JOINED.savesM;
    return isWorthIt ? both : undefined;
  };
  for (let i = 0; i < clusters.length; i++) {
    for (let j = i + 1; j < clusters.length; j++) {
      const both = joined(clusters[i], clusters[j]);
      if (!both) continue;
      clusters = clusters.with(i, both).toSpliced(j, 1);
      [i, j] = [0, 0];
    }
  }
  return clusters;
}

/** The doors and hatches at a level, and the ends of its ladders and stairs. */
function waysInAt({ entrances = [], routes = [] }: Site, z: number): Vec2[] {
  const ends = routes.flatMap(({ path }) => [path[0], path[path.length - 1]]);
  return [...entrances.map(({ position }) => position), ...ends]
    .filter(([, , height]) => height >= z - UNDERFOOT_M && height < z + BODY_HEIGHT_M)
    .map(([x, y]) => [x, y]);
}

/** A barrier goes round the antennas that stand at its zone, and not through their housings or mounts. */
function antennasBeside(site: Site, zone: Region, z: number): Region[] {
  const { min, max } = boundsOfRegion(offset(zone, MOUNT.besideM));
  const housings = new Clearance(sceneOf(site), { min: [...min, z], max: [...max, z] }).regionsAt(z);
  const mounts = site.antennas
    .filter(({ position }) => position[2] > z && position[2] <= z + MOUNT.heightM)
    .map(({ position: [x, y] }): Region => [[circleAround([x, y], MOUNT.radiusM, 8)]]);
  const reach = offset(zone, MOUNT.besideM);
  return [...housings, ...mounts].filter((each) => overlapOf(each, reach).length > 0);
}
