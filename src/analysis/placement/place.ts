import { clamp, type Vec2, type Vec3 } from '../../geometry/vectors.ts';
import type { Site } from '../../site/site.ts';
import { floorOf, type Floor } from '../floor.ts';
import { cellCentres, gridOver, type Grid } from '../../geometry/grid.ts';
import {
  allowanceFor,
  overWarning,
  overWithout,
  questionAbout,
  type Allowance,
} from '../headroom/headroom.ts';
import { axesOf, type Axis, type MountBounds } from './mount-bounds.ts';
import { mounted, MountRater, type Mount } from './mount-rater.ts';
import { named } from '../places.ts';
import { circleAround, distanceBetween } from '../../geometry/region.ts';
import { RESPONSIBLE_PERCENT } from '../spot.ts';

export interface Siting {
  /** The centre of the aperture. */
  position: Vec3;
  azimuthDeg: number;
  downtiltDeg: number;
}

export interface Candidate extends Siting, Allowance {
  /**
   * Only where the site is over the limit without the antenna, so that `factor` is 0 on every mount. An estimate of
   * the factor at which it keeps to 5% of the limit wherever the others leave it less than that.
   */
  fivePercentFactor?: number;
}

export interface Placement {
  antenna: string;
  area: string;
  /** Best first, and apart from each other. */
  candidates: Candidate[];
  overWithoutIt: boolean;
  /** The best mount tried in each cell, with an estimate of the factor that ranks it. Null off the floor. */
  map: Grid & { cells: ((Siting & { factor: number }) | null)[] };
  warnings: string[];
}

export interface PlaceOptions extends MountBounds {
  /** How many candidates to give, 5 by default. */
  count?: number;
  onProgress?: (share: number) => void;
}

/** A position in plan with a value on each axis, and how it rates. */
interface Trial {
  at: Vec2;
  aim: number[];
  factor: number;
}

type Rate = (at: Vec2, aim: number[], toBeat: number) => Trial;

const MOST_CELLS = 400;
const EDGE_POSITIONS = 40;
/** Refinement can change the order, so more trials are refined than candidates wanted. */
const SPARE_STARTS = 3;
const LEAST_STEP = 1 / 32;
const MOST_MOVES = 40;
const LEAST_GAIN = 1.001;
const CROWDED_M = 0.5;

/** The mounts within an area on which an antenna has the most headroom. */
export function place(site: Site, antennaId: string, areaId: string, options: PlaceOptions = {}): Placement {
  const { count = 5, onProgress } = options;
  const antenna = named(site.antennas, antennaId, 'antenna');
  const area = named(site.areas, areaId, 'area');
  const axes = axesOf(site, antenna, area, options);
  const { floor } = floorOf(area, site.structures);
  const question = questionAbout(site, antennaId);
  const over = overWithout(question);
  const rater = new MountRater(question, over ? RESPONSIBLE_PERCENT / 100 : 1e-6);

  const sitingOf = ({ at, aim: [heightM, azimuthDeg, downtiltDeg] }: Omit<Trial, 'factor'>): Siting => ({
    position: [...at, Number((area.z + heightM).toFixed(9))],
    azimuthDeg: options.azimuthDeg
      ? Number((azimuthDeg - 360 * Math.floor(azimuthDeg / 360)).toFixed(9))
      : azimuthDeg,
    downtiltDeg,
  });
  const mountOf = ({ downtiltDeg, ...siting }: Siting): Mount => ({
    ...siting,
    downtiltDeg: options.downtiltDeg ? { from: downtiltDeg, to: downtiltDeg } : antenna.downtiltDeg,
  });
  const rate: Rate = (at, aim, toBeat) => ({
    at,
    aim,
    factor: rater.rate(mountOf(sitingOf({ at, aim })), toBeat),
  });

  const grid = gridOver(floor, MOST_CELLS);
  const spots = cellCentres(grid).map((centre) => {
    const at = floor.nearest(centre);
    return distanceBetween(at, centre) <= grid.cellM / 2 ? at : undefined;
  });
  const present = floor.nearest([antenna.position[0], antenna.position[1]]);
  const trials = survey([...spots, ...floor.alongEdges(EDGE_POSITIONS), present], axes, rate, (share) =>
    onProgress?.(0.7 * share),
  );

  const starts = spreadOut(trials, 1.5 * grid.cellM, count + SPARE_STARTS);
  const refined = starts.map((start) => refine(start, floor, grid.cellM, axes, rate));
  const finalists = spreadOut([...refined, ...starts], grid.cellM, count + 1);
  const candidates = finalists.map((trial, i): Candidate => {
    onProgress?.(0.8 + (0.2 * i) / finalists.length);
    const siting = sitingOf(trial);
    if (over) return { ...siting, ...over, fivePercentFactor: trial.factor };
    return { ...siting, ...allowanceFor(question, mounted(question.own, mountOf(siting))) };
  });
  candidates.sort((a, b) => b.factor - a.factor).splice(count);

  const cells = spots.map((_, n) =>
    trials[n] ? { ...sitingOf(trials[n]), factor: trials[n].factor } : null,
  );
  return {
    antenna: antenna.id,
    area: area.id,
    candidates,
    overWithoutIt: over !== undefined,
    map: { ...grid, cells },
    warnings: [
      ...(over ? [overWarning(antenna.id, over)] : []),
      ...crowding(candidates, site, antenna.id),
      ...question.warnings,
    ],
  };
}

/** Every aim at every position, keeping the best for each position. */
function survey(
  positions: (Vec2 | undefined)[],
  axes: Axis[],
  rate: Rate,
  onProgress: (share: number) => void,
): (Trial | undefined)[] {
  const aims = axes.reduce<number[][]>(
    (partial, { values }) => partial.flatMap((aim) => values.map((value) => [...aim, value])),
    [[]],
  );
  let lastBest = aims[0];
  return positions.map((at, n) => {
    onProgress(n / positions.length);
    if (!at) return undefined;
    let best = rate(at, lastBest, 0);
    for (const aim of aims) {
      const trial = aim === lastBest ? best : rate(at, aim, best.factor);
      if (trial.factor > best.factor) best = trial;
    }
    lastBest = best.aim;
    return best;
  });
}

function spreadOut(trials: (Trial | undefined)[], apartM: number, most: number): Trial[] {
  const kept: Trial[] = [];
  for (const trial of trials.filter((each) => each !== undefined).sort((a, b) => b.factor - a.factor)) {
    if (kept.length < most && kept.every(({ at }) => distanceBetween(at, trial.at) >= apartM))
      kept.push(trial);
  }
  return kept;
}

/** Compass search over the position and every axis, in whole centimetres and hundredths of a degree. */
function refine(start: Trial, floor: Floor, cellM: number, axes: Axis[], rate: Rate): Trial {
  const tidy = (value: number): number => Math.round(100 * value) / 100;
  let best = start;
  for (let scale = 0.5, moves = 0; scale >= LEAST_STEP && moves < MOST_MOVES; moves++) {
    const before = best.factor;
    const consider = (at: Vec2, aim: number[]): void => {
      const trial = rate(at, aim, best.factor * LEAST_GAIN);
      if (trial.factor > best.factor * LEAST_GAIN) best = trial;
    };
    for (const [x, y] of circleAround(best.at, scale * cellM, 8))
      consider(floor.nearest([tidy(x), tidy(y)]), best.aim);
    axes.forEach(({ from, to, step, wraps }, axis) => {
      for (const change of [scale * step, -scale * step]) {
        const moved = tidy(best.aim[axis] + change);
        const value = wraps ? moved : clamp(moved, from, to);
        if (value !== best.aim[axis]) consider(best.at, best.aim.with(axis, value));
      }
    });
    if (best.factor === before) scale /= 2;
  }
  return best;
}

function crowding(candidates: Candidate[], { antennas }: Site, movedId: string): string[] {
  return candidates.flatMap(({ position }, i) => {
    const near = antennas.find(
      (other) =>
        other.id !== movedId && Math.hypot(...other.position.map((v, k) => v - position[k])) < CROWDED_M,
    );
    return near
      ? [`Candidate ${i + 1} is within ${CROWDED_M} m of antenna ${near.id}, so it may not fit there.`]
      : [];
  });
}
