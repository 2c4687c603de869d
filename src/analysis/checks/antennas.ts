import { KINDS } from '../../antenna/kinds/index.ts';
import { shapeOf } from '../../antenna/shape.ts';
import { radiatorOf } from '../../field/emitter.ts';
import { distanceTo, sidesOf } from '../../geometry/region.ts';
import { boxAround, distanceIn3d, gapBetween, type Vec2, type Vec3 } from '../../geometry/vectors.ts';
import { builtFloorOf } from '../../places/built-floor.ts';
import { hasRoof } from '../../scene/people.ts';
import { covers, sceneOf, type Footprint, type Scene } from '../../scene/scene.ts';
import type { Antenna, Site } from '../../site/site.ts';
import { formatLength } from '../../units/format.ts';
import type { Check } from '../assessment.ts';

/** Chosen: an antenna on a wall or a roof is often drawn this far into it. */
const SUNK_M = 0.3;
/** Chosen: a mast further than this from everything drawn has nothing of the site round its foot. */
const FAR_M = 25;
/** Chosen: a roof seldom carries a mast taller than this that is not worth drawing. */
const HIGH_M = 20;
/** Chosen: a named point may be a distant neighbour, but not as distant as this. */
const FAR_FROM_POINTS_M = 1000;

/** Each gives words that follow "Antenna A1", or nothing. */
const DOUBTS: ((scene: Scene, antenna: Antenna) => string | undefined)[] = [
  insideStructure,
  unsupported,
  unaimed,
  (_, { transmitters }) =>
    transmitters.length === 0
      ? 'has no transmitter, so it adds nothing. Give it one, or switch it off.'
      : undefined,
];

export function antennaChecks(site: Site): Check[] {
  const scene = sceneOf(site);
  return site.antennas
    .filter(({ enabled }) => enabled)
    .flatMap((antenna) =>
      DOUBTS.flatMap((doubt) => doubt(scene, antenna) ?? []).map((words) => ({
        subject: antenna.id,
        message: `Antenna ${antenna.id} ${words}`,
      })),
    );
}

const toEdgeM = ({ outline, holes = [] }: Footprint, point: Vec2): number =>
  [outline, ...holes]
    .flatMap(sidesOf)
    .reduce((least, side) => Math.min(least, distanceTo(side, point)), Infinity);

const inPlanM = (footprint: Footprint, point: Vec2): number =>
  covers(footprint, ...point) ? 0 : toEdgeM(footprint, point);

function insideStructure(scene: Scene, { position }: Antenna): string | undefined {
  const [x, y, z] = position;
  const around = scene.structuresAround(position).find((structure) => {
    if (structure.kind === 'tower' || structure.kind === 'mast') return false;
    if (structure.top - z <= SUNK_M || toEdgeM(structure, [x, y]) <= SUNK_M) return false;
    // An indoor system has its floor drawn.
    return !scene.areas
      .near([x, y], FAR_M)
      .some((area) => area.z <= z && builtFloorOf(scene, area).around.includes(structure));
  });
  return (
    around &&
    `is inside ${around.id}, ${formatLength(around.top - z)} below its top. Its z counts from the site's zero, not from the roof. ` +
      'If it really is indoors, draw the floor there as an area.'
  );
}

function unsupported(scene: Scene, { position }: Antenna): string | undefined {
  const { structures, areas, points, routes = [] } = scene.site;
  const [x, y, z] = position;
  const isNear = (footprint: Footprint): boolean => inPlanM(footprint, [x, y]) <= FAR_M;
  const isBesideRoute = (path: Vec3[]): boolean =>
    gapBetween(boxAround(path), { min: position, max: position }) <= FAR_M;
  if (routes.some(({ path }) => isBesideRoute(path))) return undefined;
  const near = scene.structures.near([x, y], FAR_M).filter(isNear);
  const levels = [
    ...near.map(({ top }) => top),
    ...scene.areas
      .near([x, y], FAR_M)
      .filter(isNear)
      .map((area) => area.z),
  ];

  if (levels.length === 0) {
    const drawn = [...structures, ...areas];
    const isFar =
      drawn.length > 0 ||
      (points.length + routes.length > 0 &&
        points.every((point) => distanceIn3d(point.position, position) > FAR_FROM_POINTS_M));
    if (!isFar) return undefined;
    const nearestM = Math.min(
      ...drawn.map((each) => inPlanM(each, [x, y])),
      ...[...points.map((point) => point.position), ...routes.flatMap(({ path }) => path)].map((at) =>
        distanceIn3d(at, position),
      ),
    );
    return `is far from everything that could hold it: the nearest thing drawn is ${formatLength(nearestM, 'm', 0)} away. Check that both use the same coordinates, or draw its mast.`;
  }
  if (z < scene.groundZ - SUNK_M)
    return `is ${formatLength(scene.groundZ - z)} below the ground. Check that its z counts from the same zero as the structures.`;
  const isOverOne = near.some(
    (each) => (hasRoof(each) || each.kind === 'tower' || each.kind === 'mast') && covers(each, x, y),
  );
  const aboveM = z - Math.max(...levels);
  return isOverOne && aboveM > HIGH_M
    ? `is far from everything that could hold it: ${formatLength(aboveM, 'm', 0)} above the highest thing near. Check that its z is in metres and is no altitude, or draw its mast.`
    : undefined;
}

function unaimed({ site }: Scene, antenna: Antenna): string | undefined {
  const isDirectional =
    antenna.lacksAzimuth &&
    antenna.transmitters.some(
      (each) =>
        each.enabled &&
        each.pattern.type !== 'gain' &&
        KINDS[shapeOf(radiatorOf(site, antenna, each)).kind].housing !== 'tube',
    );
  return isDirectional
    ? 'is directional and has no azimuth, so it is taken to point north. Give its azimuth, even if that is 0.'
    : undefined;
}
