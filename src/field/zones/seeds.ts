// Sources and main beams are where we know them to be, so they need no search however coarse the cell is.
import type { Vec3 } from '../../geometry/vectors.ts';
import type { Source } from '../source-record.ts';
import { beamLengthOf, beamsOf, stretchInTile, type Beam } from './beams.ts';
import { CORNERS, ROW, SHEET, TILE_CELLS, ZONE_COUNT, type Force } from './lattice.ts';
import type { Samples } from './samples.ts';
import { ZONE_LANES, ZONE_TIMES } from './thresholds.ts';

/** Chosen: a wider lobe is no beam: if it is thinner than the cell, it is no longer than a few cells either. */
const WIDEST_BEAM_RAD = 0.3;
/** Chosen: a beam this many cells thick, at its half-power points, holds enough lattice points to be followed. */
const THICK_CELLS = 2;

/**
 * Puts into a zone every cell that holds a source, or the axis of a thin beam, above the zone's threshold. Such a cell just
 * outside the tile has corners on its faces, which go to `forcePoint`: that spares the tile a second visit.
 */
export function forceSeeds(samples: Samples, force: Force, forcePoint?: Force): void {
  const { planes, cellM, kernel } = samples;
  const corner = planes.map((plane) => plane[0]);
  const cellOf = (position: Vec3): number[] =>
    position.map((metres, axis) => Math.floor((metres - corner[axis]) / cellM + 1e-9));
  const seeds: Vec3[] = [];
  const seed = (position: Vec3): void => {
    const isNew = !seeds.at(-1)?.every((metres, axis) => metres === position[axis]);
    if (isNew && cellOf(position).every((index) => index >= -1 && index <= TILE_CELLS)) seeds.push(position);
  };

  const tileM = TILE_CELLS * cellM;
  for (const source of kernel.sources) {
    const { position } = source;
    const lengthM = thinLengthOf(source, cellM);
    const reach = lengthM + cellM;
    if (corner.some((low, axis) => position[axis] < low - reach || position[axis] > low + tileM + reach))
      continue;
    seed(position);
    if (lengthM === 0) continue;
    for (const beam of beamsOf(source)) {
      for (const metres of midCells(beam, lengthM, corner, cellM)) {
        seed(beam.start.map((start, axis) => start + metres * beam.direction[axis]) as Vec3);
      }
    }
  }
  if (seeds.length === 0) return;

  const sums = samples.wholeSumsAt(seeds);
  seeds.forEach((position, n) => {
    const corners = cornersInTile(cellOf(position));
    for (let zone = 0; zone < ZONE_COUNT; zone++) {
      if (sums[ZONE_LANES[zone]][n] <= ZONE_TIMES[zone]) continue;
      if (corners.length === CORNERS.length) force(corners[0], zone);
      else for (const point of corners) forcePoint?.(point, zone);
    }
  });
}

function cornersInTile(cell: number[]): number[] {
  const [is, js, ks] = cell.map((low) => [low, low + 1].filter((plane) => plane >= 0 && plane <= TILE_CELLS));
  return ks.flatMap((k) => js.flatMap((j) => is.map((i) => i + j * ROW + k * SHEET)));
}

/** How far out the source's beam is both thin and, by itself, above a limit. */
function thinLengthOf(source: Source, cellM: number): number {
  const { lobeRad, finestM, term } = source;
  const thickM = THICK_CELLS * cellM;
  if (lobeRad > WIDEST_BEAM_RAD || 2 * Math.max(finestM, term.scales.focal) > thickM) return 0;
  return Math.min(thickM / lobeRad, beamLengthOf(source));
}

/** Distances along a ray, one in each cell of the tile, or just outside it, that it passes through. */
function midCells(beam: Beam, lengthM: number, corner: number[], cellM: number): number[] {
  const stretch = stretchInTile(beam, lengthM, corner, cellM);
  if (!stretch) return [];
  const { from, to } = stretch;
  const crossings = beam.direction.flatMap((along, axis) =>
    Array.from({ length: ROW }, (_, index) => (corner[axis] + index * cellM - beam.start[axis]) / along),
  );
  const ends = [
    from,
    ...crossings.filter((metres) => metres > from && metres < to).sort((a, b) => a - b),
    to,
  ];
  return ends.slice(1).map((end, i) => (ends[i] + end) / 2);
}
