import { InputError } from '../../base/errors.ts';
import { contains } from '../../geometry/polygon.ts';
import { clamp, only, type Range, type Vec2 } from '../../geometry/vectors.ts';
import { sceneOf } from '../../scene/scene.ts';
import type { Antenna, Site } from '../../site/site.ts';

/** What a search may vary besides the position. Whatever is left out stays as the antenna has it. */
export interface MountBounds {
  /** Of the aperture's centre, above the area. */
  heightM?: Range;
  /** Clockwise from `from` to `to`, through north if `to` is the smaller. */
  azimuthDeg?: Range;
  downtiltDeg?: Range;
}

/** One quantity that is searched: its range, the values tried everywhere, and the first step of refinement. */
export interface Axis extends Range {
  values: number[];
  step: number;
  /** The ends meet. */
  wraps: boolean;
}

/** Taken where the antenna has nothing under it to show how high it is mounted. */
const USUAL_HEIGHT_M = 3;

/** The antenna keeps its level, unless that would leave it lower above this floor than above its present one. */
export function presentHeightM(
  site: Site,
  { position }: Antenna,
  floor: { z: number; outline?: Vec2[] },
): number {
  const [x, y, z] = position;
  if (z > floor.z && floor.outline && contains(floor.outline, x, y)) return z - floor.z;
  return Math.max(
    z - floor.z,
    clamp(z - sceneOf(site).floorUnder(position), 0, USUAL_HEIGHT_M) || USUAL_HEIGHT_M,
  );
}

function axisOf({ from, to }: Range, widestStep: number, mostSteps: number, wraps = false): Axis {
  const steps = Math.min(mostSteps, Math.ceil((to - from) / widestStep));
  const step = steps === 0 ? 0 : (to - from) / steps;
  // From the top down, because high mounts are usually best and a good first guess saves work.
  const values = Array.from({ length: wraps ? steps : steps + 1 }, (_, i) => to - i * step);
  return { from, to, values, step, wraps };
}

/** Height, azimuth and downtilt. */
export function axesOf(
  site: Site,
  antenna: Antenna,
  area: { z: number; outline?: Vec2[] },
  bounds: MountBounds,
): Axis[] {
  const {
    heightM = only(presentHeightM(site, antenna, area)),
    azimuthDeg = only(antenna.azimuthDeg),
    downtiltDeg = only(antenna.downtiltDeg.to),
  } = bounds;
  if (!(heightM.from >= 0 && heightM.from <= heightM.to && heightM.to <= 1000)) {
    throw new InputError('the heights must run upwards, from 0 to at most 1000 m above the area');
  }
  if (!(downtiltDeg.from >= -90 && downtiltDeg.from <= downtiltDeg.to && downtiltDeg.to <= 90)) {
    throw new InputError('the downtilts must run from the least to the most, within ±90°');
  }
  const turn = azimuthDeg.to - azimuthDeg.from;
  if (!Number.isFinite(turn)) throw new InputError('the azimuths must be numbers');
  const sweep = turn < 0 ? turn - 360 * Math.floor(turn / 360) : Math.min(360, turn);
  return [
    axisOf(heightM, 1, 2),
    axisOf({ from: azimuthDeg.from, to: azimuthDeg.from + sweep }, 30, 12, sweep === 360),
    axisOf(downtiltDeg, 4, 2),
  ];
}
