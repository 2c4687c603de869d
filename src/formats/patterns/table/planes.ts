// Decides which of a plain table's traces are horizontal and which vertical, and which way the vertical angles run.
import { beamOf } from '../../../antenna/cut.ts';
import { InputError } from '../../../base/errors.ts';
import type { Plane } from '../complete.ts';
import {
  cutFrom,
  envelopeOf,
  gapsOf,
  leastOf,
  liesIn,
  lossReaderOf,
  mirrored,
  samplesOf,
  strongestOf,
} from '../cuts.ts';
import type { ReadOptions, Sample } from '../draft.ts';
import { LAYOUTS } from './columns.ts';
import { UNCLEAR_UNIT } from './levels.ts';
import { planeOf, type Axis } from './titles.ts';
import type { Trace } from './traces.ts';

type Cuts = Record<Plane, Sample[]>;

/** Chosen: cross-polar levels lie 15 dB or more below the peak, and two cuts of one beam peak within a few dB. */
const CROSS_POLAR_DB = 10;
/** Chosen: two cuts that pass through boresight agree there to within this. */
const SAME_POINT_DB = 1.5;
/** Chosen: a first cut this much narrower than the second is as likely to be the vertical one. */
const NARROWER = 0.8;

const samplesIn = ({ angles, values }: Trace): Sample[] => angles.deg.map((deg, i) => [deg, values[i]]);
const peakDbOf = (samples: Sample[]): number => leastOf(samples.map(([, db]) => db));

function normalised(samples: Sample[]): Sample[] {
  const peakDb = peakDbOf(samples);
  return samples.map(([deg, db]) => [deg, db - peakDb]);
}

/** Ports, tilts or repeats of one cut. */
const merged = (cuts: Sample[][]): Sample[] => (cuts.length > 1 ? strongestOf(cuts) : (cuts[0] ?? []));

function areTwoPolarisations(a: Sample[], b: Sample[]): boolean {
  const [atA, atB] = [a, b].map((samples) => lossReaderOf(cutFrom(samples))(0));
  return Math.abs(peakDbOf(a) - peakDbOf(b)) > CROSS_POLAR_DB && Math.abs(atA - atB) > SAME_POINT_DB;
}

/** One cut printed in two halves, side by side, has no angle in both. */
function isFolded(a: Sample[], b: Sample[]): boolean {
  const gaps = gapsOf(cutFrom(a));
  return b.filter(([deg]) => !liesIn(gaps, deg)).length <= 2 && gaps.length > 0;
}

export function cutsFromTraces(traces: Trace[], options: ReadOptions, warnings: string[]): Cuts {
  const down = (samples: Sample[], axis?: Axis): Sample[] => pointingDown(samples, axis, options, warnings);
  const inEitherPlane = (cuts: Sample[][], doubt: string): Cuts => {
    warnings.push(
      `${doubt}, so the stronger of the two counts in both planes. Title them "Horizontal" and "Vertical".`,
    );
    const horizontal = strongestOf(cuts.map(normalised));
    return { horizontal, vertical: strongestOf([horizontal, horizontal.map(([deg, db]) => [-deg, db])]) };
  };
  const cuts = traces.map(samplesIn);
  if (traces.some(({ plane }) => plane === 'either') && traces.length > 1)
    return inEitherPlane(cuts, 'it does not say whether its E-plane is the vertical one');

  let planes = traces.map(({ plane, angles: { axis } }) =>
    plane === 'either' ? undefined : (plane ?? (axis && planeOf(axis))),
  );
  if (traces.length === 2 && !isFolded(cuts[0], cuts[1])) {
    const [a, b] = traces;
    const sideBySide = a.sweep === b.sweep;
    const areUnnamed = !planes[0] && !planes[1] && (!sideBySide || (!a.title && !b.title));
    if (sideBySide && areUnnamed && warnings.includes(UNCLEAR_UNIT))
      throw new InputError(
        `its columns have no titles, and its values could be gains, losses or ratios: ${LAYOUTS}`,
      );
    if (
      sideBySide &&
      (areUnnamed || a.angles.axis) &&
      planes[0] !== (planes[1] ?? null) &&
      areTwoPolarisations(cuts[0], cuts[1])
    ) {
      warnings.push(
        'one of its two columns is far weaker than the other, so they are read as two polarisations of one cut.',
      );
      planes = traces.map(() => planeOf(a.angles.axis ?? 'azimuth'));
    } else if (areUnnamed) {
      const [first, second] = cuts.map((samples) => beamOf(cutFrom(samples)).widthDeg);
      if (first < NARROWER * second)
        return inEitherPlane(cuts, 'its two cuts have no titles, and the first is the narrower');
      warnings.push(
        'its two cuts have no titles, so the first is read as horizontal and the second as vertical.',
      );
      planes = ['horizontal', 'vertical'];
    } else if (!planes[0] !== !planes[1]) {
      const other = planes.includes('horizontal') ? 'vertical' : 'horizontal';
      planes = planes.map((plane) => plane ?? (sideBySide ? planes.find(Boolean) : other));
    }
  }
  if (planes.includes(undefined))
    warnings.push('it does not say which cut it holds, so it is read as the horizontal one.');
  const inPlane = (plane: Plane): Trace[] => traces.filter((_, i) => (planes[i] ?? 'horizontal') === plane);
  const turned = (trace: Trace): Sample[] =>
    samplesIn(trace).map(([deg, db]) => [trace.angles.axis === 'phi' ? -deg : deg, db]);
  const vertical = inPlane('vertical');
  return {
    horizontal: merged(inPlane('horizontal').map(turned)),
    vertical: vertical.length > 0 ? down(merged(vertical.map(samplesIn)), vertical[0].angles.axis) : [],
  };
}

function pointingDown(
  samples: Sample[],
  axis: Axis | undefined,
  options: ReadOptions,
  warnings: string[],
): Sample[] {
  const cut = cutFrom(samples);
  const { peakDeg } = beamOf(cut);
  // A beam near θ = 0 was modelled along z, and θ then counts from boresight.
  if (axis === 'theta' && Math.abs(peakDeg) > 30 && Math.abs(peakDeg) < 170)
    return samples.map(([deg, db]) => [Math.sign(peakDeg) * deg - 90, db]);
  if (samples.every(([deg]) => deg >= 0 && deg <= 180) && peakDeg > 60 && peakDeg < 120) {
    warnings.push(
      'its vertical angles run from 0° to 180° and peak near 90°, so they are counted from the zenith.',
    );
    return samples.map(([deg, db]) => [deg - 90, db]);
  }
  const positive = options.verticalPositive ?? (axis === 'up' || axis === 'down' ? axis : undefined);
  if (positive) return positive === 'down' ? samples : samplesOf(mirrored(cut));
  const tiltDeg = beamOf(cut, 90).peakDeg;
  const unknown = 'it does not say whether vertical angles are positive up or down';
  if (Math.abs(tiltDeg) < 0.5) {
    warnings.push(`${unknown}, so the stronger side counts both above and below.`);
    return samplesOf(envelopeOf([cut, mirrored(cut)]));
  }
  warnings.push(`${unknown}, so its beam is taken to point ${Math.abs(tiltDeg)}° down.`);
  return tiltDeg > 0 ? samples : samplesOf(mirrored(cut));
}
