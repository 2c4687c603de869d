import { clamp, degFromRad, radFromDeg } from '../../geometry/vectors.ts';
import type { CutReader } from '../cut.ts';
import { smoothStep } from '../blend.ts';
import { type PatternEnvelope } from '../pattern/envelope.ts';
import { COLUMNS_BELOW_DEG } from '../pattern/far-pattern.ts';
import { MIN_RANGE_M, type Term } from '../field-model.ts';
import { valueAt, rounded, swept, type SampledCut } from '../pattern/sampled-cut.ts';
import { stepsAcross } from '../steps.ts';
import type { AntennaParameters } from '../parameters.ts';
import { STEERED_LOBES } from '../tuning.ts';
import { WIDEST_SCAN_DEG } from './azimuth.ts';

/** Chosen: a beam is taken as (1 − (x/0.9)²)² at x beamwidths from its peak, a little narrower than a real one. */
const FIRST_NULL = 0.9;
/** Chosen: side lobes fade in across a uniform array's first null, at L·|v − v₀| = 1. */
const PAST_FIRST_NULL = { from: 0.8, to: 1.4 };
/** Chosen: the cut starts to miss a lobe once that has drifted this many beamwidths from it. */
const DRIFTED = { from: 0.05, to: 0.3 };
/** Numerical: the most aims that are tried across a scan range. */
const MOST_AIMS = 24;
/** Numerical: samples of the side lobes, from straight up to straight down. */
const LOBE_STEPS = 512;

/** A pattern, by the sine of the angle below the horizon and by azimuth, that opens out from the antenna's whole height. */
function lobeTerm(
  lobes: Term['lobes'],
  { gain, size }: AntennaParameters,
  vertical: (sine: number) => number,
  horizontal: CutReader,
): Term {
  const focalM = size.heightM / 2;
  return {
    coordinates: {
      shape: 'line',
      axis: 'vertical',
      focalM,
      nearM: size.heightM,
      farM: size.heightM,
      rowsPerOctave: 2,
      columns: 2048,
      azimuthColumns: 1024,
      azimuthVaries: false,
    },
    profile(offAxis, up) {
      const mean = Math.max(
        MIN_RANGE_M,
        (Math.sqrt(offAxis ** 2 + (up - focalM) ** 2) + Math.sqrt(offAxis ** 2 + (up + focalM) ** 2)) / 2,
      );
      return {
        directional: (gain * vertical(clamp(-up / mean, -1, 1))) / (4 * Math.PI * mean * mean),
        omnidirectional: 0,
      };
    },
    around: (azimuth) => horizontal(degFromRad(azimuth)),
    floorGain: 0,
    lobes,
  };
}

/** The cut spread from its outermost beam on each side to the last direction that the beam's side lobes reach. */
function sectorOf(cut: SampledCut, azimuthsDeg: number[]): SampledCut {
  const [left, right] = [Math.min(...azimuthsDeg), Math.max(...azimuthsDeg)];
  return rounded(
    swept(cut, left < 0 ? -STEERED_LOBES.reachDeg - left : 0, right > 0 ? STEERED_LOBES.reachDeg - right : 0),
    1,
  );
}

/**
 * The vertical side lobes of narrow beams that are steered to one side, at their highest over every beam and scan angle.
 * They lie on a cone about the array's horizontal axis, so they curve away from the vertical cut, which misses them.
 */
export function steeredLobeTerms(
  antenna: AntennaParameters,
  { around: cut, total }: PatternEnvelope,
  length: number,
): Term[] {
  const { horizontal, vertical } = antenna;
  const beams = horizontal.beams.flatMap(({ steerDeg, widthDeg, relativeGain }) =>
    stepsAcross(steerDeg, widthDeg, MOST_AIMS)
      .filter(
        (deg) =>
          widthDeg < COLUMNS_BELOW_DEG && Math.abs(deg) >= widthDeg / 2 && Math.abs(deg) <= WIDEST_SCAN_DEG,
      )
      .map((deg) => ({ deg, sine: Math.sin(radFromDeg(Math.abs(deg))), widthDeg, relativeGain })),
  );
  if (beams.length === 0) return [];
  const tiltsDeg = vertical.beams.flatMap(({ steerDeg, widthDeg }) =>
    stepsAcross(steerDeg, widthDeg / 4, MOST_AIMS),
  );
  const tilts = [...new Set(tiltsDeg)].map((deg) => Math.sin(radFromDeg(deg)));
  const strongest = Math.max(...beams.map(({ relativeGain }) => relativeGain));

  const { rowSpacing } = STEERED_LOBES;
  /**
   * With v the sine of the angle below the horizon, a uniform array of N rows, d apart and tilted to v₀, has side
   * lobes of cos²θ / (1 + (N·sin(πd(v − v₀)))²). They count from the first null, L·|v − v₀| ≈ 1, and once the cone
   * has drifted a good part of a beamwidth from the vertical cut.
   */
  const lobesAt = (down: number): number => {
    const cosine2 = Math.max(0, 1 - down * down);
    let most = 0;
    for (const tilt of tilts) {
      const lobe =
        (cosine2 * smoothStep(length * Math.abs(down - tilt), PAST_FIRST_NULL.from, PAST_FIRST_NULL.to)) /
        (1 + ((length / rowSpacing) * Math.sin(Math.PI * rowSpacing * (down - tilt))) ** 2);
      const drift = degFromRad(Math.abs(Math.sqrt(1 - tilt * tilt) - Math.sqrt(cosine2)));
      const inCut = valueAt(total, degFromRad(Math.asin(down)));
      for (let i = beams.length - 1; i >= 0 && lobe > most; i--) {
        const { sine, widthDeg } = beams[i];
        // The cone ends at cos²θ = sin²φ, where the beam would have to point beyond the side. That edge is softened.
        const visible = smoothStep(cosine2, 0.5 * sine * sine, 1.2 * sine * sine);
        const beamwidths = (sine * drift) / widthDeg;
        // The cut saw this lobe through the flank of the horizontal beam, and so shows only this share of it.
        const seen = Math.max(1e-6, 1 - beamwidths ** 2 / (FIRST_NULL ** 2 * (1 - sine * sine))) ** 2;
        const unseen = STEERED_LOBES.overCut * inCut * (1 / seen - 1);
        const missed = Math.min(lobe * smoothStep(beamwidths, DRIFTED.from, DRIFTED.to), unseen);
        most = Math.max(most, missed * visible);
      }
    }
    return most;
  };
  const lobes = new Float64Array(2 * LOBE_STEPS).map((_, i) =>
    i <= LOBE_STEPS ? lobesAt((2 * i) / LOBE_STEPS - 1) : 0,
  );
  const sector = sectorOf(
    cut,
    beams.filter(({ relativeGain }) => relativeGain > strongest / 2).map(({ deg }) => deg),
  );
  return [
    lobeTerm(
      'steered',
      antenna,
      (down) => valueAt(lobes, 90 * (down + 1)),
      (deg) => valueAt(sector, deg),
    ),
  ];
}

/** The rear half of the vertical cut, where the envelope could not hold it. */
export function rearLobeTerms(antenna: AntennaParameters, { rear, around }: PatternEnvelope): Term[] {
  if (!rear) return [];
  const { extra, towardsDeg } = rear;
  // Chosen: the main beam is where the horizontal cut is above both −6 dB and its own level behind.
  const back = Math.max(0.25, valueAt(around, towardsDeg));
  // It gives way to the main beam, unless that goes on round the back.
  const inBeam = (deg: number): number => smoothStep(valueAt(around, deg), back, 2 * back);
  const behind = (deg: number): number => Math.cos(radFromDeg(deg - towardsDeg) / 2) ** 4 * (1 - inBeam(deg));
  return [lobeTerm('rear', antenna, (down) => valueAt(extra, degFromRad(Math.asin(down))), behind)];
}
