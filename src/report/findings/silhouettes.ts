import type { Region } from '../../geometry/region.ts';
import type { Box, Vec3 } from '../../geometry/vectors.ts';
import type { Emitter } from '../../field/emitter.ts';
import { boxOfEmitters, Kernel } from '../../field/kernel.ts';
import { tiersFromLanes } from '../../field/lanes.ts';
import { perTier, TIERS, type PerTier } from '../../rules/standard.ts';
import { ZONE_LEVELS, type ZoneId } from '../../rules/zones.ts';
import { regionAbove } from './contours.ts';

/** The zones seen from the side: where the highest point value along the line of sight is above each level. */
export interface Silhouettes {
  cellM: number;
  /** Against x, then against y. The second coordinate is the height. */
  views: { id: ZoneId; region: Region }[][];
}

/** Chosen: a finer grid shows no more at the scale of a page. */
const LEAST_CELL_M = 0.04;
const MOST_ACROSS = 500;
const MOST_SAMPLES = 3e6;
const BLOCK = 6;
/** Blocks a little below the limit are sampled too, so that a contour has a true value on each side. */
const LEAST_LEVEL = 0.6;

export function silhouettesOf(emitters: readonly Emitter[]): Silhouettes {
  const kernel = new Kernel(emitters);
  const box = boxOfZones(kernel);
  if (!box) return { cellM: 0, views: [[], []] };
  const sizes = box.max.map((high, axis) => high - box.min[axis]);
  const cellM = Math.max(
    LEAST_CELL_M,
    Math.max(...sizes) / MOST_ACROSS,
    Math.cbrt((sizes[0] * sizes[1] * sizes[2]) / MOST_SAMPLES),
  );
  const origin = box.min.map((low) => low - cellM) as Vec3;
  const counts = sizes.map((size) => Math.ceil(size / cellM) + 3) as Vec3;
  const placeOf = (node: number[]): Vec3 => node.map((n, axis) => origin[axis] + n * cellM) as Vec3;
  const highest = [0, 1].map((axis) => perTier(() => new Float32Array(counts[axis] * counts[2])));

  const sample = (points: number[]): void => {
    const levels = tiersFromLanes(kernel.sum(points));
    const nodeOf = (n: number, axis: number): number =>
      Math.round((points[3 * n + axis] - origin[axis]) / cellM);
    highest.forEach((view, axis) =>
      raise(view, levels, (n) => nodeOf(n, 2) * counts[axis] + nodeOf(n, axis)),
    );
  };
  const visit = ({ min, max }: Box): void => {
    if (highestIn(kernel, { min: placeOf(min), max: placeOf(max) }) < LEAST_LEVEL) return;
    const spans = max.map((high, axis) => high - min[axis]);
    const axis = spans.indexOf(Math.max(...spans));
    if (spans[axis] >= BLOCK) {
      const middle = min[axis] + Math.floor(spans[axis] / 2);
      visit({ min, max: max.with(axis, middle) as Vec3 });
      return visit({ min: min.with(axis, middle + 1) as Vec3, max });
    }
    const points: number[] = [];
    for (let k = min[2]; k <= max[2]; k++) {
      for (let j = min[1]; j <= max[1]; j++) {
        for (let i = min[0]; i <= max[0]; i++) {
          points.push(origin[0] + i * cellM, origin[1] + j * cellM, origin[2] + k * cellM);
        }
      }
    }
    sample(points);
  };
  visit({ min: [0, 0, 0], max: counts.map((count) => count - 1) as Vec3 });

  const views = highest.map((view, axis) =>
    ZONE_LEVELS.map(({ id, tier, times }) => ({
      id,
      region: regionAbove(
        { origin: [origin[axis], origin[2]], cellM, columns: counts[axis], rows: counts[2] },
        view[tier],
        times,
      ),
    })),
  );
  return { cellM, views };
}

function raise(
  view: PerTier<Float32Array>,
  levels: PerTier<Float32Array>,
  indexOf: (n: number) => number,
): void {
  for (let n = 0; n < levels.public.length; n++) {
    const index = indexOf(n);
    for (const tier of TIERS) view[tier][index] = Math.max(view[tier][index], levels[tier][n]);
  }
}

function highestIn(kernel: Kernel, box: Box): number {
  return Math.max(...kernel.narrow(1, box).high);
}

const PARTS = 24;
const ROUNDS = 3;

/** Shrinks a box that must hold the zones to those of its parts where the kernel's bounds allow one. */
function boxOfZones(kernel: Kernel): Box | undefined {
  if (kernel.reachM === 0) return undefined;
  const antennas = boxOfEmitters(kernel.emitters);
  let box: Box = {
    min: antennas.min.map((low) => low - kernel.reachM) as Vec3,
    max: antennas.max.map((high) => high + kernel.reachM) as Vec3,
  };
  for (let round = 0; round < ROUNDS; round++) {
    const { min, max } = box;
    const cornerAt = (part: number[]): Vec3 =>
      part.map((n, axis) => min[axis] + ((max[axis] - min[axis]) * n) / PARTS) as Vec3;
    box = { min: [...max], max: [...min] };
    for (let n = 0; n < PARTS ** 3; n++) {
      const part = [n % PARTS, Math.floor(n / PARTS) % PARTS, Math.floor(n / PARTS ** 2)];
      const cell = { min: cornerAt(part), max: cornerAt(part.map((each) => each + 1)) };
      if (highestIn(kernel, cell) < 1) continue;
      for (const axis of [0, 1, 2]) {
        box.min[axis] = Math.min(box.min[axis], cell.min[axis]);
        box.max[axis] = Math.max(box.max[axis], cell.max[axis]);
      }
    }
    if (box.min[0] > box.max[0]) return undefined;
  }
  return box;
}
