import { clamp, radFromDeg } from '../base/geometry.ts';
import { ratioFromDb } from '../units/physics.ts';
import { isRear, type FarPattern, type Plane } from './far-pattern.ts';
import { filled, mapped, ringAt, ringOf, rounded, type Ring } from './ring.ts';

/** How far above its pattern `auto` stays in the far field. */
export const FAR_MARGIN = ratioFromDb(0.2);

/** A smooth pattern that is nowhere below the two cuts: `(total − even) × around + even`, relative to the gain. */
export interface Envelope {
  /** By angle below the horizon, with the margin in them. */
  total: Ring;
  even: Ring;
  /** By azimuth. */
  around: Ring;
}

/** Nulls move with frequency, mounting and range, so none is relied on. */
function smoothed(ring: Ring, { narrowestDeg }: Plane, widestNullDeg: number): Ring {
  return rounded(filled(ring, Math.min(1.2 * narrowestDeg, widestNullDeg)), Math.min(narrowestDeg / 20, 1));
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
  const across = ringOf(horizontal.read, horizontal.narrowestDeg);
  const around = mapped(smoothed(across, horizontal, 30), (value, deg) =>
    Math.max(value, ringAt(across, deg)),
  );

  // The vertical cut passes through boresight or, where that is not in the beam, through the peak.
  const opposite = ringAt(around, horizontal.lobes[0].peakDeg + 180);
  const sideways = opposite > 0.5 && ringAt(around, 0) < 0.5;
  const back = clamp(sideways ? opposite : Math.min(opposite, ringAt(around, 180)), 1e-6, 1);

  const raw = ringOf(vertical.read, vertical.narrowestDeg);
  const cut = mapped(smoothed(raw, vertical, 20), (value, deg) =>
    Math.max(FAR_MARGIN * value, ringAt(raw, deg)),
  );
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
