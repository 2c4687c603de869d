// The outline that is cheapest to build round a zone:
// 1. Rectangles are laid round it, square to the nearby walls, each side tight or carried on to a wall or an edge.
// 2. Each is cut to the floor, and priced by its length, its corners, the floor it takes and the ways in that it blocks.
// 3. The best loses its empty corners, and gets a notch for a door if it must.
import { polygonHull } from 'd3-polygon';
import { boundsOf, contains, faultOf, withoutRepeats } from '../../geometry/polygon.ts';
import {
  areaOf,
  distanceBetween,
  distanceTo,
  offset,
  overlapOf,
  sidesOf,
  simplified,
  without,
  type Region,
} from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import type { Floor } from '../../places/floor.ts';
import { lengthOf, runsOf, toCentimetre } from './runs.ts';

export const MOST_CORNERS = 8;
/** Chosen: a side is carried on this far, at most, to meet a wall or an edge. */
export const REACH_M = 3;
/** Chosen: the least that a barrier keeps from its zone. It covers a post's width and an error in setting out. */
const MARGIN_M = 0.15;
/** Chosen: lengths are whole steps of this, and a barrier is no narrower than the second. */
const [STEP_M, LEAST_SIDE_M] = [0.1, 0.8];
/** Chosen: a gap narrower than this beside a wall is no passage, and is closed. */
const PASSAGE_M = 0.7;
/** Chosen: the floor that is kept clear round a way in. */
export const LANDING_M = 1;
/** An outline runs this far into a wall or over an edge, so that rounding leaves no strip of floor outside it. */
const OVERLAP_M = 0.02;
/** Chosen, in metres of barrier: the price of a square metre of floor, a corner, a side askew, and a way in that is blocked. */
const PRICE = { m2: 0.4, corner: 1.2, askew: 0.15, blocked: 1000 };
/** Chosen: a piece is cut off only if that saves as much as this length of barrier. */
const LEAST_SAVING_M = 0.3;
/** Directions within about half a degree are one. */
const PARALLEL = 0.01;

export interface Outline {
  corners: Vec2[];
  price: number;
  /** How many ways in it encloses. */
  blocks: number;
}

interface Job {
  zone: Region;
  hull: Vec2[];
  deck: Floor;
  /** The deck grown by the overlap. */
  limits: Region;
  ways: readonly Vec2[];
}

/** The half-plane of the points p with p · normal ≤ offsetM. */
interface Side {
  normal: Vec2;
  offsetM: number;
}

const dot = (a: Vec2, b: Vec2): number => a[0] * b[0] + a[1] * b[1];
const unitAt = (angle: number): Vec2 => [Math.cos(angle), Math.sin(angle)];
const leftOf = ([x, y]: Vec2): Vec2 => [-y, x];
const reachOf = (points: readonly Vec2[], normal: Vec2): number =>
  Math.max(...points.map((point) => dot(point, normal)));
const hullOf = (points: Vec2[]): Vec2[] => polygonHull(points)?.reverse() ?? points;
const cheapest = (outlines: Outline[]): Outline =>
  outlines.reduce((a, b) => (b.price < a.price - 1e-9 ? b : a));

/** `zone` lies on the deck, and `ways` are the doors, hatches and ladder feet there. */
export function outlineAround(zone: Region, deck: Floor, ways: readonly Vec2[]): Outline {
  const job: Job = { zone, hull: hullOf(zone.flat(2)), deck, limits: offset(deck.region, OVERLAP_M), ways };
  const walls = wallAnglesOf(job);
  const angles = distinct([...walls, ...(walls.length > 0 ? [] : [0]), tightestAngleOf(job.hull)]);
  return cheapest(
    angles.map((angle, n) => {
      const best = bestAt(job, angle);
      return n < Math.max(1, walls.length) ? best : { ...best, price: best.price * (1 + PRICE.askew) };
    }),
  );
}

const distinct = (angles: number[]): number[] =>
  angles.filter(
    (angle, n) => angles.findIndex((other) => Math.abs(Math.sin(2 * (angle - other))) < 2 * PARALLEL) === n,
  );

/** The directions of the two nearest walls or edges that differ. */
function wallAnglesOf({ deck, hull }: Job): number[] {
  const walls = deck.sides
    .filter((side) => distanceBetween(...side) >= 1)
    .map((side) => ({ side, gapM: Math.min(...hull.map((point) => distanceTo(side, point))) }))
    .sort((a, b) => a.gapM - b.gapM);
  return distinct(walls.map(({ side: [a, b] }) => Math.atan2(b[1] - a[1], b[0] - a[0]))).slice(0, 2);
}

/** The least rectangle round a convex hull has a side along one of the hull's. */
function tightestAngleOf(hull: Vec2[]): number {
  const widthAlong = (normal: Vec2): number =>
    reachOf(hull, normal) + reachOf(hull, [-normal[0], -normal[1]]);
  return sidesOf(hull)
    .map(([a, b]) => Math.atan2(b[1] - a[1], b[0] - a[0]))
    .map((angle) => ({ angle, m2: widthAlong(unitAt(angle)) * widthAlong(leftOf(unitAt(angle))) }))
    .reduce((a, b) => (b.m2 < a.m2 ? b : a)).angle;
}

function bestAt(job: Job, angle: number): Outline {
  const normals = [0, 1, 2, 3].map((quarter) => unitAt(angle + (quarter * Math.PI) / 2));
  const rectangles = normals
    .map((normal) => sidesFacing(job, normal))
    .reduce<Side[][]>((some, sides) => some.flatMap((rest) => sides.map((side) => [...rest, side])), [[]])
    .map((sides) => polygonOf(sides));
  const options = rectangles.map((ring) => ({ ring, outline: priced(job, ring) }));
  const best = cheapest(options.map(({ outline }) => outline));
  const starts = options.filter(
    ({ outline }, n) => outline === best || (n === 0 && best.price > PRICE.blocked / 100),
  );
  return cheapest(starts.map(({ ring, outline }) => trimmed(job, ring, outline, normals)));
}

/** A side as near to the zone as it may be. */
function tightSide({ hull }: Job, normal: Vec2): Side {
  const reachM = reachOf(hull, normal);
  const widthM = reachM + reachOf(hull, [-normal[0], -normal[1]]);
  const marginM = Math.max(MARGIN_M, (LEAST_SIDE_M - widthM) / 2);
  return { normal, offsetM: STEP_M * Math.ceil((reachM + marginM) / STEP_M - 1e-6) };
}

/** Where one side of a rectangle may stand, the tightest first. */
function sidesFacing(job: Job, normal: Vec2): Side[] {
  const tight = tightSide(job, normal);
  const along = leftOf(normal);
  const [from, to] = [-reachOf(job.hull, leftOf(leftOf(along))), reachOf(job.hull, along)];
  // The floor is on the left of each of its edges, so those that face the zone run along `along`.
  const facing = job.deck.sides.flatMap(([a, b]) => {
    const overlapM = Math.min(to + MARGIN_M, dot(b, along)) - Math.max(from - MARGIN_M, dot(a, along));
    const [nearM, farM] = [dot(a, normal), dot(b, normal)].sort((p, q) => p - q);
    const isParallel = farM - nearM < PARALLEL * distanceBetween(a, b);
    const isInReach = farM >= tight.offsetM - MARGIN_M - STEP_M && nearM <= tight.offsetM + REACH_M;
    return overlapM > 0 && isInReach ? { isParallel, offsetM: farM + OVERLAP_M } : [];
  });
  const [wallM] = facing
    .filter(({ isParallel, offsetM }) => isParallel && offsetM > tight.offsetM)
    .map(({ offsetM }) => offsetM)
    .sort((a, b) => a - b);
  return [
    ...(wallM < tight.offsetM + PASSAGE_M && job.ways.every((way) => !isBeyond(way, tight)) ? [] : [tight]),
    ...(wallM === undefined ? [] : [{ normal, offsetM: wallM }]),
    ...(facing.some(({ isParallel }) => !isParallel) ? [{ normal, offsetM: tight.offsetM + REACH_M }] : []),
  ];
}

const isBeyond = (point: Vec2, { normal, offsetM }: Side): boolean =>
  dot(point, normal) > offsetM && dot(point, normal) <= offsetM + PASSAGE_M;

/** The corners where each side meets the next, anticlockwise. */
const polygonOf = (sides: Side[]): Vec2[] =>
  sides.map(({ normal: [ax, ay], offsetM: a }, n) => {
    const {
      normal: [bx, by],
      offsetM: b,
    } = sides[(n + 1) % sides.length];
    const determinant = ax * by - ay * bx;
    return [(a * by - b * ay) / determinant, (b * ax - a * bx) / determinant];
  });

/** The outline less each piece of floor whose return makes it cheaper. */
function trimmed(job: Job, rectangle: Vec2[], start: Outline, normals: Vec2[]): Outline {
  const { min, max } = boundsOf(rectangle);
  const farM = 2 * distanceBetween(min, max);
  const box = (normal: Vec2, at: Vec2, [ahead, left, behind, right]: number[]): Vec2[] =>
    polygonOf(
      [ahead, left, behind, right].map((sizeM, quarter) => {
        const facing = [normal, leftOf(normal), leftOf(leftOf(normal)), leftOf(leftOf(leftOf(normal)))][
          quarter
        ];
        return { normal: facing, offsetM: dot(at, facing) + sizeM };
      }),
    );
  const corners = normals.map((normal): Vec2[][] => {
    const diagonal = unitAt(Math.atan2(normal[1], normal[0]) + Math.PI / 4);
    const backM = dot(rectangle[0], diagonal) - tightSide(job, diagonal).offsetM;
    return [box(diagonal, rectangle[0], [farM, farM, backM, farM])];
  });
  const notches = job.ways.map((way) =>
    normals.flatMap((normal) =>
      [LANDING_M, LANDING_M / 2].flatMap((m) =>
        [
          [farM, m, m, m],
          [farM, farM, m, m],
          [farM, farM, m, farM],
        ].map((sizes) => box(normal, way, sizes)),
      ),
    ),
  );

  const guarded = overlapOf(offset(job.zone, MARGIN_M - OVERLAP_M), job.deck.region);
  let [ring, best] = [rectangle, start];
  for (const cuts of [...(start.price > PRICE.blocked / 100 ? notches : []), ...corners]) {
    for (const [rest, ...more] of cuts
      .filter((cut) => overlapOf(guarded, [[cut]]).length === 0)
      .map((cut) => without([[ring]], [[[cut]]]))) {
      const outline = rest?.length === 1 && more.length === 0 ? priced(job, rest[0]) : undefined;
      if (outline && outline.price < best.price - LEAST_SAVING_M) [ring, best] = [rest[0], outline];
    }
  }
  return best;
}

/** A ring that holds the zone, cut to the floor as closely as its number of corners allows. */
function priced({ zone, deck, limits, ways }: Job, ring: Vec2[]): Outline {
  const pieces = overlapOf([[ring]], limits).filter(
    (piece, _, all) => all.length === 1 || overlapOf([piece], zone).length > 0,
  );
  const corners = [...(pieces.length === 1 ? [pieces[0][0]] : []), hullOf(pieces.flat(2)), ring]
    .map((each) => withoutRepeats(withoutStraights(each).map((corner) => corner.map(toCentimetre) as Vec2)))
    .find((each) => each.length >= 3 && each.length <= MOST_CORNERS && !faultOf(each));
  if (!corners) return { corners: ring, price: Infinity, blocks: 0 };

  const runs = runsOf(corners, deck);
  const gapsM = ways.map((way) =>
    contains(corners, ...way) ? 0 : Math.min(...sidesOf(corners).map((side) => distanceTo(side, way))),
  );
  const blocks = gapsM.filter((gapM) => gapM <= 2 * OVERLAP_M).length;
  const crowding = gapsM.reduce((sum, gapM) => sum + Math.max(0, 1 - (gapM + OVERLAP_M) / LANDING_M), 0);
  const price =
    lengthOf(runs) +
    PRICE.corner * runs.flat().length +
    PRICE.m2 * areaOf(overlapOf([[corners]], deck.region)) +
    PRICE.blocked * (blocks + crowding / 10);
  return { corners, price, blocks };
}

/** `simplified` keeps a ring's first corner, so it starts from one that is certainly a corner. */
function withoutStraights(ring: Vec2[]): Vec2[] {
  const slantOf = ([x, y]: Vec2): number => x + y / Math.PI;
  const first = ring.reduce((best, corner, n) => (slantOf(corner) < slantOf(ring[best]) ? n : best), 0);
  return simplified([...ring.slice(first), ...ring.slice(0, first)], 0.002);
}
