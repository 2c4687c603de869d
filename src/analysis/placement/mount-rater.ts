import { poseOf } from '../../field/pose.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { contains } from '../../geometry/polygon.ts';
import { gapBetween, type Range, type Vec3 } from '../../geometry/vectors.ts';
import type { Place } from '../../places/place.ts';
import { Housing } from '../../scene/housing.ts';
import { BODY_HEIGHT_M, clearanceOf } from '../../scene/people.ts';
import type { Antenna } from '../../site/site.ts';
import { roomWhereOver, type Question } from '../headroom/allowance.ts';
import { climb, type Peak } from '../search/climb.ts';
import type { ExposureSampler } from '../search/exposure-sampler.ts';
import type { Group } from '../survey.ts';
import { clustersOver, type Cluster, type WatchedSpot } from './watched-spots.ts';

export interface Mount {
  /** The centre of the aperture. */
  position: Vec3;
  azimuthDeg: number;
  downtiltDeg: Range;
}

/** Places that one criterion governs and that see the same field. */
interface Watch {
  own: ExposureSampler;
  others: ExposureSampler;
  roomAt(positions: readonly Vec3[]): Float32Array;
  clusters: Cluster[];
  /** Those that are more than a point. */
  spread: BoxIndex<Place>;
  /** The spots that limited the last few mounts, which are likely to limit the next. */
  recent: Cluster;
}

/** Distances along boresight, where a narrow beam is looked for. */
const AHEAD_M = Array.from({ length: 22 }, (_, i) => (i === 0 ? 0 : 0.2 * 1.4 ** i));
/** Chosen: a place is sampled beside the beam where it comes within this, or a third of the distance along it. */
const BESIDE_M = 3;
/** Tuned: a sample below this share of the worst so far is not climbed. */
const WORTH_CLIMBING = 0.6;
const MOST_RECENT = 12;
const MOST_CLIMBED = 3;
/** Room for no power at all would divide by zero. */
const LEAST_ROOM = 1e-6;

/**
 * Estimates the headroom of one antenna on many mounts. Its load at a position is its level over the room that the
 * others leave there, and its factor is one over its highest load.
 */
export class MountRater {
  readonly #question: Question;
  readonly #antenna: Antenna;
  readonly #watches: Watch[];

  /** The question's places must be those of the site without the antenna's housing. */
  constructor(question: Question, antenna: Antenna, isHome: (place: Place) => boolean) {
    const { isOwn, within, over } = question;
    const watchOf = ({ sampler, criterion: { allowedShare }, places }: Group, isOver: boolean): Watch => {
      const others = sampler.only((each) => !isOwn(each));
      const roomOf = (level: number): number =>
        isOver ? roomWhereOver(allowedShare, level) : Math.max(LEAST_ROOM, allowedShare - level);
      return {
        own: sampler.only(isOwn, 1),
        others,
        roomAt: (positions) => others.levels(positions, 1e-3).map(roomOf),
        clusters: clustersOver(places, others, allowedShare, isHome),
        spread: new BoxIndex(
          places.filter(({ kind }) => kind !== 'point'),
          ({ extent }) => extent.box,
        ),
        recent: { box: places[0].extent.box, spots: [], room: new Float32Array() },
      };
    };
    this.#question = question;
    this.#antenna = antenna;
    this.#watches = [
      ...within.map((group) => watchOf(group, false)),
      ...over.map((group) => watchOf(group, true)),
    ];
  }

  /** The mount's factor, by the kernel. Once it is sure to be under `toBeat`, some value under that comes back. */
  rate(mount: Mount, toBeat = 0): number {
    const isClear = this.#clearOf(mount);
    const watches = this.#watches.map((watch) => {
      let own: ExposureSampler | undefined;
      const levelsAt = (positions: readonly Vec3[]): Float32Array => {
        const levels = moved().levels(positions);
        return watch.own.averaging === 'body'
          ? levels.map((level, n) => (isClear(positions[n]) ? level : 0))
          : levels;
      };
      const moved = (): ExposureSampler =>
        (own ??= watch.own.with(watch.own.emitters.map((each) => ({ ...each, ...mount }))));
      return { watch, moved, levelsAt, seeds: [] as Peak[] };
    });
    type Turn = (typeof watches)[number];

    let worst: (Peak & { watch: Watch }) | undefined;
    const highestLoad = (): number => worst?.level ?? 0;
    const read = (turn: Turn, spots: readonly WatchedSpot[], roomOf: () => Float32Array): boolean => {
      if (spots.length === 0) return false;
      const levels = turn.levelsAt(spots.map(({ at }) => at));
      const room = roomOf();
      let best = 0;
      for (let n = 1; n < spots.length; n++) if (levels[n] / room[n] > levels[best] / room[best]) best = n;
      const seed = { ...spots[best], level: levels[best] / room[best] };
      turn.seeds.push(seed);
      if (seed.level > highestLoad()) worst = { ...seed, watch: turn.watch };
      return highestLoad() * toBeat > 1;
    };
    const readClusters = (turn: Turn): boolean => {
      const { clusters, roomAt } = turn.watch;
      const bounds = turn.moved().boundsOver(clusters.map(({ box }) => box));
      return [...clusters.keys()]
        .sort((a, b) => bounds[b].high - bounds[a].high)
        .some((n) => {
          const cluster = clusters[n];
          const room = (cluster.room ??= roomAt(cluster.spots.map(({ at }) => at)));
          cluster.leastRoom ??= Math.min(...room);
          return bounds[n].high > highestLoad() * cluster.leastRoom && read(turn, cluster.spots, () => room);
        });
    };
    const readAhead = (turn: Turn): boolean => {
      const spots = spotsAhead(mount, turn.watch.spread);
      return read(turn, spots, () => turn.watch.roomAt(spots.map(({ at }) => at)));
    };
    const climbSeeds = ({ watch, levelsAt, seeds }: Turn): boolean => {
      const strong = seeds
        .filter(({ level }) => level > WORTH_CLIMBING * highestLoad())
        .sort((a, b) => b.level - a.level);
      const loadsAt = (positions: Vec3[]): Float32Array => {
        const room = watch.roomAt(positions);
        return levelsAt(positions).map((level, n) => level / room[n]);
      };
      const [peak] = climb(strong.slice(0, MOST_CLIMBED), loadsAt, {
        steps: [0.5, 1 / 16],
        directions: 4,
        onlyHighest: true,
      });
      if (peak && peak.level > highestLoad()) worst = { ...peak, watch };
      return highestLoad() * toBeat > 1;
    };

    const readRecent = (turn: Turn): boolean =>
      read(turn, turn.watch.recent.spots, () => turn.watch.recent.room as Float32Array);
    [readRecent, readAhead, readClusters, climbSeeds].some((stage) => watches.some(stage));
    if (worst) this.#remember(worst);
    return 1 / highestLoad();
  }

  #remember({ watch, extent, at, spanM }: Peak & { watch: Watch }): void {
    const { recent } = watch;
    this.#watches.unshift(...this.#watches.splice(this.#watches.indexOf(watch), 1));
    if (recent.spots.some((spot) => spot.at === at)) return;
    recent.spots = [{ extent, at, spanM }, ...recent.spots].slice(0, MOST_RECENT);
    recent.room = Float32Array.from([...watch.roomAt([at]), ...(recent.room ?? [])].slice(0, MOST_RECENT));
  }

  /** Whether feet at a position keep the clearance from the antenna on this mount. */
  #clearOf(mount: Mount): (feet: Vec3) => boolean {
    const { site } = this.#question.survey;
    const clearanceM = clearanceOf(site);
    const housing = new Housing(site, { ...this.#antenna, ...mount });
    return (feet) => {
      const body = { min: feet, max: [feet[0], feet[1], feet[2] + BODY_HEIGHT_M] as Vec3 };
      if (gapBetween(housing.box, body) > 1.01 * clearanceM) return true;
      const outlines = housing.keepOut(feet[2], clearanceM);
      return outlines.length === 0 || !outlines.every((outline) => contains(outline, feet[0], feet[1]));
    };
  }
}

/** Spots in and under the beam: beside the antenna and in a narrow beam, the fixed spots are too sparse. */
function spotsAhead({ position, azimuthDeg, downtiltDeg }: Mount, places: BoxIndex<Place>): WatchedSpot[] {
  const { forward } = poseOf(azimuthDeg, downtiltDeg.to);
  const feetAt = (metres: number): Vec3 =>
    position.map((v, k) => v + metres * forward[k] - (k === 2 ? BODY_HEIGHT_M / 2 : 0)) as Vec3;
  const spotIn = ({ extent }: Place, metres: number): WatchedSpot[] => {
    const at = extent.nearest(feetAt(metres));
    return at ? [{ extent, at, spanM: 0.3 + 0.3 * metres }] : [];
  };
  const met = new Set<Place>();
  const along = AHEAD_M.flatMap((metres) => {
    const feet = feetAt(metres);
    const withinM = Math.max(BESIDE_M, metres / 3);
    const near = places
      .near(feet, withinM)
      .filter(
        ({ extent, kind }) =>
          kind === 'ground' || gapBetween(extent.box, { min: feet, max: feet }) <= withinM,
      );
    return near.flatMap((place) => (met.add(place) ? spotIn(place, metres) : []));
  });
  const landings = [...met].flatMap((place) => {
    const metres = place.floor ? (place.floor.z - feetAt(0)[2]) / forward[2] : 0;
    return metres > 0 && metres < Infinity ? spotIn(place, metres) : [];
  });
  return [...along, ...landings];
}
