// Fixed positions in every place, at which a moved antenna is read. What the others leave there is worked out once.
import { cellCentres, gridOver } from '../../geometry/grid.ts';
import type { Box, Vec3 } from '../../geometry/vectors.ts';
import type { Extent } from '../../places/extents/extent.ts';
import { isFloor, type Place } from '../../places/place.ts';
import { walkClusters } from '../search/clusters.ts';
import { peaksIn } from '../search/peaks.ts';
import type { Sampler } from '../search/sampler.ts';

export interface WatchedSpot {
  extent: Extent;
  at: Vec3;
  /** How far it is from its neighbours. */
  spanM: number;
}

export interface Cluster {
  box: Box;
  spots: WatchedSpot[];
  /** The share of the limit that the others leave at each. Filled in when first needed. */
  room?: Float32Array;
  leastRoom?: number;
}

/** Tuned: spots for the floor that the antenna moves over, for other drawn places, and for each of many structures. */
const SPOTS = { home: 900, drawn: 300, structure: 48 };
const EDGE_SHARE = 1 / 6;
const PER_CLUSTER = 48;
/** Chosen: where the others use less than this, they at most double the antenna's load, and their peaks need no spots. */
const BUSY_SHARE = 0.5;

/** About `count` positions, spread evenly. */
function spreadOver(place: Place, count: number): WatchedSpot[] {
  const { extent } = place;
  if (isFloor(place) && place.kind !== 'ground') {
    const { floor } = place;
    const grid = gridOver(floor, count);
    return [
      ...floor.alongEdges(Math.ceil(count * EDGE_SHARE)),
      ...cellCentres(grid).filter((spot) => floor.has(...spot)),
    ].map((at): WatchedSpot => ({ extent, at: [...at, floor.z], spanM: grid.cellM }));
  }
  let cells = extent.cells();
  for (
    let parts = cells.flatMap((cell) => cell.split());
    parts.length > 0 && parts.length <= count;
    parts = parts.flatMap((cell) => cell.split())
  ) {
    cells = parts;
  }
  return cells.flatMap((cell) => {
    const at = cell.pointAt();
    return at ? { extent, at, spanM: cell.sizeM } : [];
  });
}

export function clustersOver(
  places: readonly Place[],
  others: Sampler,
  limit: number,
  isHome: (place: Place) => boolean,
): Cluster[] {
  const countFor = (place: Place): number =>
    isHome(place) ? SPOTS.home : place.structure ? SPOTS.structure : SPOTS.drawn;
  const extents = places.filter(({ kind }) => kind !== 'point').map(({ extent }) => extent);
  const busy = peaksIn(extents, others, { downTo: BUSY_SHARE * limit, clearBelow: BUSY_SHARE * limit }).peaks;
  const spots = [...places.flatMap((place) => spreadOver(place, countFor(place))), ...busy];
  const clusters: Cluster[] = [];
  let entered: Box;
  walkClusters(
    spots.map(({ at }) => ({ min: at, max: at })),
    PER_CLUSTER,
    (_, box) => (entered = box),
    (_, members) => clusters.push({ box: entered, spots: members.map((n) => spots[n]) }),
  );
  return clusters;
}
