import { boundOf, boundWeight, elementDensity, housingOf, type Bound } from './bound.ts';
import type { Azimuth } from './azimuth.ts';
import type { FieldModel, Term } from '../field-model.ts';
import type { AntennaParameters } from '../parameters.ts';

interface PanelBound extends Bound, Pick<FieldModel, 'isBound'>, Pick<Term, 'around'> {}

/** How far inside its radome a panel's element is, in wavelengths. */
const INSET = 0.3;

const beyond = (place: number, side: number): number => Math.max(0, Math.abs(place) - side / 2);

/**
 * The bound around an array `length` wavelengths long. A circle round a wide, flat housing would reach far in front
 * and behind, so there the circle covers only its depth, and the factor by azimuth rises over its wings.
 */
export function panelBoundOf(antenna: AntennaParameters, azimuth: Azimuth, length: number): PanelBound {
  const { gain, size, wavelengthM, longestWavelengthM } = antenna;
  const { widthM, depthM, heightM } = size;
  const whole = housingOf(size, 'vertical');
  const radiusM = azimuth.varies
    ? depthM / 2
    : Math.max((depthM + widthM) / 3, widthM / 2 - wavelengthM / 4, depthM / 2);
  const share = Math.min(1, 1.5 / (length * azimuth.columns));
  const bound = boundOf({ ...whole, radiusM: Math.min(whole.radiusM, radiusM) }, longestWavelengthM, share);
  const { nearM } = bound.coordinates(0);

  const gapAt = (x: number, y: number, z: number): number =>
    Math.sqrt(beyond(x, widthM) ** 2 + beyond(y, depthM) ** 2 + beyond(z, heightM) ** 2) / longestWavelengthM;
  /** The line source's own density a wavelength away, which the factor by azimuth multiplies. */
  const lineDensity = gain / (4 * Math.PI * (length * wavelengthM) ** 2);
  // A very wide housing needs a wider edge, for the table's rows to follow it.
  const steepness = Math.min(1, (5 * longestWavelengthM) / widthM);
  const clearM = (whole.radiusM + longestWavelengthM / steepness) / 0.8;
  const { around, peak } = azimuth;

  const withWings = (azimuthRad: number, wantedM: number): number => {
    const rangeM = Math.max(wantedM, nearM);
    const estimate = around(azimuthRad, rangeM);
    if (rangeM >= clearM) return estimate;
    // Beside the housing's ends, a table's range is greater than the distance from the axis.
    const gap = steepness * gapAt(0.8 * rangeM * Math.sin(azimuthRad), rangeM * Math.cos(azimuthRad), 0);
    if (gap >= 1) return estimate;
    const range = rangeM / wavelengthM;
    const element = elementDensity(share, longestWavelengthM * Math.sqrt(INSET ** 2 + (gap / 2) ** 2));
    return estimate + boundWeight(gap) * (peak(range) + (element / lineDensity) * Math.sqrt(range ** 2 + 1));
  };
  return {
    ...bound,
    around: azimuth.varies ? withWings : around,
    isBound: (x, y, z) => gapAt(x, y, z) < 1,
  };
}
