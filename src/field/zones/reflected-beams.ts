// A dish's beam is still thin after a reflection, so it could pass between the points that have whole sums.
import type { Source } from '../source-record.ts';
import { beamLengthOf, beamsOf } from './beams.ts';
import { ROW, SHEET, TILE_CELLS, type Tile } from './lattice.ts';

/** Chosen: a beam this many times as wide as the points are apart cannot pass between them unseen. */
const WIDE = 2;

/** The tile's lattice points within `apart` cells of a reflected pencil beam. Neighbours find the same ones on a face. */
export function pointsOnReflectedBeams(
  sources: readonly Source[],
  tile: Tile,
  cellM: number,
  apart: number,
): Set<number> {
  const points = new Set<number>();
  const apartM = apart * cellM;
  for (const source of sources) {
    if (!source.term.scales.isBeam || source.finestM > WIDE * apartM) continue;
    const lengthM = Math.min(beamLengthOf(source), (WIDE * apartM) / source.lobeRad);
    for (const { start, direction, fromM } of beamsOf(source)) {
      for (let metres = fromM; fromM > 0 && metres < lengthM; metres += apartM) {
        const centre = start.map(
          (from, axis) => Math.round((from + metres * direction[axis]) / cellM) - tile[axis] * TILE_CELLS,
        );
        addCube(points, centre, apart);
      }
    }
  }
  return points;
}

function addCube(points: Set<number>, centre: number[], half: number): void {
  const [i0, j0, k0] = centre.map((plane) => Math.max(0, plane - half));
  const [i1, j1, k1] = centre.map((plane) => Math.min(TILE_CELLS, plane + half));
  for (let k = k0; k <= k1; k++) {
    for (let j = j0; j <= j1; j++) for (let i = i0; i <= i1; i++) points.add(i + j * ROW + k * SHEET);
  }
}
