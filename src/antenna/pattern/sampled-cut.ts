import type { CutReader } from '../cut.ts';

/** Relative power at even steps around a whole circle, from 0°. */
export type SampledCut = Float64Array;

/** Numerical: quarter degrees, or finer for a narrow beam, so that the whole degrees of a file are among the samples. */
export function sampleCut(read: CutReader, beamwidthDeg: number): SampledCut {
  const count = 1440 * 2 ** Math.min(5, Math.max(0, Math.ceil(Math.log2(4 / beamwidthDeg))));
  return new Float64Array(count).map((_, i) => read((360 * i) / count));
}

export function valueAt(cut: SampledCut, deg: number): number {
  const turns = deg / 360;
  const place = (turns - Math.floor(turns)) * cut.length;
  const i = Math.min(cut.length - 1, Math.floor(place));
  return cut[i] + (cut[i + 1 === cut.length ? 0 : i + 1] - cut[i]) * (place - i);
}

/** The cut with `change` applied to each sample; its angle runs from −180 to 180. */
export const mapCut = (cut: SampledCut, change: (value: number, deg: number) => number): SampledCut =>
  cut.map((value, i) => change(value, (360 * i) / cut.length - (2 * i < cut.length ? 0 : 360)));

/** The highest (`sign` 1) or lowest (−1) of the cut turned by each of `from` to `to` samples. */
function extreme(cut: SampledCut, from: number, to: number, sign: number): SampledCut {
  const count = cut.length;
  const width = Math.min(count - 1, to - from);
  const start = ((-from % count) + count) % count;
  let result = new Float64Array(count);
  let spare = new Float64Array(count);
  result.set(cut.subarray(start));
  result.set(cut.subarray(0, start), count - start);
  // Each pass doubles the window.
  for (let done = 0; done < width;) {
    const step = Math.min(done + 1, width - done);
    mergeTurned(result, step, sign, spare);
    [result, spare] = [spare, result];
    done += step;
  }
  return result;
}

function mergeTurned(cut: SampledCut, step: number, sign: number, into: SampledCut): void {
  for (let i = 0; i < cut.length; i++)
    into[i] = sign * Math.max(sign * cut[i], sign * cut[i < step ? i - step + cut.length : i - step]);
}

/** The envelope of the cut turned by every angle from `fromDeg` to `toDeg`. */
export function swept(cut: SampledCut, fromDeg: number, toDeg: number): SampledCut {
  const perDeg = cut.length / 360;
  return extreme(cut, Math.floor(fromDeg * perDeg), Math.ceil(toDeg * perDeg), 1);
}

/** Fills each null narrower than `widthDeg` up to the lower of the lobes beside it. Lobes keep their flanks. */
export function filled(cut: SampledCut, widthDeg: number): SampledCut {
  const half = Math.round((widthDeg * cut.length) / 720);
  return extreme(extreme(cut, -half, half, 1), -half, half, -1);
}

/** Rounds off corners with a Gaussian of deviation `sigmaDeg`. */
export function rounded(cut: SampledCut, sigmaDeg: number): SampledCut {
  const count = cut.length;
  const sigma = (sigmaDeg * count) / 360;
  const half = Math.ceil(3 * sigma);
  const weights = new Float64Array(2 * half + 1).map((_, i) => Math.exp(-0.5 * ((i - half) / sigma) ** 2));
  const total = weights.reduce((sum, weight) => sum + weight);
  const result = new Float64Array(count);
  const wrapped = new Float64Array(count + 2 * half);
  wrapped.set(cut.subarray(count - half));
  wrapped.set(cut, half);
  wrapped.set(cut.subarray(0, half), count + half);
  weights.forEach((weight, j) => addScaled(wrapped.subarray(j), weight / total, result));
  return result;
}

function addScaled(values: Float64Array, factor: number, into: Float64Array): void {
  for (let i = 0; i < into.length; i++) into[i] += factor * values[i];
}

/** Numerical: how many widths of sweep are prepared. */
const SWEEPS_PER_OCTAVE = 2;

/** The cut's envelope when its source may be turned by up to `deg` either way, blended between prepared steps. */
export function sweeperOf(cut: SampledCut, beamwidthDeg: number): (atDeg: number, deg: number) => number {
  const finest = beamwidthDeg / 100;
  const prepared: SampledCut[] = [cut];
  const sweptAt = (step: number): SampledCut => {
    const deg = finest * (2 ** (step / SWEEPS_PER_OCTAVE) - 1);
    return (prepared[step] ??= swept(cut, -deg, deg));
  };
  return (atDeg, deg) => {
    const place = SWEEPS_PER_OCTAVE * Math.LOG2E * Math.log(deg / finest + 1);
    const step = Math.floor(place);
    return (
      (step + 1 - place) * valueAt(sweptAt(step), atDeg) + (place - step) * valueAt(sweptAt(step + 1), atDeg)
    );
  };
}
