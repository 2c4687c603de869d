import { ratioFromDb } from '../units/physics.ts';

export const SAFETY_MARGIN = ratioFromDb(0.25);
export const NULLS = { widthInBeamwidths: 1.2, widestDeg: 24, highestFill: 0.35 };
export const FIT = {
  columnCurvature: 0.25,
  worstMisfit: 0.08,
  secondChoiceField: 0.91,
  endCap: 0.15,
  leastPositionTolerance: 0.1,
};
export const ASSUMED = {
  longest: 1.25,
  nullFillRad: 0.5,
  rowSpacings: [0.75, 0.92],
  columnSpacings: [0.5, 0.6],
};
export const INCOHERENT_SHARE = { rows: 0.06, columns: 0.02, boom: 0.025 };
export const AZIMUTH = { unformed: 0.02, columnWidth: 1, capRadius: 0.15 };
export const STEERED_LOBES = { rowSpacing: 0.7, reachDeg: 80 };
export const YAGI = { beamAllowance: 0.25, lobesLater: 1.4, mostDirectional: 0.95 };
export const BOUND = {
  halfGap: 0.25, endOn: 2,
  leak: 0.2,
  elementGain: 3.3,
  contact: 0.1,
  inset: 0.3,
  elementShare: 1.5,
};
export const DISH = {
  spillGain: 2,
  leastPeak: 4.9,
  columnWidth2: 0.32,
  beamWidth2: 0.16,
  rimDensity: 0.45,
  feedAhead: 0.3,
};
