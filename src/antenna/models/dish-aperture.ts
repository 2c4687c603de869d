/**
 * The wave that leaves a dish's aperture, as an envelope over how the feed may light it. By Young's picture of
 * diffraction it is a column of power that goes straight on, and a wave from the rim:
 *
 *   S = (√column + √rim)²
 *   column = S₀ · exp(−x² / (w₀² + w₁²/N²))
 *   rim = Sₑ · K² · (1/(x − 1) + 1/(x + 1))² / (4π²·N·x)
 *
 * Here a is the dish's radius, x the distance from the axis over a, and N = a²/λr the Fresnel number. S₀ is the density
 * on the axis and Sₑ that at the rim. The rim's two terms are its nearest and furthest points, taken in phase, and
 * K = (1 + cos θ)/2 is the obliquity factor. `test/antenna/dish.test.ts` holds this against the Fresnel integral.
 */
import type { AntennaParameters } from '../parameters.ts';
import { DISH } from '../tuning.ts';
import type { DishRegions } from './dish-regions.ts';

/** W/m² per watt, at a distance from the axis and along it. */
export interface DishAperture {
  /** The highest density that the axis can have at this range, whatever the far-field formula gives. */
  peak(rangeM: number): number;
  /** Given the density on the axis at that range. */
  wave(offAxisM: number, aheadM: number, onAxis: number): number;
}

/** Physics: a parabolic taper peaks at 0.19D²/λ on the axis, at this many times Bulletin 65's near-field value. */
const TAPER_PEAK = 1.6;
/**
 * Physics: at the edge of a shadow the rim's wave is half the field that lights it, which 1/(x − 1) gives at
 * x − 1 = 1/π√N. Far away, its two terms cannot be told from the main beam within about 0.55/N of the axis.
 */
const SHADOW_EDGE2 = { near: 1 / Math.PI ** 2, far: 0.3 };
/** Numerical: a table could not follow the sharper shadow of a higher Fresnel number. Capping it errs high. */
const HIGHEST_FRESNEL_NUMBER = 6;
/**
 * Chosen: behind the housing the wave falls by 1/e over this share of the radius. It still fills the bowl where the
 * position was given as the centre of the rim.
 */
const BACK_FADE = 0.35;

export function dishApertureOf(
  { size, longestWavelengthM: wavelengthM }: AntennaParameters,
  regions: DishRegions,
): DishAperture {
  const { diameterM, areaM2, efficiency, near, nearEndM } = regions;
  const radiusM = diameterM / 2;
  const halfDepthM = size.depthM / 2;
  const atRim = (DISH.rimDensity * Math.max(1, efficiency)) / areaM2;
  const backFadeM = Math.max(BACK_FADE * radiusM, wavelengthM / 2);
  return {
    // A steeper taper peaks higher, but sooner, so beyond D²/4λ its allowance falls as the bulletin's own value does.
    peak: (rangeM) => Math.max(TAPER_PEAK * near, (DISH.leastPeak / areaM2) * Math.min(1, nearEndM / rangeM)),
    wave(offAxisM, aheadM, onAxis) {
      // The aperture may be anywhere in the housing's depth. The further back, the wider its wave has spread.
      const forwardM = aheadM + halfDepthM;
      const x = offAxisM / radiusM;
      const pathM = Math.sqrt(offAxisM * offAxisM + forwardM * forwardM);
      const n = Math.min((radiusM * radiusM) / (wavelengthM * pathM), HIGHEST_FRESNEL_NUMBER);
      const columnField =
        Math.sqrt(onAxis) * Math.exp((-x * x) / (2 * (DISH.columnWidth2 + DISH.beamWidth2 / (n * n))));

      const outside2 = x > 1 ? (x - 1) * (x - 1) : 0;
      const nearest = 1 / Math.sqrt(outside2 + SHADOW_EDGE2.near / n + SHADOW_EDGE2.far / (n * n));
      const furthest = 1 / (x + 1 + 1 / n);
      const fromRim2 = outside2 * radiusM * radiusM + forwardM * forwardM;
      const obliquity =
        1 - (Math.sqrt(fromRim2) - forwardM) / (2 * Math.sqrt(fromRim2 + backFadeM * backFadeM));
      const rimField =
        (obliquity * (nearest + furthest) * Math.sqrt(atRim / (n * Math.max(1, x)))) / (2 * Math.PI);

      const density = Math.min(onAxis, (columnField + rimField) * (columnField + rimField));
      return forwardM > 0 ? density : density * Math.exp(-(forwardM * forwardM) / (backFadeM * backFadeM));
    },
  };
}
