import { clamp, middleOf, signedDeg, type Range } from '../geometry/vectors.ts';
import { ratioFromDb } from '../units/physics.ts';
import { mainBeamOf, readerOf, type Beam, type CutReader } from './cut.ts';
import type { Datasheet, Measured } from './pattern.ts';
import type { Radiator } from './radiator.ts';
import { arrayEnvelope, dishEnvelope, sectorEnvelope } from './reference-patterns.ts';
import { mapped, ringAt, ringOf, swept } from './ring.ts';
import { beamwidthsOf, wavelengthOf, type Shape } from './shape.ts';

/** One beam, as seen in one cut. */
export interface Lobe extends Beam {
  /** Its gain over the antenna's. */
  level: number;
  /** Where its peak can point. */
  steerDeg: Range;
  /** Its own cut, where it was measured. */
  read?: CutReader;
}

/** One cut: the envelope over all beams, tilts and scan angles, and the beams behind it. */
export interface Plane {
  read: CutReader;
  lobes: Lobe[];
  narrowestDeg: number;
}

/** The far field, whatever form the user gave it in. */
export interface FarPattern {
  gain: number;
  horizontal: Plane;
  vertical: Plane;
}

/** Taken where a datasheet gives none. Real panels mostly do better. */
const FRONT_TO_BACK_DB = { yagi: 12, other: 20 };
/** An end-fire array's first side lobes are higher than a broadside one's. */
const YAGI_LOBE_DB = 8;
/** Below this width a horizontal beam comes from an array of columns, and has side lobes. */
export const COLUMNS_BELOW_DEG = 45;

const LEVEL: Range = { from: 0, to: 0 };
const beyond = (deg: number, { from, to }: Range): number => Math.max(0, from - deg, deg - to);
export const isRear = (deg: number): boolean => Math.abs(signedDeg(deg)) > 90;

const planeOf = (read: CutReader, lobes: Lobe[]): Plane => ({
  read,
  lobes,
  narrowestDeg: Math.min(...lobes.map(({ widthDeg }) => widthDeg)),
});

const lobeOf = (widthDeg: number, steerDeg: Range): Lobe => ({
  level: 1,
  widthDeg,
  peakDeg: middleOf(steerDeg),
  steerDeg,
});

function datasheetPlanes(radiator: Radiator, pattern: Datasheet, { kind, size }: Shape): [Plane, Plane] {
  const { acrossDeg, downDeg } = beamwidthsOf(radiator);
  const { electricalTiltDeg: tilt, verticalScanDeg: scan, horizontalScanDeg: pan = LEVEL } = pattern;
  // A datasheet may state the scan about the tilted beam or about the horizon: both are covered.
  const tilts = scan
    ? { from: scan.from + Math.min(0, tilt.from), to: scan.to + Math.max(0, tilt.to) }
    : tilt;
  const back = ratioFromDb(-(pattern.frontToBackDb ?? FRONT_TO_BACK_DB[kind === 'yagi' ? 'yagi' : 'other']));
  const dish = (widthDeg: number): CutReader =>
    dishEnvelope(
      pattern.gainDbi,
      size.heightM / wavelengthOf(radiator),
      middleOf(radiator.frequencyMHz),
      widthDeg,
    );
  const lobeDb = kind === 'yagi' ? YAGI_LOBE_DB : undefined;
  const [dishAcross, dishDown] = [dish(acrossDeg), dish(downDeg)];

  const horizontal: CutReader = (deg) => {
    if (acrossDeg >= 360) return 1;
    const signed = signedDeg(deg);
    const off = Math.min(beyond(signed - 360, pan), beyond(signed, pan), beyond(signed + 360, pan));
    if (kind === 'dish') return Math.max(dishAcross(off), pattern.frontToBackDb === undefined ? 0 : back);
    const smooth = Math.max(back, sectorEnvelope(off, acrossDeg));
    if (acrossDeg >= COLUMNS_BELOW_DEG && kind !== 'yagi') return smooth;
    // Side lobes give way to the back lobe behind the aperture.
    const fade = ratioFromDb(-0.4 * Math.max(0, Math.abs(signed) - 90));
    return Math.max(smooth, fade * arrayEnvelope(off, acrossDeg, lobeDb));
  };
  const front: CutReader = (deg) => {
    if (downDeg >= 360) return 1;
    return kind === 'dish'
      ? dishDown(beyond(deg, tilts))
      : arrayEnvelope(beyond(deg, tilts), downDeg, lobeDb);
  };
  const behind = horizontal(180);
  const vertical: CutReader = (deg) =>
    isRear(deg) ? front(signedDeg(180 - deg)) * behind : front(signedDeg(deg));
  return [planeOf(horizontal, [lobeOf(acrossDeg, pan)]), planeOf(vertical, [lobeOf(downDeg, tilts)])];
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
function tilted({ read, peakDeg, widthDeg, steerDeg }: Required<Lobe>): CutReader {
  const [from, to] = [steerDeg.from - peakDeg, steerDeg.to - peakDeg];
  if (from === to) return read;
  const ring = ringOf(read, widthDeg);
  const [front, rear] = [swept(ring, from, to), swept(ring, -to, -from)];
  const both = mapped(ring, (_, deg) => ringAt(isRear(deg) ? rear : front, deg));
  return (deg) => ringAt(both, deg);
}

function envelopeOf(readers: CutReader[], lobes: Lobe[]): Plane {
  const plane = planeOf(readers[0], lobes);
  if (readers.length === 1) return plane;
  const ring = ringOf(
    (deg) => readers.reduce((most, read) => Math.max(most, read(deg)), 0),
    plane.narrowestDeg,
  );
  return { ...plane, read: (deg) => ringAt(ring, deg) };
}

/** Only the horizontal envelope is weighted by each beam's gain, so the product is below no beam. */
function measuredPlanes({ beams, gainDbi, electricalTiltDeg }: Measured): [Plane, Plane] {
  const levels = beams.map((beam) => ratioFromDb(beam.gainDbi - gainDbi));
  const across = beams.map(({ horizontal }, i) => {
    const beam = mainBeamOf(horizontal);
    return {
      ...beam,
      level: levels[i],
      steerDeg: { from: beam.peakDeg, to: beam.peakDeg },
      read: readerOf(horizontal),
    };
  });
  const found = beams.map(({ vertical }) => mainBeamOf(vertical, 90));
  const peaks = found.map(({ peakDeg }) => peakDeg);
  const down = found.map((beam, i) => ({
    ...beam,
    level: levels[i],
    steerDeg: tiltsOf(beam.peakDeg, peaks, electricalTiltDeg),
    read: readerOf(beams[i].vertical),
  }));
  const weighted = across.map(
    ({ read, level }) =>
      (deg: number) =>
        level * read(deg),
  );
  return [envelopeOf(weighted, across), envelopeOf(down.map(tilted), down)];
}

export function farPatternOf(radiator: Radiator, shape: Shape): FarPattern {
  const { pattern } = radiator;
  const flat = planeOf(() => 1, [lobeOf(360, LEVEL)]);
  const [horizontal, vertical] =
    pattern.type === 'measured'
      ? measuredPlanes(pattern)
      : pattern.type === 'datasheet'
        ? datasheetPlanes(radiator, pattern, shape)
        : [flat, flat];
  return { gain: ratioFromDb(pattern.gainDbi), horizontal, vertical };
}
