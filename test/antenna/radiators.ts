import { densityPerWatt } from '../../src/antenna/evaluate.ts';

export const only = (value) => ({ from: value, to: value });
export const db = (ratio) => 10 * Math.log10(ratio);
const rad = (deg) => (deg * Math.PI) / 180;

export const datasheet = (gainDbi, horizontalBeamwidthDeg, verticalBeamwidthDeg, more = {}) => ({
  type: 'datasheet',
  gainDbi,
  horizontalBeamwidthDeg,
  verticalBeamwidthDeg,
  electricalTiltDeg: only(0),
  ...more,
});

/** A file's pattern from two functions of the angle, −180 to 180, that give loss in dB. */
export function patternOf(gainDbi, horizontal, vertical) {
  const anglesDeg = Array.from({ length: 360 }, (_, deg) => deg);
  const cut = (loss) => ({ anglesDeg, lossDb: anglesDeg.map((deg) => loss(deg > 180 ? deg - 360 : deg)) });
  return {
    name: 'test',
    format: 'test',
    frequencyMHz: null,
    gainDbi,
    horizontal: cut(horizontal),
    vertical: cut(vertical),
  };
}

export const measured = (beams, more = {}) => ({
  type: 'measured',
  gainDbi: Math.max(...beams.map(({ gainDbi }) => gainDbi)),
  beams,
  ...more,
});

export const lobeLoss =
  (widthDeg, peakDeg = 0, floorDb = 25) =>
  (deg) =>
    Math.min(floorDb, 12 * ((deg - peakDeg) / widthDeg) ** 2);

/** Uniform short dipoles, by the textbook's closed form, 25 dB down behind. */
export const arrayLoss =
  (count, spacing, tiltDeg = 0) =>
  (deg) => {
    const half = Math.PI * spacing * (Math.sin(rad(deg)) - Math.sin(rad(tiltDeg)));
    const factor = Math.abs(Math.sin(half)) < 1e-9 ? 1 : Math.sin(count * half) / (count * Math.sin(half));
    const field = (factor * Math.cos(rad(deg))) / Math.cos(rad(tiltDeg));
    return Math.max(0, -db(field ** 2 + 1e-6)) + (Math.abs(deg) > 90 ? 25 : 0);
  };

export const radiator = (pattern, mhz, more = {}) => ({
  model: 'auto',
  size: {},
  frequencyMHz: only(mhz),
  pattern,
  ...more,
});

/** W/m² per watt, by azimuth and angle below the horizon. */
export const densityAt = (model, azimuthDeg, downDeg, metres) =>
  densityPerWatt(
    model,
    metres * Math.sin(rad(azimuthDeg)) * Math.cos(rad(downDeg)),
    metres * Math.cos(rad(azimuthDeg)) * Math.cos(rad(downDeg)),
    -metres * Math.sin(rad(downDeg)),
  );

/** The gain that the far-field formula would need to give that density. */
export const dbiAt = (model, azimuthDeg, downDeg, metres = 5000) =>
  db(densityAt(model, azimuthDeg, downDeg, metres) * 4 * Math.PI * metres ** 2);

export const steps = (from, to, step) =>
  Array.from({ length: Math.floor((to - from) / step + 1e-9) + 1 }, (_, i) => from + i * step);

export const filePanel = patternOf(17, lobeLoss(65), arrayLoss(10, 0.8, 5));
export const housing = { heightM: 1.4, widthM: 0.3, depthM: 0.12 };
export const scan = { horizontalScanDeg: { from: -55, to: 55 }, verticalScanDeg: { from: -3, to: 12 } };
export const planar = { size: { heightM: 0.7, widthM: 0.36, depthM: 0.15 } };
