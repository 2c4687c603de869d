import { radFromDeg } from '../../geometry/vectors.ts';
import { ratioFromDb } from '../../units/physics.ts';
import { smoothStep } from '../blend.ts';
import { NULLS, SAFETY_MARGIN } from '../tuning.ts';
import { isRear, type FarPattern, type CutEnvelope } from './far-pattern.ts';
import { filled, mapCut, valueAt, sampleCut, rounded, type SampledCut } from './sampled-cut.ts';

/** A smooth pattern that is nowhere below the two cuts: `(total − omnidirectional) × around + omnidirectional`, relative to the gain. */
export interface PatternEnvelope {
  /** By angle below the horizon, with the margin in them. */
  total: SampledCut;
  omnidirectional: SampledCut;
  /** By azimuth. */
  around: SampledCut;
  /** More to add behind, where the rear half of the vertical cut is too strong to spread all round. */
  rear?: { extra: SampledCut; towardsDeg: number };
}

/** Numerical: rounding takes no more than this off the tip of a lobe, which is well within the margin. */
const LEAST_ROUNDED = ratioFromDb(-0.08);

/**
 * Nulls move with frequency, mounting and range, so none is relied on. Rounding lowers a lobe's tip a little, but
 * never by more than the margin.
 */
export function smoothCutOf({ read, narrowestDeg }: CutEnvelope): SampledCut {
  const raw = sampleCut(read, narrowestDeg);
  const closed = filled(raw, Math.min(NULLS.widthInBeamwidths * narrowestDeg, NULLS.widestDeg));
  for (let i = 0; i < raw.length; i++) closed[i] = Math.max(raw[i], Math.min(closed[i], NULLS.highestFill));
  const smooth = rounded(closed, Math.min(narrowestDeg / 20, 1));
  return smooth.map((value, i) => Math.max(value, LEAST_ROUNDED * raw[i]));
}

/** Chosen: the share of the field that ignores azimuth is sin⁴ of the elevation, and so all of it at the poles. */
export const poleShare = (sine: number): number => (sine * sine) ** 2;

/** Chosen: an omnidirectional part above this share of the main beam would lift that beam's flanks out of their margin. */
const MOST_OMNIDIRECTIONAL_IN_BEAM = 0.04;

/**
 * `poleShare` far away, where the front half of the vertical cut is at `ahead`. A very broad beam keeps its flanks until
 * it is nearly at the pole: there the horizontal cut is as low as 1/2 over `ahead`, and an omnidirectional part would lift it.
 */
function farPoleShare(deg: number, ahead: number): number {
  const sine = Math.abs(Math.sin(radFromDeg(deg)));
  const inBeam = Math.min(poleShare(sine), MOST_OMNIDIRECTIONAL_IN_BEAM / Math.max(1e-9, 2 * ahead - 1));
  // Chosen: "nearly" is from 70°.
  return inBeam + smoothStep(sine, Math.sin(radFromDeg(70)), 0.9999) * (poleShare(sine) - inBeam);
}

/** The two cuts with their nulls filled, made continuous at the poles, and raised to cover the rear half. */
export function patternEnvelopeOf({ horizontal, vertical }: FarPattern): PatternEnvelope {
  const around = smoothCutOf(horizontal);

  // The vertical cut passes through boresight or, where that is not in the beam, through the peak.
  const [{ peakDeg }] = horizontal.beams;
  const opposite = valueAt(around, peakDeg + 180);
  const sideways = opposite > 0.5 && valueAt(around, 0) < 0.5;
  const back = Math.min(1, sideways ? opposite : Math.min(opposite, valueAt(around, 180)));

  const cut = smoothCutOf(vertical).map((value) => SAFETY_MARGIN * value);
  const [front, rear] = [false, true].map((half) =>
    mapCut(cut, (value, deg) => (isRear(deg) === half ? value : valueAt(cut, 180 - deg))),
  );
  const atPoles = mapCut(front, (ahead, deg) => farPoleShare(deg, ahead) * ahead);
  /** What the front half, times the back lobe, leaves of the rear half. */
  const missing = rear.map((behind, i) => Math.max(0, behind - atPoles[i] - (front[i] - atPoles[i]) * back));

  const spreadAllRound = missing.map((value) => value / Math.max(1e-3, 1 - back));
  // The rear half is spread all round unless that would show in the main beam. Then it gets a term of its own.
  // Chosen: the main beam is where the cut is above 0.3, about −5 dB.
  const harmless = front.every(
    (ahead, i) =>
      ahead < 0.3 || Math.min(spreadAllRound[i], 2 * missing[i]) < MOST_OMNIDIRECTIONAL_IN_BEAM * ahead,
  );
  if (!harmless)
    return {
      total: front,
      omnidirectional: atPoles,
      around,
      rear: { extra: missing, towardsDeg: sideways ? peakDeg + 180 : 180 },
    };
  const total = front.map((ahead, i) => Math.max(ahead, rear[i]));
  return {
    total,
    omnidirectional: total.map((all, i) =>
      Math.min(all, Math.max(rear[i], atPoles[i]), atPoles[i] + spreadAllRound[i]),
    ),
    around,
  };
}
