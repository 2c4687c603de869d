// Close to an antenna, a ridge thinner than the cell can stand out of the surface, where flat triangles shave it off.
import { enoughFor, type Force } from './hunt.ts';
import { CORNERS, isOnFace, LEAF_CELLS, ROW, SHEET, ZONE_TIERS } from './lattice.ts';
import type { Samples } from './samples.ts';

/** The points sampled, as the corner that each is nearest to. */
const nearest = new Int32Array(256);

/**
 * In the cells of a leaf that the surface crosses, looks a quarter of the way in from each corner that the
 * surface keeps well away from, and puts the corner inside if the level there is high.
 */
export function coverRidges(
  samples: Samples,
  depth: number,
  i0: number,
  j0: number,
  k0: number,
  zone: number,
  force: Force,
): void {
  const { flags, planes, cellM, kernel } = samples;
  const { frames, batch } = kernel;
  if (frames.detail(depth) >= cellM) return;
  const tier = ZONE_TIERS[zone];
  const enough = enoughFor(frames, depth, zone);

  for (let k = k0; k < k0 + LEAF_CELLS; k++) {
    let count = 0;
    for (let j = j0; j < j0 + LEAF_CELLS; j++) {
      for (let i = i0, point = i0 + j * ROW + k * SHEET; i < i0 + LEAF_CELLS; i++, point++) {
        let inside = 0;
        for (let c = 0; c < 8; c++) inside |= ((flags[point + CORNERS[c]] >> zone) & 1) << c;
        for (let c = 0; c < 8 && inside !== 0; c++) {
          const neighbours =
            ((inside >> (c ^ 1)) & 1) + ((inside >> (c ^ 2)) & 1) + ((inside >> (c ^ 4)) & 1);
          if (inside & (1 << c) || neighbours > 1) continue;
          // A point on the tile's face would have the neighbour meshed twice, which the few ridges there are not worth.
          if (isOnFace(i + (c & 1)) || isOnFace(j + ((c >> 1) & 1)) || isOnFace(k + (c >> 2))) continue;
          batch.x[count] = planes[0][i] + (c & 1 ? 0.75 : 0.25) * cellM;
          batch.y[count] = planes[1][j] + (c & 2 ? 0.75 : 0.25) * cellM;
          batch.z[count] = planes[2][k] + (c & 4 ? 0.75 : 0.25) * cellM;
          nearest[count++] = point + CORNERS[c];
        }
      }
    }
    if (count > 0) frames.sum(depth, count);
    const sums = tier === 0 ? batch.public : batch.occupational;
    for (let slot = 0; slot < count; slot++) if (sums[slot] >= enough) force(nearest[slot], zone);
  }
}
