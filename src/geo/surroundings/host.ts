// How imported buildings meet the site's own: which one carries the antennas, and which the user has drawn already.
import { boundsOf } from '../../geometry/polygon.ts';
import { areaOf, overlapOf, regionOf, unionOf } from '../../geometry/region.ts';
import type { Vec3 } from '../../geometry/vectors.ts';
import type { StructureKind } from '../../site/site.ts';
import { distanceFrom, floorAreaOf, isOver, type Shape } from './shape.ts';

/** Chosen: a rooftop antenna's centre is seldom lower than this above its roof, so the roof's levels err high. */
export const ANTENNA_OVER_ROOF_M = 2.5;
/** Chosen: a smaller building under antennas is the hut at the foot of their mast. */
const SMALLEST_HOST_M2 = 40;
/** Nothing lower than this above the ground is taken for a roof. */
const LOWEST_ROOF_M = 2.5;
/** Chosen: antennas this near a mast hang on it. */
const ARM_M = 3;
/** Chosen: this share of a footprint, covered by something of the site's own, makes the two the same building. */
export const SAME_BUILDING_SHARE = 0.5;

/** The site's own things, in SI units. */
export interface Own {
  antennas: readonly { id: string; position: Vec3 }[];
  structures: readonly (Shape & { id: string; kind: StructureKind; base: number; top: number })[];
  areas: readonly (Shape & { z?: number })[];
}

export const antennasOver = (shape: Shape, { antennas }: Own): Own['antennas'] =>
  antennas.filter(({ position }) => isOver(shape, position));

/** The building under the most antennas, or else the one nearest to them. */
export function likelyHostOf<Building extends { shape: Shape }>(
  buildings: Building[],
  own: Own,
): Building | undefined {
  const [x, y] = own.antennas[0]?.position ?? [0, 0];
  return buildings
    .map((building) => ({
      building,
      carried: antennasOver(building.shape, own).length,
      awayM: distanceFrom([x, y], building.shape),
    }))
    .sort((a, b) => b.carried - a.carried || a.awayM - b.awayM)[0]?.building;
}

/** Those of `others` that overlap a shape, and the share of it that they cover. */
function coverOf<Other extends Shape>(
  shape: Shape,
  others: readonly Other[],
): { by: Other[]; share: number } {
  const { min, max } = boundsOf(shape.outline);
  const overlaps = others.flatMap((other) => {
    const box = boundsOf(other.outline);
    if ([0, 1].some((axis) => box.min[axis] > max[axis] || box.max[axis] < min[axis])) return [];
    const region = overlapOf(regionOf(shape), regionOf(other));
    return region.length > 0 ? [{ other, region }] : [];
  });
  if (overlaps.length === 0) return { by: [], share: 0 };
  return {
    by: overlaps.map(({ other }) => other),
    share: areaOf(unionOf(overlaps.map(({ region }) => region))) / floorAreaOf(shape),
  };
}

/** The share of a footprint that the site's own buildings cover, and the highest of them. */
export function drawnOver(shape: Shape, { structures }: Own): { share: number; top: number } {
  const { by, share } = coverOf(
    shape,
    structures.filter(({ kind }) => kind === 'building'),
  );
  return { share, top: Math.max(...by.map(({ top }) => top)) };
}

/** The roof that the site implies for a building of unknown height: that of what is drawn on it, or just under its antennas. */
export function impliedTopOf(shape: Shape, own: Own, groundZ: number): number | undefined {
  const isOnIt = (other: Shape): boolean =>
    areaOf(overlapOf(regionOf(shape), regionOf(other))) > SAME_BUILDING_SHARE * floorAreaOf(other);
  const drawn = coverOf(shape, own.structures).by.filter(isOnIt);
  const levels = [
    ...coverOf(shape, own.areas)
      .by.filter(isOnIt)
      .map(({ z = 0 }) => z),
    ...drawn.map(({ kind, base, top }) => (kind === 'building' ? top : base)),
  ].filter((level) => level >= groundZ + LOWEST_ROOF_M);
  const antennas = antennasOver(shape, own);
  if (antennas.length === 0) return undefined;
  const lowest = Math.min(...antennas.map(({ position }) => position[2]));
  // A lower area may be a floor inside, so the roof is the highest that lies under the antennas.
  const under = levels.filter((level) => level <= lowest);
  if (under.length > 0) return Math.max(...under);
  const hasOwnMast = own.structures.some(
    (each) =>
      each.kind !== 'building' &&
      each.base < groundZ + LOWEST_ROOF_M &&
      antennas.some(({ position }) => distanceFrom([position[0], position[1]], each) < ARM_M),
  );
  if (hasOwnMast || floorAreaOf(shape) < SMALLEST_HOST_M2) return undefined;
  const top = lowest - ANTENNA_OVER_ROOF_M;
  return top >= groundZ + LOWEST_ROOF_M ? top : undefined;
}
