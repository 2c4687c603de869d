import type { LineCoordinates, Term } from '../field-model.ts';
import type { Shape } from '../shape.ts';
import { BOUND } from '../tuning.ts';

/** A housing, as all points within `radiusM` of a stretch of its axis. */
interface Capsule {
  halfLengthM: number;
  radiusM: number;
}

/** What is known of the elements inside a housing. */
interface Elements {
  /** The most of the power that one can carry. */
  share: number;
  /** How far short of the housing's ends the line of elements stops. */
  endInsetM?: number;
  /** A distance past the end of that line counts this many times, for elements that are weak end-on. */
  endOn?: number;
}

export const capsuleOf = (
  { heightM, widthM, depthM }: Shape['size'],
  axis: LineCoordinates['axis'],
): Capsule =>
  axis === 'vertical'
    ? { halfLengthM: heightM / 2, radiusM: Math.hypot(widthM, depthM) / 2 }
    : { halfLengthM: depthM / 2, radiusM: Math.hypot(widthM, heightM) / 2 };

/** The region within a wavelength of a housing, where stored energy and unknown detail rule out an estimate. */
export interface Bound {
  covers(offAxisM: number, alongM: number): boolean;
  /** W/m² per watt to add at every azimuth, given the estimate in the strongest one. It fades to 0 at the edge. */
  extra(offAxisM: number, alongM: number, estimate: number): number;
  /** Coordinates for this housing, out to where the model has settled. */
  coordinates(settledM: number): Pick<LineCoordinates, 'shape' | 'focalM' | 'nearM' | 'farM'>;
  /** The profile, held deep inside the housing just as a table with those coordinates holds it. */
  held(profile: Term['profile']): Term['profile'];
}

/**
 * Numerical: a table could not follow a bound that halves in less than this share of the housing's radius, nor a
 * zone's 0.1 m cells one that halves in less than this distance.
 */
const SHORTEST_FADE = { ofRadius: 0.4, metres: 0.08 };

/** W/m² per watt at this distance from one element that carries `share` of the power. */
export const elementDensity = (share: number, distanceM: number): number =>
  (share * BOUND.elementGain) / (4 * Math.PI * distanceM ** 2);

/**
 * How much of a bound applies g wavelengths from the housing: (1 − g²)² / (1 + (g/g₀)²). The first factor ends it at one
 * wavelength. The second turns an element's 1/d² into the 1/d⁴ of its stored field, which is what the estimate lacks.
 */
export function boundWeight(gap: number, halfGap: number): number {
  if (gap <= 0) return 1;
  return gap < 1 ? (1 - gap * gap) ** 2 / (1 + (gap / halfGap) ** 2) : 0;
}

/** g₀ for a housing that reaches this far from its axis. */
export const halfGapFor = (radiusM: number, wavelengthM: number): number =>
  Math.max(BOUND.halfGap, Math.max(SHORTEST_FADE.ofRadius * radiusM, SHORTEST_FADE.metres) / wavelengthM);

/**
 * With d the distance from the nearest place where an element could be, and Gₑ its gain:
 *
 *   extra = boundWeight · (S + share·Gₑ/4πd²)
 *
 * S is the estimate in the strongest azimuth, so on the housing the estimate is at least doubled.
 */
export function boundOf(
  { halfLengthM, radiusM }: Capsule,
  wavelengthM: number,
  { share, endInsetM = 0, endOn = 1 }: Elements,
): Bound {
  const core = radiusM + BOUND.contact * wavelengthM;
  const lastElementM = Math.max(0, halfLengthM - endInsetM);
  // Numerical: the table starts well inside the core, where the bound has levelled off.
  const [focalM, nearM] = [halfLengthM, Math.min(0.6 * core, halfLengthM)];
  const halfGap = halfGapFor(radiusM, wavelengthM);
  const core4 = core ** 4;
  const innermostM = Math.hypot(nearM, focalM);
  const edge2 = (radiusM + wavelengthM) ** 2;
  return {
    covers: (offAxis, along) => offAxis ** 2 + Math.max(0, Math.abs(along) - halfLengthM) ** 2 < edge2,
    extra(offAxis, along, estimate) {
      const past = Math.max(0, Math.abs(along) - lastElementM);
      const distance2 = offAxis * offAxis + past * past;
      if (distance2 >= edge2) return 0;
      const gap = (Math.sqrt(distance2) - radiusM) / wavelengthM;
      // ⁴√(ρ⁴ + core⁴) is the distance from the axis, rounded off so that it never comes inside the core.
      const weighted2 = offAxis * offAxis + endOn * endOn * past * past;
      const toElement = Math.sqrt(Math.sqrt(weighted2 * weighted2 + core4)) - radiusM;
      return boundWeight(gap, halfGap) * (estimate + elementDensity(share, toElement));
    },
    coordinates: (settledM) => ({
      shape: 'line',
      focalM,
      nearM,
      farM: Math.max(settledM, 16 * focalM, radiusM + 2 * wavelengthM),
    }),
    held: (profile) => (offAxis, along) => {
      if (offAxis >= nearM) return profile(offAxis, along);
      const mean =
        (Math.sqrt(offAxis ** 2 + (along - focalM) ** 2) + Math.sqrt(offAxis ** 2 + (along + focalM) ** 2)) /
        2;
      const scale = innermostM / mean;
      if (scale <= 1) return profile(offAxis, along);
      const { directional, omnidirectional } = profile(
        nearM * Math.sqrt(Math.max(0, 1 - (along / mean) ** 2)),
        along * scale,
      );
      return { directional: directional * scale * scale, omnidirectional: omnidirectional * scale * scale };
    },
  };
}
