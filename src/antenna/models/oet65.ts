import { degFromRad } from '../../geometry/vectors.ts';
import { dishNotes, dishRegionsOf } from './dish-regions.ts';
import { dishCoordinates, dishPatternOf } from '../pattern/dish-pattern.ts';
import { farFieldModel, farFieldTerm, pointDensity } from './far-field.ts';
import { MIN_RANGE_M, type FormulaRegion, type Term, type ModelParts } from '../field-model.ts';
import { beamwidthsOf, sizeWarnings } from '../shape.ts';
import { KINDS } from '../kinds/index.ts';
import type { AntennaParameters } from '../parameters.ts';

/** Standard: a point at least one diameter off the axis gets this share of the value on it. */
const OFF_AXIS = 0.01;

/** Equations 11 to 18 as they are written, steps included. Behind the dish, and far away, the pattern counts. */
function apertureModel(antenna: AntennaParameters): ModelParts {
  const regions = dishRegionsOf(antenna);
  const { diameterM, surface, near, nearEndM, farStartM } = regions;
  const { gain, size, longestWavelengthM, floorGain } = antenna;
  const pattern = dishPatternOf(antenna);
  // Numerical: each table reaches a tenth past its region.
  const farM = 1.1 * Math.max(farStartM, diameterM + size.depthM + longestWavelengthM);
  const level = (region: FormulaRegion, density: (rangeM: number) => number): Term => ({
    coordinates: { ...dishCoordinates(antenna, farM), coreRad: 1, columnsPerOctave: 16 },
    profile: (offAxis, ahead) => ({ directional: 0, omnidirectional: density(Math.hypot(offAxis, ahead)) }),
    around: () => 1,
    floorGain,
    region,
  });
  const onAxis = (rangeM: number): number => near * Math.min(1, nearEndM / rangeM);
  // Filings round the far field's start, and the value steps up there, so it is taken a hair early.
  const inFront = { offAxisM: Infinity, alongM: { from: 0, to: Infinity }, rangeM: 0.999 * farStartM };
  const alongM = { from: -size.depthM, to: longestWavelengthM };
  const beyond: Term = {
    coordinates: dishCoordinates(antenna, MIN_RANGE_M),
    profile(offAxis, ahead) {
      const [off, scale] = [Math.atan2(offAxis, ahead), pointDensity(gain, offAxis, ahead)];
      return {
        directional: scale * pattern.directional(off),
        omnidirectional: scale * pattern.omnidirectional(off),
      };
    },
    around: pattern.around,
    floorGain,
  };
  const terms = [
    level({ offAxisM: diameterM / 2, alongM, rangeM: Infinity }, () => surface),
    level({ ...inFront, offAxisM: diameterM }, onAxis),
    level(inFront, (rangeM) => OFF_AXIS * onAxis(rangeM)),
    beyond,
  ];
  return { ...dishNotes(antenna, regions, "Bulletin 65's aperture regions"), terms };
}

/**
 * Equations 19 and 20, S = (180/θ)·P/πRh, level with the antenna and out to R = Gθh/720, where they meet the far-field
 * formula. That holds elsewhere.
 */
function cylinderModel(antenna: AntennaParameters): ModelParts {
  const { gain, size, horizontal, wavelengthM, floorGain } = antenna;
  const { heightM } = size;
  const widthDeg = Math.min(360, beamwidthsOf(antenna.radiator).horizontalDeg);
  const crossoverM = (gain * widthDeg * heightM) / 720;
  // Chosen: the formula has no value on the axis, so it is held inside a tenth of the smallest length.
  const nearestM = Math.min(wavelengthM, heightM, crossoverM) / 10;
  const far = farFieldTerm(antenna);
  const cylinder: Term = {
    coordinates: {
      ...far.coordinates,
      shape: 'line',
      focalM: heightM / 2,
      nearM: nearestM / 2,
      farM: 1.1 * (crossoverM + heightM),
      rowsPerOctave: 16,
      columns: 512,
    },
    profile: (offAxis) => ({
      directional: 180 / (widthDeg * Math.PI * Math.max(nearestM, offAxis) * heightM),
      omnidirectional: 0,
    }),
    // The whole sector gets the full value; outside it the value follows the horizontal cut.
    around: (azimuth) => Math.min(1, 2 * horizontal.read(degFromRad(azimuth))),
    floorGain,
    region: { offAxisM: crossoverM, alongM: { from: -heightM / 2, to: heightM / 2 }, rangeM: Infinity },
  };
  return {
    terms: [cylinder, far],
    isBound: () => false,
    method: `Bulletin 65's cylinder, ${Math.round(widthDeg)}° wide, out to ${Number(crossoverM.toPrecision(3))} m level with the antenna; the far-field formula elsewhere.`,
    warnings: sizeWarnings(antenna.radiator, antenna),
  };
}

/** OET Bulletin 65, edition 97-01. It has no near-field formula for a yagi. */
export function oet65Model(antenna: AntennaParameters): ModelParts {
  const { aperture } = KINDS[antenna.kind];
  if (aperture === 'circular') return apertureModel(antenna);
  return aperture === 'end-fire' ? farFieldModel(antenna) : cylinderModel(antenna);
}
