import { only, signedDeg } from '../geometry/vectors.ts';
import { mainBeamOf } from './cut.ts';
import { KINDS } from './kinds/index.ts';
import type { Datasheet, Measured, Pattern, PatternSource } from './pattern.ts';
import { strongestOf } from './shape.ts';
import { stepsAcross } from './steps.ts';
import type { AntennaParameters } from './parameters.ts';

/** Chosen: each member costs as much to build as an antenna of its own. */
export const MOST_MEMBERS = 64;

/** The strongest beam, then always the one least like those taken so far, in aim, width and gain. */
function mostVaried(pattern: Measured): Pattern[] {
  const { beams } = pattern;
  if (beams.length <= MOST_MEMBERS) return beams;
  const shapes = beams.map(({ horizontal, vertical }) => [mainBeamOf(horizontal), mainBeamOf(vertical, 90)]);
  // Chosen: a beamwidth of aim, 1 dB of gain and 28% of width (4·ln 1.28) each count as 1.
  const unlikeness = (a: number, b: number): number =>
    shapes[a].reduce(
      (sum, { peakDeg, widthDeg }, plane) =>
        sum +
        Math.abs(signedDeg(peakDeg - shapes[b][plane].peakDeg)) / widthDeg +
        4 * Math.abs(Math.log(widthDeg / shapes[b][plane].widthDeg)),
      Math.abs(beams[a].gainDbi - beams[b].gainDbi),
    );
  const taken = [beams.indexOf(strongestOf(pattern))];
  let gaps = beams.map(() => Infinity);
  while (taken.length < MOST_MEMBERS) {
    gaps = gaps.map((gap, i) => Math.min(gap, unlikeness(i, taken[taken.length - 1])));
    taken.push(gaps.indexOf(Math.max(...gaps)));
  }
  return taken.map((i) => beams[i]);
}

/** Numerical: the beam at fixed aims a quarter of its width or 2° apart, up to 13 along one range or 3 by 3 over two. */
function aimsOf(pattern: Datasheet, { horizontal, vertical }: AntennaParameters): Datasheet[] {
  const beams = [horizontal.beams[0], vertical.beams[0]];
  const swept = beams.filter(({ steerDeg }) => steerDeg.from < steerDeg.to).length;
  if (swept === 0) return [];
  const [pans, tilts] = beams.map(({ steerDeg, widthDeg }) =>
    stepsAcross(steerDeg, Math.min(2, widthDeg / 4), swept === 1 ? 12 : 2),
  );
  return pans.flatMap((pan) =>
    tilts.map((tilt) => ({
      ...pattern,
      horizontalScanDeg: only(pan),
      verticalScanDeg: undefined,
      electricalTiltDeg: only(tilt),
    })),
  );
}

/** The single beams that a set or a range stands for, where its model as a whole could read below theirs. */
export function membersOf(antenna: AntennaParameters): PatternSource[] {
  const { pattern } = antenna.radiator;
  if (pattern.type === 'measured') {
    if (pattern.beams.length === 1 && !pattern.electricalTiltDeg) return [];
    return mostVaried(pattern).map((beam) => ({ type: 'measured', gainDbi: beam.gainDbi, beams: [beam] }));
  }
  // An assumed array is steered across the range by its own model.
  const isSteered = KINDS[antenna.kind].aperture === 'broadside';
  return pattern.type === 'gain' || isSteered ? [] : aimsOf(pattern, antenna);
}
