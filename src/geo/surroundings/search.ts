import { distanceBetween } from '../../geometry/region.ts';
import type { Vec2 } from '../../geometry/vectors.ts';
import type { ReadOptions } from '../buildings/source.ts';
import type { Coordinates } from '../frame.ts';
import type { Neighbour } from './neighbour.ts';

export const USUAL_RADIUS_M = 300;
/** It leaves room for a site's own structures within the 5000 that a site file takes. */
export const MOST_BUILDINGS = 4000;
/** Chosen: an origin further than this from every antenna is a survey mark, and not the middle of the site. */
const ORIGIN_ON_SITE_M = 100;

/** Which of a file's buildings are wanted, and how to read it. */
export interface Search extends ReadOptions {
  origin: Coordinates;
  radiusM?: number;
  /** Where the radius is measured from: the origin by default. */
  around?: Vec2;
  /** In place of the file's own. */
  referenceSystem?: string;
}

export interface Found {
  file: string;
  origin: Coordinates;
  radiusM: number;
  attribution?: string;
  columns: string[];
  /** The height to assume where nothing else tells. */
  commonHeight: number;
  neighbours: Neighbour[];
  notes: string[];
}

/** The origin, or the antenna nearest to it where the origin is not on the site. */
export function middleOfSite(antennas: readonly { position: readonly number[] }[]): Vec2 {
  const places = antennas.map(({ position: [x, y] }): Vec2 => [x, y]);
  const [nearest] = places.sort((a, b) => Math.hypot(...a) - Math.hypot(...b));
  return nearest && distanceBetween(nearest, [0, 0]) > ORIGIN_ON_SITE_M ? nearest : [0, 0];
}
