import { boundOf, boundWeight, elementDensity, halfGapFor, capsuleOf, type Bound } from './bound.ts';
import type { AzimuthFactor } from './azimuth.ts';
import type { FieldModel, Term } from '../field-model.ts';
import { KINDS } from '../kinds/index.ts';
import type { AntennaParameters } from '../parameters.ts';
import { BOUND } from '../tuning.ts';

interface PanelBound extends Bound, Pick<FieldModel, 'isBound'>, Pick<Term, 'around'> {}

/** Numerical: a housing more than this many wavelengths wide gets a wider edge, for the table's rows to follow it. */
const WIDEST_STEEP = 5;
/** Chosen: beside the housing's ends, the distance from the axis is only this share of a table's range. */
const LEAST_OFF_AXIS = 0.8;

const beyond = (place: number, side: number): number => Math.max(0, Math.abs(place) - side / 2);

/**
 * The bound around an array `length` wavelengths long. A circle round a wide, flat housing would reach far in front
 * and behind, so there the circle covers only its depth, and the factor by azimuth rises over its wings.
 */
export function panelBoundOf(antenna: AntennaParameters, azimuth: AzimuthFactor, length: number): PanelBound {
  const { gain, kind, size, wavelengthM, longestWavelengthM } = antenna;
  const { widthM, depthM, heightM } = size;
  const whole = capsuleOf(size, 'vertical');
  // Chosen: a narrow housing's elements are well inside its corners, so a smaller circle than theirs holds them.
  const narrowM = Math.max((depthM + widthM) / 3, widthM / 2 - wavelengthM / 4, depthM / 2);
  const radiusM = Math.min(whole.radiusM, azimuth.varies ? depthM / 2 : narrowM);
  const share = Math.min(1, BOUND.elementShare / (length * azimuth.columns));
  // A whip's last element may end where the whip does. A box is flat at its ends, and its reflector outreaches its elements.
  const ends =
    KINDS[kind].housing === 'tube'
      ? { endOn: BOUND.endOn }
      : { endInsetM: radiusM + BOUND.inset * wavelengthM };
  const bound = boundOf({ ...whole, radiusM }, longestWavelengthM, { share, ...ends });
  const { nearM } = bound.coordinates(0);

  const gapAt = (x: number, y: number, z: number): number =>
    Math.sqrt(beyond(x, widthM) ** 2 + beyond(y, depthM) ** 2 + beyond(z, heightM) ** 2) / longestWavelengthM;
  /** The line source's own density a wavelength away, which the factor by azimuth multiplies. */
  const lineDensity = gain / (4 * Math.PI * (length * wavelengthM) ** 2);
  const steepness = Math.min(1, (WIDEST_STEEP * longestWavelengthM) / widthM);
  const clearM = (whole.radiusM + longestWavelengthM / steepness) / LEAST_OFF_AXIS;
  const halfGap = halfGapFor((steepness * widthM) / 2, longestWavelengthM);
  const insetM = (BOUND.inset * longestWavelengthM) / steepness;
  const { around, peak } = azimuth;

  const withWings = (azimuthRad: number, wantedM: number): number => {
    const rangeM = Math.max(wantedM, nearM);
    const estimate = around(azimuthRad, rangeM);
    if (rangeM >= clearM) return estimate;
    const xM = LEAST_OFF_AXIS * rangeM * Math.sin(azimuthRad);
    const yM = rangeM * Math.cos(azimuthRad);
    const gap = steepness * gapAt(xM, yM, 0);
    if (gap >= 1) return estimate;
    const range = rangeM / wavelengthM;
    const element = elementDensity(share, longestWavelengthM * Math.sqrt(BOUND.inset ** 2 + gap * gap));
    const stored =
      boundWeight(gap, halfGap) * (peak(range) + (element / lineDensity) * Math.sqrt(range * range + 1));
    // An element over a reflector has the pattern ((1 + cos α)/2)², at α from boresight as seen from the nearest part
    // of the back plate. Only where the horizontal cut is weak does it show that there is a reflector.
    const aheadM = yM + depthM / 2;
    const cosine = aheadM / Math.sqrt(aheadM * aheadM + beyond(xM, widthM) ** 2 + insetM * insetM);
    const shaded = (1 - ((1 + cosine) / 2) ** 2) * Math.max(0, 1 - estimate);
    return estimate + stored * (1 - shaded * (1 - BOUND.leak));
  };
  return {
    ...bound,
    around: azimuth.varies ? withWings : around,
    isBound: (x, y, z) => gapAt(x, y, z) < 1,
  };
}
