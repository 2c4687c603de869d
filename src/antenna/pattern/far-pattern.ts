import { clamp, middleOf, signedDeg, type Range } from '../../geometry/vectors.ts';
import { ratioFromDb } from '../../units/physics.ts';
import { mainBeamOf, readerOf, type Beam, type CutReader } from '../cut.ts';
import { KINDS } from '../kinds/index.ts';
import type { Datasheet, Measured } from '../pattern.ts';
import type { Radiator } from '../radiator.ts';
import { arrayEnvelope, dishEnvelope, sectorEnvelope } from './reference-patterns.ts';
import { mapCut, valueAt, sampleCut, swept } from './sampled-cut.ts';
import { beamwidthsOf, wavelengthOf, type Shape } from '../shape.ts';

/** One beam, as seen in one cut. */
export interface SteerableBeam extends Beam {
  /** Its gain over the antenna's. */
  relativeGain: number;
  /** Where its peak can point. */
  steerDeg: Range;
  /** Its own cut, where it was measured. */
  read?: CutReader;
}

/** One cut: the envelope over all beams, tilts and scan angles, and the beams behind it. */
export interface CutEnvelope {
  read: CutReader;
  beams: SteerableBeam[];
  narrowestDeg: number;
}

/** The far field, whatever form the user gave it in. */
export interface FarPattern {
  gain: number;
  horizontal: CutEnvelope;
  vertical: CutEnvelope;
}

/** Chosen: behind the aperture's plane, side lobes give way to the back lobe at this rate. */
const SIDE_LOBE_FADE_DB_PER_DEG = 0.4;
/** Chosen: below this width a horizontal beam comes from an array of columns, and has side lobes. */
export const COLUMNS_BELOW_DEG = 45;

const UNSTEERED: Range = { from: 0, to: 0 };
const beyond = (deg: number, { from, to }: Range): number => Math.max(0, from - deg, deg - to);
export const isRear = (deg: number): boolean => Math.abs(signedDeg(deg)) > 90;

const cutEnvelopeOf = (read: CutReader, beams: SteerableBeam[]): CutEnvelope => ({
  read,
  beams,
  narrowestDeg: Math.min(...beams.map(({ widthDeg }) => widthDeg)),
});

const assumedBeam = (widthDeg: number, steerDeg: Range): SteerableBeam => ({
  relativeGain: 1,
  widthDeg,
  peakDeg: middleOf(steerDeg),
  steerDeg,
});

function datasheetCuts(
  radiator: Radiator,
  pattern: Datasheet,
  { kind, size }: Shape,
): [CutEnvelope, CutEnvelope] {
  const { horizontalDeg, verticalDeg } = beamwidthsOf(radiator);
  const { electricalTiltDeg: tilt, verticalScanDeg: scan, horizontalScanDeg: pan = UNSTEERED } = pattern;
  // A datasheet may state the scan about the tilted beam or about the horizon: both are covered.
  const tilts = scan
    ? { from: scan.from + Math.min(0, tilt.from), to: scan.to + Math.max(0, tilt.to) }
    : tilt;
  const { aperture, pattern: usual } = KINDS[kind];
  const back = ratioFromDb(-(pattern.frontToBackDb ?? usual?.frontToBackDb ?? Infinity));
  const dish = (widthDeg: number): CutReader =>
    dishEnvelope(
      pattern.gainDbi,
      size.heightM / wavelengthOf(radiator),
      middleOf(radiator.frequencyMHz),
      widthDeg,
    );
  const lobeDb = usual?.sideLobeDb;
  const [dishAcross, dishDown] = [dish(horizontalDeg), dish(verticalDeg)];

  const horizontal: CutReader = (deg) => {
    if (horizontalDeg >= 360) return 1;
    const signed = signedDeg(deg);
    const off = Math.min(beyond(signed - 360, pan), beyond(signed, pan), beyond(signed + 360, pan));
    if (aperture === 'circular') return Math.max(dishAcross(off), back);
    const smooth = Math.max(back, sectorEnvelope(off, horizontalDeg));
    if (horizontalDeg >= COLUMNS_BELOW_DEG && aperture === 'broadside') return smooth;
    const fade = ratioFromDb(-SIDE_LOBE_FADE_DB_PER_DEG * Math.max(0, Math.abs(signed) - 90));
    return Math.max(smooth, fade * arrayEnvelope(off, horizontalDeg, lobeDb));
  };
  const front: CutReader = (deg) => {
    if (verticalDeg >= 360) return 1;
    return aperture === 'circular'
      ? dishDown(beyond(deg, tilts))
      : arrayEnvelope(beyond(deg, tilts), verticalDeg, lobeDb);
  };
  const behind = horizontal(180);
  const vertical: CutReader = (deg) =>
    isRear(deg) ? front(signedDeg(180 - deg)) * behind : front(signedDeg(deg));
  return [
    cutEnvelopeOf(horizontal, [assumedBeam(horizontalDeg, pan)]),
    cutEnvelopeOf(vertical, [assumedBeam(verticalDeg, tilts)]),
  ];
}

/** Shares a tilt range among files: each takes the tilts nearer to its own than to another's. */
function tiltsOf(peakDeg: number, peaks: number[], range: Range | undefined): Range {
  if (!range) return { from: peakDeg, to: peakDeg };
  const below = (peakDeg + Math.max(...peaks.filter((peak) => peak < peakDeg))) / 2;
  const above = (peakDeg + Math.min(...peaks.filter((peak) => peak > peakDeg))) / 2;
  return {
    from: Math.min(peakDeg, clamp(below, range.from, range.to)),
    to: Math.max(peakDeg, clamp(above, range.from, range.to)),
  };
}

/** The cut's envelope as its beam is tilted. Electrical tilt lowers the rear half too. */
function tilted({ read, peakDeg, widthDeg, steerDeg }: Required<SteerableBeam>): CutReader {
  const [from, to] = [steerDeg.from - peakDeg, steerDeg.to - peakDeg];
  if (from === to) return read;
  const samples = sampleCut(read, widthDeg);
  const [front, rear] = [swept(samples, from, to), swept(samples, -to, -from)];
  const both = mapCut(samples, (_, deg) => valueAt(isRear(deg) ? rear : front, deg));
  return (deg) => valueAt(both, deg);
}

function highestOf(readers: CutReader[], beams: SteerableBeam[]): CutEnvelope {
  const first = cutEnvelopeOf(readers[0], beams);
  if (readers.length === 1) return first;
  const samples = sampleCut(
    (deg) => readers.reduce((most, read) => Math.max(most, read(deg)), 0),
    first.narrowestDeg,
  );
  return { ...first, read: (deg) => valueAt(samples, deg) };
}

/** Only the horizontal envelope is weighted by each beam's gain, so the product is below no beam. */
function measuredCuts({ beams, gainDbi, electricalTiltDeg }: Measured): [CutEnvelope, CutEnvelope] {
  const relativeGains = beams.map((beam) => ratioFromDb(beam.gainDbi - gainDbi));
  const across = beams.map(({ horizontal }, i) => {
    const beam = mainBeamOf(horizontal);
    return {
      ...beam,
      relativeGain: relativeGains[i],
      steerDeg: { from: beam.peakDeg, to: beam.peakDeg },
      read: readerOf(horizontal),
    };
  });
  const found = beams.map(({ vertical }) => mainBeamOf(vertical, 90));
  const peaks = found.map(({ peakDeg }) => peakDeg);
  const down = found.map((beam, i) => ({
    ...beam,
    relativeGain: relativeGains[i],
    steerDeg: tiltsOf(beam.peakDeg, peaks, electricalTiltDeg),
    read: readerOf(beams[i].vertical),
  }));
  const weighted = across.map(
    ({ read, relativeGain }) =>
      (deg: number) =>
        relativeGain * read(deg),
  );
  return [highestOf(weighted, across), highestOf(down.map(tilted), down)];
}

export function farPatternOf(radiator: Radiator, shape: Shape): FarPattern {
  const { pattern } = radiator;
  const flat = cutEnvelopeOf(() => 1, [assumedBeam(360, UNSTEERED)]);
  const [horizontal, vertical] =
    pattern.type === 'measured'
      ? measuredCuts(pattern)
      : pattern.type === 'datasheet'
        ? datasheetCuts(radiator, pattern, shape)
        : [flat, flat];
  return { gain: ratioFromDb(pattern.gainDbi), horizontal, vertical };
}
