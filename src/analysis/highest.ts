import type { Vec2, Vec3 } from '../base/geometry.ts';
import { probe } from '../field/probe.ts';
import { TIERS, type PerTier, type Tier } from '../standards/standard.ts';
import type { Spot } from './assessment.ts';
import { climb, type Peak } from './climb.ts';
import type { Floor } from './floor.ts';
import type { Gauge } from './gauge.ts';
import { peaksOn } from './search.ts';
import { spotAt } from './spot.ts';

/** The kernel is within 0.1 dB of the exact sum, so a peak this near the best may be the true highest. */
const KERNEL_ERROR = 1.025;
/** Where kernel and exact sum agree as closely as this, their peaks are in the same place. */
const AGREEMENT = 0.002;
const MOST_POLISHED = 6;
/** Emitters below this share of the level at a peak are taken to be even around it. */
const MINOR = 0.005;

/** Of the kernel's peaks, the one that is highest in double precision, moved to where it is so. */
export function exactPeak(floor: Floor, gauge: Gauge, tier: Tier, peaks: readonly Peak[]): Peak {
  let best: Peak | undefined;
  for (const peak of peaks.slice(0, MOST_POLISHED)) {
    if (best && peak.level * KERNEL_ERROR <= best.level) break;
    const exact = polished(floor, gauge, tier, peak);
    if (!best || exact.level > best.level) best = exact;
  }
  return best as Peak;
}

function polished(floor: Floor, { emitters, z, body }: Gauge, tier: Tier, peak: Peak): Peak {
  const lifted = (points: Vec2[]): Vec3[] => points.map(([x, y]) => [x, y, z]);
  const levelsOf = (some: typeof emitters, points: Vec2[]): number[] =>
    probe(some, lifted(points), { body }).map(({ governingPercent }) => governingPercent[tier] / 100);

  const [reading] = probe(emitters, lifted([peak.at]), { body });
  const start = { ...peak, level: reading.governingPercent[tier] / 100 };
  const error = Math.abs(start.level / peak.level - 1);
  if (!(error > AGREEMENT)) return start;

  const key = `${tier}Percent` as const;
  const major = emitters.filter((_, i) => reading.sources[i][key] >= MINOR * reading[key]);
  const [{ at }] = climb(
    [{ ...peak, level: levelsOf(major, [peak.at])[0] }],
    floor,
    (points) => levelsOf(major, points),
    // A wider gap means a step in the model, whose high side may be some way off.
    error > KERNEL_ERROR - 1
      ? { steps: [0.5, 1 / 256], directions: 8, onlyHighest: false }
      : { steps: [1 / 8, 1 / 32], directions: 4, onlyHighest: false },
  );
  const [level] = at === peak.at ? [0] : levelsOf(emitters, [at]);
  return level > start.level ? { ...peak, at, level } : start;
}

/** The worst spot on the floor against one tier's limit. */
export function worstSpot(floor: Floor, gauge: Gauge, tier: Tier): Spot {
  const { at } = exactPeak(floor, gauge, tier, peaksOn(floor, gauge, tier));
  return spotAt(gauge.emitters, [...at, gauge.z], gauge.body);
}

/** The worst spot against each limit. One search serves both where one sum is a multiple of the other. */
export function worstSpots(floor: Floor, gauge: Gauge): PerTier<Spot> {
  const ratios = gauge.emitters.flatMap(({ weights, peakWeights }) =>
    [weights, peakWeights]
      .filter((each) => each.public + each.occupational > 0)
      .map((each) => each.public / each.occupational),
  );
  const inStep = ratios.every((ratio) => Math.abs(ratio / ratios[0] - 1) < 1e-9);
  const spots = (inStep ? [TIERS[0]] : TIERS).map((tier) => worstSpot(floor, gauge, tier));
  const worstFor = (tier: Tier): Spot => spots.reduce((a, b) => (b.percent[tier] > a.percent[tier] ? b : a));
  return { public: worstFor('public'), occupational: worstFor('occupational') };
}
