// The shape of a place, as the search walks it. Every position is where the feet are, or a named point itself.
import type { Box, Vec3 } from '../../geometry/vectors.ts';

/** A piece of an extent. Splitting it again and again reaches every position in it. */
export interface Cell {
  /** Holds every position in the piece. */
  box: Box;
  /** How far apart cells like it are. 0 for a single position, which cannot be split. */
  sizeM: number;
  /** Cells of one extent and one size are neighbours if these differ by at most 1 each. */
  index: Vec3;
  /** A position that stands for the piece. Undefined where housings leave none near. */
  pointAt(): Vec3 | undefined;
  /** Only the halves, quarters or eighths that may hold a position. */
  split(): Cell[];
}

/** A set of positions, of 0 to 3 dimensions. */
export interface Extent {
  readonly box: Box;
  cells(): Cell[];
  /** A position at or near the point. Undefined where housings leave none near. */
  nearest(point: Vec3): Vec3 | undefined;
  /** Positions about `stepM` from one, in `directions` that are turned by `turnRad`. */
  around(at: Vec3, stepM: number, directions: number, turnRad: number): Vec3[];
  /** The least of a distance, convex in the position, that is nothing at `centre` and grows away from it on every axis. */
  leastOf(distanceM: (at: Vec3) => number, centre: Vec3): number;
}

/** Level steps away from a position, evenly round the compass. */
export const compassAround = ([x, y, z]: Vec3, stepM: number, directions: number, turnRad: number): Vec3[] =>
  Array.from({ length: directions }, (_, i) => {
    const angle = turnRad + (2 * Math.PI * i) / directions;
    return [x + stepM * Math.cos(angle), y + stepM * Math.sin(angle), z];
  });
