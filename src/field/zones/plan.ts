import { InputError } from '../../base/errors.ts';
import type { Vec3 } from '../../geometry/vectors.ts';
import { formatNumber } from '../../units/format.ts';
import { boxOfEmitters, type Kernel } from '../kernel.ts';
import { TILE_CELLS, type Tile } from './lattice.ts';
import { mayHoldDirectSurface, mayHoldSurface } from './scout.ts';
import { ALL_ZONES, zonesCrossing } from './thresholds.ts';

export type Quality = 'preview' | 'normal' | 'fine';

export interface ZoneOptions {
  /** Without one, the cell suits the size of the zones. */
  cellM?: number;
  /** How fine that cell is. A preview does not search for side lobes thinner than the cell. Default `fine`. */
  quality?: Quality;
}

export interface Plan {
  cellM: number;
  /** Every tile that a zone's surface may cross. */
  tiles: Tile[];
}

/** Chosen: at roughly a thousand triangles a tile, this is about as much as a browser tab can hold. */
export const MOST_TILES = 12_000;
/** Numerical: single precision tells a hundredth of a cell apart only up to this many cells from the origin. */
const MOST_CELLS_FROM_ORIGIN = 2 ** 16;

/** Tuned, for about a second, half of one and a frame on two cores. Zones that reach less far than `smallReachM` get cells finer than `finestM`, in proportion. */
const DEFAULTS: Record<Quality, { tiles: number; finestM: number; smallReachM: number }> = {
  fine: { tiles: 1500, finestM: 0.1, smallReachM: 4 },
  normal: { tiles: 700, finestM: 0.15, smallReachM: 4 },
  preview: { tiles: 45, finestM: 0.75, smallReachM: 6 },
};

/** Tuned: reflections about double the zones' surface. */
const COST_OF_IMAGES = 2;

/** Tuned: with up to this many images over all transmitters, zones can sum and bound them everywhere in a few seconds. */
const FEW_IMAGES = 200;

/** Whether the zones take what the images add from samples, as `workers/kernel/assembly/reflections.ts` describes. */
export const interpolatesImages = ({ imageCount }: Kernel, quality?: Quality): boolean =>
  imageCount > (quality === 'preview' ? 0 : FEW_IMAGES);

const ROUND_CELLS_M = [-3, -2, -1, 0, 1, 2, 3, 4, 5, 6].flatMap((power) =>
  [1, 1.5, 2, 2.5, 3, 4, 5, 7.5].map((digits) => Number(`${digits}e${power}`)),
);

/** Chooses the cell and lists the tiles. A cell too fine to serve is refused, with one that would fit. */
export function planZones(kernel: Kernel, { cellM, quality = 'fine' }: ZoneOptions): Plan {
  if (cellM === undefined) {
    const { tiles, finestM, smallReachM } = DEFAULTS[quality];
    const leastM = finestM * Math.min(1, kernel.directReachM / smallReachM);
    if (!kernel.hasImages) return finestPlan(kernel, leastM, tiles);
    // Over large boxes the images' bounds are too loose to tell the zones' size. A preview grows from the direct zones.
    if (quality === 'preview') return previewPlan(kernel, finestPlan(kernel, leastM, tiles, true));
    return finestPlan(kernel, finestPlan(kernel, leastM, tiles / COST_OF_IMAGES, true).cellM, MOST_TILES);
  }
  if (!(cellM > 0 && Number.isFinite(cellM))) throw new InputError('the cell must be a length above zero');
  const tiles = tilesCrossed(kernel, cellM, MOST_TILES);
  if (tiles) return { cellM, tiles };
  const fitting = finestPlan(kernel, cellM, MOST_TILES).cellM;
  throw new InputError(
    `a cell of ${formatNumber(cellM)} m is too fine for zones of this size: a cell of ${fitting} m would fit`,
  );
}

const previewPlan = (kernel: Kernel, { cellM, tiles }: Plan): Plan => ({
  cellM,
  tiles: tiles.filter((tile) =>
    mayHoldDirectSurface(kernel, tile.map((n) => n * TILE_CELLS * cellM) as Vec3, cellM),
  ),
});

/** Each try stops as soon as it is over `mostTiles`, so it is cheap however far over it would be. */
function finestPlan(kernel: Kernel, finestM: number, mostTiles: number, isDirect = false): Plan {
  for (const cellM of ROUND_CELLS_M.filter((each) => each >= finestM * 0.999)) {
    const tiles = tilesCrossed(kernel, cellM, mostTiles, isDirect);
    if (tiles) return { cellM, tiles };
  }
  throw new InputError('the zones are too large to draw: check the powers and their units');
}

function tilesCrossed(
  kernel: Kernel,
  cellM: number,
  mostTiles: number,
  isDirect = false,
): Tile[] | undefined {
  const { origin, emitters } = kernel;
  const [boxes, reachM] = isDirect
    ? [kernel.direct.alone, kernel.directReachM]
    : [kernel.boxes, kernel.reachM];
  const { min, max } = boxOfEmitters(emitters);
  const spreadM = Math.max(...origin.flatMap((at, axis) => [at - min[axis], max[axis] - at]));
  const furthestM = reachM + spreadM;
  if (reachM === 0) return [];
  if ((kernel.directReachM + spreadM) / cellM > MOST_CELLS_FROM_ORIGIN) return undefined;

  const tileM = TILE_CELLS * cellM;
  const tiles: Tile[] = [];
  const isWorthMeshing = (depth: number, corner: Vec3): boolean =>
    isDirect || !interpolatesImages(kernel) || mayHoldSurface(kernel, depth, corner, cellM);
  const visit = (depth: number, x: number, y: number, z: number, size: number, parentZones: number): void => {
    if (tiles.length > mostTiles) return;
    const zones = zonesCrossing(boxes, depth, x * tileM, y * tileM, z * tileM, size * tileM, parentZones);
    if (zones === 0) return;
    if (size === 1)
      return void (isWorthMeshing(depth, [x * tileM, y * tileM, z * tileM]) && tiles.push([x, y, z]));
    const half = size / 2;
    for (let c = 0; c < 8; c++)
      visit(depth + 1, x + (c & 1) * half, y + ((c >> 1) & 1) * half, z + (c >> 2) * half, half, zones);
  };
  const half = 2 ** Math.max(0, Math.ceil(Math.log2(furthestM / tileM)));
  visit(1, -half, -half, -half, 2 * half, ALL_ZONES);
  return tiles.length > mostTiles ? undefined : tiles;
}
