import { clamp, middleOf, radFromDeg } from '../geometry/vectors.ts';
import { dbFromRatio } from '../units/physics.ts';
import type { Aperture } from './aperture.ts';
import { verticalApertureOf } from './array-model.ts';
import { horizontalApertureOf } from './azimuth.ts';
import { boomOf } from './boom-fit.ts';
import { dishPatternOf } from './dish-pattern.ts';
import { densityPerWatt } from './evaluate.ts';
import type { Plane } from './far-pattern.ts';
import { powerAt } from './line-array.ts';
import { buildModel } from './models.ts';
import { MODEL_NAMES, type AntennaKind, type ModelName, type Radiator } from './radiator.ts';
import { isBareDish, subjectOf, type Subject } from './subject.ts';

/** Degrees from −180 to 180, and dB relative to the peak gain. */
export type Trace = [deg: number, db: number][];

export interface CutCurves {
  /** The envelope over all beams and tilts. */
  pattern: Trace;
  /** The far field of the array that `auto` puts in its place, where there is one. */
  array?: { trace: Trace; isFitted: boolean };
}

/** What an antenna's page plots. Plain data. */
export interface Curves {
  kind: AntennaKind;
  horizontal: CutCurves;
  vertical: CutCurves;
  /** Where the strongest beam points; the middle of its range, if it can be steered. */
  beam: { azimuthDeg: number; downDeg: number };
  /** Along that beam, from the antenna's centre. */
  distancesM: number[];
  models: Record<ModelName, { perWatt: number[]; method: string; warnings: string[] }>;
  /** Out to here, `auto` gives a bound. */
  boundM: number;
  farFieldM: number;
}

const SAMPLES = 240;

function traceOf(read: (deg: number) => number, withinDeg: number, { narrowestDeg }: Subject): Trace {
  const half = Math.ceil(withinDeg / clamp(narrowestDeg / 12, 0.1, 1));
  return Array.from({ length: 2 * half + 1 }, (_, i) => {
    const deg = (withinDeg * (i - half)) / half;
    return [deg, dbFromRatio(read(deg) + 1e-10)];
  });
}

function cutsOf(subject: Subject): Pick<Curves, 'horizontal' | 'vertical'> {
  const { kind, radiator, horizontal, vertical } = subject;
  if (isBareDish(subject)) {
    const { omnidirectional } = dishPatternOf(subject);
    const cut = { pattern: traceOf((deg) => omnidirectional(radFromDeg(Math.abs(deg))), 180, subject) };
    return { horizontal: cut, vertical: cut };
  }
  const hasArray = kind !== 'dish' && radiator.pattern.type !== 'gain';
  const [part, withinDeg] = kind === 'yagi' ? [Math.cos, 180] : [Math.sin, 90];
  const cutOf = ({ read }: Plane, { best }: Partial<Aperture> = {}): CutCurves => ({
    pattern: traceOf(read, 180, subject),
    array: best && {
      trace: traceOf((deg) => powerAt(best, part(radFromDeg(deg))), withinDeg, subject),
      isFitted: radiator.pattern.type === 'measured',
    },
  });
  if (!hasArray) return { horizontal: cutOf(horizontal), vertical: cutOf(vertical) };
  if (kind !== 'yagi') {
    return {
      horizontal: cutOf(horizontal, horizontalApertureOf(subject)),
      vertical: cutOf(vertical, verticalApertureOf(subject)),
    };
  }
  // The boom's own pattern is in the cut across the elements, which is the higher one to the sides.
  const upright = horizontal.read(90) + horizontal.read(80) >= vertical.read(90) + vertical.read(80);
  const boom = boomOf(subject);
  return {
    horizontal: cutOf(horizontal, upright ? boom : {}),
    vertical: cutOf(vertical, upright ? {} : boom),
  };
}

function aimOf({ lobes }: Plane): number {
  const { steerDeg, peakDeg, read } = lobes.reduce((best, lobe) => (lobe.level > best.level ? lobe : best));
  return read ? peakDeg : middleOf(steerDeg);
}

/** Builds all three models, so it belongs off the main thread. Distances run to `reachM` at least. */
export function curvesOf(radiator: Radiator, reachM: number): Curves {
  const subject = subjectOf(radiator);
  const beam = { azimuthDeg: aimOf(subject.horizontal), downDeg: aimOf(subject.vertical) };
  const [azimuth, down] = [radFromDeg(beam.azimuthDeg), radFromDeg(beam.downDeg)];
  const [x, y, z] = [Math.sin(azimuth) * Math.cos(down), Math.cos(azimuth) * Math.cos(down), -Math.sin(down)];
  const [nearest, furthest] = [0.1, Math.max(10, reachM, 2 * subject.farFieldM)];
  const distancesM = Array.from(
    { length: SAMPLES + 1 },
    (_, i) => nearest * (furthest / nearest) ** (i / SAMPLES),
  );

  let boundM = 0;
  const entries = MODEL_NAMES.map((name) => {
    const model = buildModel({ ...radiator, model: name });
    if (name === 'auto') boundM = distancesM.findLast((m) => model.isBound(m * x, m * y, m * z)) ?? 0;
    const perWatt = distancesM.map((m) => densityPerWatt(model, m * x, m * y, m * z));
    return [name, { perWatt, method: model.method, warnings: model.warnings }];
  });
  const { kind, farFieldM } = subject;
  return {
    kind,
    ...cutsOf(subject),
    beam,
    distancesM,
    models: Object.fromEntries(entries),
    boundM,
    farFieldM,
  };
}
