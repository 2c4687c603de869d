// Sizes and coordinates that look like another unit.
import { KINDS } from '../../antenna/kinds/index.ts';
import { boundsOf } from '../../geometry/polygon.ts';
import { boxAround, type Vec2 } from '../../geometry/vectors.ts';
import type { Antenna, Site, Structure } from '../../site/site.ts';
import { formatNumber } from '../../units/format.ts';
import { wavelengthMFromMHz } from '../../units/physics.ts';
import type { Check } from '../assessment.ts';

/** Chosen: the longest mobile panels are 2.8 m and collinear omnis 7 m, and few dishes on a site exceed 13 m. */
const LARGEST_M = { heightM: 7.5, widthM: 4, depthM: 4, diameterM: 13 };
/** Chosen: broadcast and HF arrays are larger than that, but not than this many wavelengths. */
const LARGEST_WAVELENGTHS = { heightM: 35, widthM: 4, depthM: 8, diameterM: 0 };
/** Chosen: above this frequency no panel, array or omni is longer than `LONGEST_PANEL_M`. */
const PANEL_MHZ = 1400;
const LONGEST_PANEL_M = 4;
const SIDE_NAMES = { heightM: 'height', widthM: 'width', depthM: 'depth', diameterM: 'diameter' };
/** The tallest building is 828 m, and the tallest mast 646 m. */
const TALLEST_M = 830;
/** Chosen: for the other kinds of structure, and for any outline in plan. */
const TALLEST_KIND_M: Partial<Record<Structure['kind'], number>> = {
  parapet: 8,
  penthouse: 40,
  equipment: 30,
};
const WIDEST_STRUCTURE_M = 2000;
/** Chosen: 0.02° is two kilometres, and nothing worth drawing is 2 cm across. */
const DEGREES_BELOW = 0.02;

const ADVICE = 'A plain number is in metres; write any other unit beside it, as in "55 in".';
const DEGREES = 'which looks like degrees of latitude and longitude. x and y are in metres.';

const spanOf = (outline: readonly Vec2[]): number => {
  const { min, max } = boundsOf(outline);
  return Math.max(max[0] - min[0], max[1] - min[1]);
};

export function unitChecks({ antennas, structures, areas }: Site): Check[] {
  const tiny = [
    ...structures.map((each) => ({ ...each, noun: 'Structure' })),
    ...areas.map((each) => ({ ...each, noun: 'Area' })),
  ]
    .filter(({ outline }) => spanOf(outline) < DEGREES_BELOW)
    .map(({ id, noun, outline }): Check => ({
      subject: id,
      message: `${noun} ${id} is only ${formatNumber(spanOf(outline), 2)} m across, ${DEGREES}`,
    }));
  const live = antennas.filter(({ enabled }) => enabled);
  return [...live.flatMap(oversized), ...structures.flatMap(overgrown), ...tiny, ...huddled(live)];
}

function oversized({ id, size, kind, transmitters }: Antenna): Check[] {
  const lowestMHz = Math.min(...transmitters.map(({ frequencyMHz }) => frequencyMHz.from));
  const largestM = (side: keyof typeof LARGEST_M): number => {
    if (kind && KINDS[kind].aperture === 'circular') return LARGEST_M.diameterM;
    if (side === 'heightM' && lowestMHz > PANEL_MHZ) return LONGEST_PANEL_M;
    return Math.max(
      LARGEST_M[side],
      LARGEST_WAVELENGTHS[side] * wavelengthMFromMHz(lowestMHz) * Number(lowestMHz < 800),
    );
  };
  const side = (Object.keys(LARGEST_M) as (keyof typeof LARGEST_M)[]).find(
    (each) => (size[each] ?? 0) > largestM(each),
  );
  if (!side) return [];
  return [
    {
      subject: id,
      message: `Antenna ${id} has a ${SIDE_NAMES[side]} of ${formatNumber(size[side] ?? 0)} m, which looks like another unit. ${ADVICE}`,
    },
  ];
}

function overgrown({ id, kind, base, top, outline }: Structure): Check[] {
  const words =
    top - base > (TALLEST_KIND_M[kind] ?? TALLEST_M) && (base !== 0 || top > TALLEST_M)
      ? `${formatNumber(top - base)} m high`
      : spanOf(outline) > WIDEST_STRUCTURE_M && `${formatNumber(spanOf(outline))} m across`;
  return words
    ? [{ subject: id, message: `The ${kind} ${id} is ${words}, which looks like another unit. ${ADVICE}` }]
    : [];
}

/** Antennas that differ in plan by no more than hundredths, at coordinates that could be a longitude and a latitude. */
function huddled(antennas: Antenna[]): Check[] {
  const { min, max } = boxAround(antennas.map(({ position }) => position));
  const spanM = Math.max(max[0] - min[0], max[1] - min[1]);
  const isDegrees =
    spanM > 1e-9 &&
    spanM < DEGREES_BELOW / 4 &&
    [0, 1].every((axis) => Math.abs(min[axis]) > 0.05 && Math.abs(min[axis]) <= 180);
  return isDegrees
    ? [
        {
          subject: antennas[0].id,
          message: `Antenna ${antennas[0].id} and the others lie within ${formatNumber(spanM, 2)} m of each other, ${DEGREES}`,
        },
      ]
    : [];
}
