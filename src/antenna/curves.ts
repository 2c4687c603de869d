import { clamp, middleOf, radFromDeg } from '../geometry/vectors.ts';
import { dbFromRatio } from '../units/physics.ts';
import type { Aperture } from './fit/aperture.ts';
import { fitRows } from './models/array-model.ts';
import { fitColumns } from './models/azimuth.ts';
import { fitBoom } from './fit/boom-fit.ts';
import { dishPatternOf } from './pattern/dish-pattern.ts';
import { densityPerWatt } from './evaluate.ts';
import type { CutEnvelope } from './pattern/far-pattern.ts';
import { powerAt } from './fit/line-array.ts';
import { KINDS } from './kinds/index.ts';
import { buildModel } from './models.ts';
import { MODEL_NAMES, type AntennaKind, type ModelName, type Radiator } from './radiator.ts';
import { isBareDish, parametersOf, type AntennaParameters } from './parameters.ts';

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

/** Numerical: steps along the beam, in equal ratios. */
const DISTANCE_STEPS = 240;

function traceOf(
  read: (deg: number) => number,
  withinDeg: number,
  { narrowestDeg }: AntennaParameters,
): Trace {
  const half = Math.ceil(withinDeg / clamp(narrowestDeg / 12, 0.1, 1));
  return Array.from({ length: 2 * half + 1 }, (_, i) => {
    const deg = (withinDeg * (i - half)) / half;
    return [deg, dbFromRatio(read(deg) + 1e-10)];
  });
}

function cutsOf(antenna: AntennaParameters): Pick<Curves, 'horizontal' | 'vertical'> {
  const { kind, radiator, horizontal, vertical } = antenna;
  if (isBareDish(antenna)) {
    const { omnidirectional } = dishPatternOf(antenna);
    const cut = { pattern: traceOf((deg) => omnidirectional(radFromDeg(Math.abs(deg))), 180, antenna) };
    return { horizontal: cut, vertical: cut };
  }
  const { aperture } = KINDS[kind];
  const hasArray = aperture !== 'circular' && radiator.pattern.type !== 'gain';
  const [part, withinDeg] = aperture === 'end-fire' ? [Math.cos, 180] : [Math.sin, 90];
  const cutOf = ({ read }: CutEnvelope, { best }: Partial<Aperture> = {}): CutCurves => ({
    pattern: traceOf(read, 180, antenna),
    array: best && {
      trace: traceOf((deg) => powerAt(best, part(radFromDeg(deg))), withinDeg, antenna),
      isFitted: radiator.pattern.type === 'measured',
    },
  });
  if (!hasArray) return { horizontal: cutOf(horizontal), vertical: cutOf(vertical) };
  if (aperture === 'broadside') {
    return {
      horizontal: cutOf(horizontal, fitColumns(antenna)),
      vertical: cutOf(vertical, fitRows(antenna)),
    };
  }
  // The boom's own pattern is in the cut across the elements, which is the higher one to the sides.
  const upright = horizontal.read(90) + horizontal.read(80) >= vertical.read(90) + vertical.read(80);
  const boom = fitBoom(antenna);
  return {
    horizontal: cutOf(horizontal, upright ? boom : {}),
    vertical: cutOf(vertical, upright ? {} : boom),
  };
}

function aimOf({ beams }: CutEnvelope): number {
  const { steerDeg, peakDeg, read } = beams.reduce((best, beam) =>
    beam.relativeGain > best.relativeGain ? beam : best,
  );
  return read ? peakDeg : middleOf(steerDeg);
}

/** Builds all three models, so it belongs off the main thread. Distances run to `reachM` at least. */
export function curvesOf(radiator: Radiator, reachM: number): Curves {
  const antenna = parametersOf(radiator);
  const beam = { azimuthDeg: aimOf(antenna.horizontal), downDeg: aimOf(antenna.vertical) };
  const [azimuth, down] = [radFromDeg(beam.azimuthDeg), radFromDeg(beam.downDeg)];
  const [x, y, z] = [Math.sin(azimuth) * Math.cos(down), Math.cos(azimuth) * Math.cos(down), -Math.sin(down)];
  const [nearest, furthest] = [0.1, Math.max(10, reachM, 2 * antenna.farFieldM)];
  const distancesM = Array.from(
    { length: DISTANCE_STEPS + 1 },
    (_, i) => nearest * (furthest / nearest) ** (i / DISTANCE_STEPS),
  );

  let boundM = 0;
  const entries = MODEL_NAMES.map((name) => {
    const model = buildModel({ ...radiator, model: name });
    if (name === 'auto') boundM = distancesM.findLast((m) => model.isBound(m * x, m * y, m * z)) ?? 0;
    const perWatt = distancesM.map((m) => densityPerWatt(model, m * x, m * y, m * z));
    return [name, { perWatt, method: model.method, warnings: model.warnings }];
  });
  const { kind, farFieldM } = antenna;
  return {
    kind,
    ...cutsOf(antenna),
    beam,
    distancesM,
    models: Object.fromEntries(entries),
    boundM,
    farFieldM,
  };
}
