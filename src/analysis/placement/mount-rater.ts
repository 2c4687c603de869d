import type { Range, Vec2, Vec3 } from '../../geometry/vectors.ts';
import type { Emitter } from '../../field/emitter.ts';
import { Kernel } from '../../field/kernel.ts';
import { poseOf } from '../../field/pose.ts';
import { climb, type Peak } from '../climb.ts';
import { Floor } from '../floor.ts';
import { Gauge } from '../gauge.ts';
import { cellCentres, gridOver } from '../../geometry/grid.ts';
import type { Question } from '../headroom/headroom.ts';
import type { Place } from '../places.ts';
import { peaksOn } from '../search.ts';

export interface Mount {
  /** The centre of the aperture. */
  position: Vec3;
  azimuthDeg: number;
  downtiltDeg: Range;
}

export const mounted = (emitters: readonly Emitter[], mount: Mount): Emitter[] =>
  emitters.map((emitter) => ({ ...emitter, ...mount }));

/** Fixed spots of one place, with the share of its limit that the other antennas leave at each. */
interface Watch {
  place: Place;
  others: Gauge;
  /** A few spots spread over the whole place, and then the rest. */
  batches: { spots: Vec2[]; room: Float32Array }[];
  spacingM: number;
  leastRoom: number;
}

const GRID_SPOTS = 900;
const EDGE_SPOTS = 100;
const FIRST_BATCH_EVERY = 11;
/** Distances along boresight, where a narrow beam is looked for. */
const AHEAD_M = Array.from({ length: 26 }, (_, i) => (i === 0 ? 0 : 0.1 * 1.4 ** i));
/** A place whose best sample is below this share of the worst so far is not climbed. */
const WORTH_CLIMBING = 0.6;

/** Estimates the headroom of one antenna on many mounts. The other antennas are surveyed once. */
export class MountRater {
  readonly #own: readonly Emitter[];
  readonly #leastRoom: number;
  readonly #kernel = new Kernel();
  readonly #watches: Watch[];

  /** Wherever the others leave less than `leastRoom` of the limit, they are taken to leave that much. */
  constructor({ own, others, places, background }: Question, leastRoom: number) {
    this.#own = own;
    this.#leastRoom = leastRoom;
    this.#watches = places.map((place, i) => {
      const { where } = place;
      const isArea = where instanceof Floor;
      const gauge = new Gauge(place.seen(others), isArea ? where.z : where[2], isArea);
      const [x, y] = background[i].at;
      const spots: Vec2[] = [[x, y]];
      let spacingM = 0;
      if (isArea) {
        const grid = gridOver(where, GRID_SPOTS);
        spacingM = grid.cellM;
        spots.push(
          ...peaksOn(where, gauge, place.access, 0.5).map(({ at }) => at),
          ...where.alongEdges(EDGE_SPOTS),
          ...cellCentres(grid).filter((spot) => where.has(...spot)),
        );
      }
      const batches = [true, false]
        .map((first) => spots.filter((_, n) => (n % FIRST_BATCH_EVERY === 0) === first))
        .map((some) => ({ spots: some, room: this.#roomAt(some, gauge, place) }));
      return {
        place,
        others: gauge,
        batches,
        spacingM,
        leastRoom: Math.max(leastRoom, 1 - background[i].level),
      };
    });
  }

  /** The mount's factor, by the kernel. Once it is sure to be under `toBeat`, some value under that comes back. */
  rate(mount: Mount, toBeat = 0): number {
    const emitters = mounted(this.#own, mount);
    // Loads are the inverse of factors: the antenna's level over the room that is left.
    let worst = 0;
    const isBeaten = (watch: Watch, load: number): boolean => {
      if (load <= worst) return false;
      worst = load;
      // The place that limits one mount is likely to limit the next.
      this.#watches.unshift(...this.#watches.splice(this.#watches.indexOf(watch), 1));
      return worst * toBeat > 1;
    };

    const toClimb: { watch: Watch; own: Gauge; seed: Peak }[] = [];
    for (const watch of this.#watches.slice()) {
      const { place, others, spacingM } = watch;
      const own = new Gauge(place.seen(emitters), others.z, others.body, this.#kernel);
      const isArea = place.where instanceof Floor;
      if (place.where instanceof Floor && own.highestIn(place.where, place.access) <= worst * watch.leastRoom)
        continue;
      let seed: Peak = { at: watch.batches[0].spots[0], level: 0, spanM: spacingM };
      for (const { spots, room } of watch.batches) {
        own.levels(spots)[place.access].forEach((level, n) => {
          if (level > seed.level * room[n]) seed = { at: spots[n], level: level / room[n], spanM: spacingM };
        });
        if (isBeaten(watch, seed.level)) return 1 / worst;
      }
      if (isArea) toClimb.push({ watch, own, seed });
    }

    for (const { watch, own, seed } of toClimb) {
      const floor = watch.place.where as Floor;
      const loadsAt = (spots: Vec2[]): Float32Array => {
        const room = this.#roomAt(spots, watch.others, watch.place);
        return own.levels(spots)[watch.place.access].map((level, n) => level / room[n]);
      };
      const seeds = [seed, seedAhead(mount, floor, loadsAt)].filter(
        ({ level }) => level > WORTH_CLIMBING * worst,
      );
      const [peak] = climb(seeds, floor, loadsAt, { steps: [0.5, 1 / 16], directions: 4, onlyHighest: true });
      if (peak && isBeaten(watch, peak.level)) break;
    }
    return 1 / worst;
  }

  #roomAt(spots: Vec2[], others: Gauge, { access }: Place): Float32Array {
    return others.levels(spots)[access].map((level) => Math.max(this.#leastRoom, 1 - level));
  }
}

/** The worst of some spots under boresight: beside the antenna and in a narrow beam, the fixed spots are too sparse. */
function seedAhead(mount: Mount, floor: Floor, loadsAt: (spots: Vec2[]) => Float32Array): Peak {
  const [x, y, z] = mount.position;
  const { forward } = poseOf(mount.azimuthDeg, mount.downtiltDeg.to);
  const toChestM = (floor.z + 1 - z) / forward[2];
  const along = (toChestM > 0 && toChestM < Infinity ? [...AHEAD_M, toChestM] : AHEAD_M)
    .map((metres) => ({ metres, at: [x + metres * forward[0], y + metres * forward[1]] as Vec2 }))
    .filter(({ metres, at }) => metres === 0 || floor.has(...at));
  const spots = along.map(({ at }) => floor.nearest(at));
  const loads = loadsAt(spots);
  const best = loads.indexOf(Math.max(...loads));
  return { at: spots[best], level: loads[best], spanM: 0.3 + 0.3 * along[best].metres };
}
