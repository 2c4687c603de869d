import { clamp, radFromDeg } from '../base/geometry.ts';
import { ratioFromDb } from '../units/physics.ts';
import { isRear, type FarPattern, type Plane } from './far-pattern.ts';
import { filled, mapped, ringAt, ringOf, rounded, type Ring } from './ring.ts';

/** How far above its pattern `auto` stays in the far field. */
export const FAR_MARGIN = ratioFromDb(0.25);

/** A smooth pattern that is nowhere below the two cuts: `(total − even) × around + even`, relative to the gain. */
export interface Envelope {
  /** By angle below the horizon, with the margin in them. */
  total: Ring;
  even: Ring;
  /** By azimuth. */
  around: Ring;
}

const WIDEST_NULL_DEG = 24;

/**
 * Nulls move with frequency, mounting and range, so none is relied on. Rounding lowers a lobe's tip a little, but
 * never by more than the margin.
 */
export function smoothCutOf({ read, narrowestDeg }: Plane): Ring {
  const raw = ringOf(read, narrowestDeg);
  const smooth = rounded(
    filled(raw, Math.min(1.2 * narrowestDeg, WIDEST_NULL_DEG)),
    Math.min(narrowestDeg / 20, 1),
  );
  return smooth.map((value, i) => Math.max(value, (raw[i] / Math.sqrt(FAR_MARGIN)) * 1.002));
}

/** 0 up to `from`, 1 from `to`, and smooth between on a log scale. */
export function handover(value: number, from: number, to: number): number {
  if (value <= from) return 0;
  if (value >= to) return 1;
  const t = Math.log(value / from) / Math.log(to / from);
  return t * t * (3 - 2 * t);
}

/** The share of the field that ignores azimuth, by the sine of the elevation: all of it at the poles. */
export const poleShare = (sine: number): number => (sine * sine) ** 2;

export function envelopeOf({ horizontal, vertical }: FarPattern): Envelope {
  const around = smoothCutOf(horizontal);

  // The vertical cut passes through boresight or, where that is not in the beam, through the peak.
  const opposite = ringAt(around, horizontal.lobes[0].peakDeg + 180);
  const sideways = opposite > 0.5 && ringAt(around, 0) < 0.5;
  const back = clamp(sideways ? opposite : Math.min(opposite, ringAt(around, 180)), 1e-6, 1);

  const cut = smoothCutOf(vertical).map((value) => FAR_MARGIN * value);
  const front = mapped(cut, (value, deg) => (isRear(deg) ? ringAt(cut, 180 - deg) : value));
  const rear = mapped(cut, (value, deg) => (isRear(deg) ? value : ringAt(cut, 180 - deg)));
  // The even part makes up what the front half times the back lobe leaves of the rear half.
  const even = mapped(rear, (behind, deg) => {
    const ahead = ringAt(front, deg);
    const missing = Math.min(behind, (behind - ahead * back) / Math.max(0.5, 1 - back));
    return Math.max(missing, poleShare(Math.sin(radFromDeg(deg))) * Math.max(ahead, behind));
  });
  const total = mapped(front, (ahead, deg) => Math.max(ahead, ringAt(rear, deg)));
  return { total, even, around };
}
