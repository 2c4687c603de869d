import { degFromRad } from '../base/geometry.ts';
import { dishNotes, OFF_AXIS, regionsOf } from './dish-model.ts';
import { dishChart, dishPatternOf } from './dish-pattern.ts';
import { farFieldParts, farFieldTerm, pointDensity } from './far-field.ts';
import type { LineChart, Profile, Term } from './field-model.ts';
import { beamwidthsOf, sizeWarnings } from './shape.ts';
import type { Parts, Subject } from './subject.ts';

const NOTHING: Profile = { shaped: 0, even: 0 };

/** Equations 11 to 18 as they are written, steps included. Behind the dish, and far away, the pattern counts. */
function apertureParts(subject: Subject): Parts {
  const regions = regionsOf(subject);
  const { diameterM, surface, near, nearEndM, farStartM } = regions;
  const { gain, size, longestWavelengthM, floorGain } = subject;
  const pattern = dishPatternOf(subject);
  const profile = (offAxis: number, ahead: number): Profile => {
    const range = Math.hypot(offAxis, ahead);
    if (offAxis < diameterM / 2 && ahead < longestWavelengthM && ahead > -size.depthM)
      return { shaped: 0, even: surface };
    // Filings round the far field's start, and the value steps up there, so it is taken a hair early.
    if (ahead >= 0 && range < 0.999 * farStartM) {
      return { shaped: 0, even: near * Math.min(1, nearEndM / range) * (offAxis < diameterM ? 1 : OFF_AXIS) };
    }
    const [off, scale] = [Math.atan2(offAxis, ahead), pointDensity(gain, offAxis, ahead)];
    return { shaped: scale * pattern.shaped(off), even: scale * pattern.even(off) };
  };
  const chart = {
    ...dishChart(subject, 1.1 * Math.max(farStartM, diameterM + longestWavelengthM)),
    cliffs: true,
  };
  return { ...dishNotes(subject, regions), terms: [{ chart, profile, around: pattern.around, floorGain }] };
}

/** Equations 19 and 20 level with the antenna, out to where they meet the far-field formula, which holds elsewhere. */
function cylinderParts(subject: Subject): Parts {
  const { gain, size, horizontal, wavelengthM, floorGain } = subject;
  const { heightM } = size;
  const widthDeg = Math.min(360, beamwidthsOf(subject.radiator).acrossDeg);
  const crossoverM = (gain * widthDeg * heightM) / 720;
  const nearestM = Math.min(wavelengthM, heightM, crossoverM) / 10;
  const inside = (offAxis: number, up: number): boolean =>
    offAxis < crossoverM && Math.abs(up) <= heightM / 2;

  const far = farFieldTerm(subject);
  const chart: LineChart = {
    ...(far.chart as LineChart),
    focalM: heightM / 2,
    nearM: nearestM / 2,
    farM: Math.max(1.1 * crossoverM, 8 * heightM),
    rowsPerOctave: 8,
    columns: 1024,
    cliffs: true,
  };
  const cylinder: Term = {
    chart: { ...chart, rowsPerOctave: 16, columns: 512 },
    profile: (offAxis, up) =>
      inside(offAxis, up)
        ? { shaped: 180 / (widthDeg * Math.PI * Math.max(nearestM, offAxis) * heightM), even: 0 }
        : NOTHING,
    // The whole sector gets the full value; outside it the value follows the horizontal cut.
    around: (azimuth) => Math.min(1, 2 * horizontal.read(degFromRad(azimuth))),
    floorGain: 0,
  };
  const outside: Term = {
    chart,
    profile: (offAxis, up) => (inside(offAxis, up) ? NOTHING : far.profile(offAxis, up)),
    around: far.around,
    // A term's floor cannot be switched off inside the cylinder, so there it adds to it.
    floorGain,
  };
  return {
    terms: [cylinder, outside],
    isBound: () => false,
    method: `Bulletin 65's cylinder, ${Math.round(widthDeg)}° wide, out to ${Number(crossoverM.toPrecision(3))} m level with the antenna; the far-field formula elsewhere.`,
    warnings: sizeWarnings(subject.radiator, subject),
  };
}

/** OET Bulletin 65, edition 97-01. It has no near-field formula for a yagi. */
export function oet65Parts(subject: Subject): Parts {
  if (subject.kind === 'dish') return apertureParts(subject);
  return subject.kind === 'yagi' ? farFieldParts(subject) : cylinderParts(subject);
}
