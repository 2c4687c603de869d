import type { Vec2, Vec3 } from '../geometry/vectors.ts';
import { probe } from '../field/probe.ts';
import { TIERS, type PerTier, type Tier } from '../rules/standard.ts';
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

/** The kernel reads this much too high only where rounding puts a peak on the other side of a step in Bulletin 65's formulas. */
const BESIDE_A_STEP = 1.04;
const MOST_READ_AT_ONCE = 96;

/** Of the kernel's peaks, the one that is highest in double precision, moved to where it is so. */
export function exactPeak(floor: Floor, gauge: Gauge, tier: Tier, peaks: readonly Peak[]): Peak {
  let best: Peak | undefined;
  for (const peak of peaks.slice(0, MOST_POLISHED)) {
    if (best && peak.level * KERNEL_ERROR <= best.level) break;
    const exact = polished(floor, gauge, tier, peak);
    if (!best || exact.level > best.level) best = exact;
    if (peak.level > best.level * BESIDE_A_STEP) return searchedAgain(floor, gauge, tier, best);
  }
  return best as Peak;
}

function exactLevels({ emitters, z, body }: Gauge, tier: Tier, points: Vec2[]): number[] {
  const readings = probe(
    emitters,
    points.map(([x, y]): Vec3 => [x, y, z]),
    { body },
  );
  return readings.map(({ governingPercent }) => governingPercent[tier] / 100);
}

function polished(floor: Floor, gauge: Gauge, tier: Tier, peak: Peak): Peak {
  const { emitters, z, body } = gauge;
  const [reading] = probe(emitters, [[...peak.at, z]], { body });
  const start = { ...peak, level: reading.governingPercent[tier] / 100 };
  if (!(Math.abs(start.level / peak.level - 1) > AGREEMENT)) return start;

  const key = `${tier}Percent` as const;
  const major = gauge.with(emitters.filter((_, i) => reading.sources[i][key] >= MINOR * reading[key]));
  const [{ at }] = climb(
    [{ ...peak, level: exactLevels(major, tier, [peak.at])[0] }],
    floor,
    (points) => exactLevels(major, tier, points),
    { steps: [1 / 8, 1 / 64], directions: 4, onlyHighest: false },
  );
  const [level] = at === peak.at ? [0] : exactLevels(gauge, tier, [at]);
  return level > start.level ? { ...peak, at, level } : start;
}

/** The whole search once more, in double precision wherever the kernel promises more than has been found. */
function searchedAgain(floor: Floor, gauge: Gauge, tier: Tier, found: Peak): Peak {
  let best = found;
  peaksOn(floor, gauge, tier, Infinity, (points) => {
    const levels = gauge.levels(points)[tier];
    const promising = [...levels.keys()]
      .filter((n) => levels[n] > best.level * (1 + AGREEMENT))
      .sort((a, b) => levels[b] - levels[a]);
    // Where there are too many, they are thinned evenly: the kernel's highest are the least to be trusted.
    const read = promising.filter((_, k) => k % Math.ceil(promising.length / MOST_READ_AT_ONCE) === 0);
    for (const n of promising) levels[n] = best.level / 2;
    exactLevels(
      gauge,
      tier,
      read.map((n) => points[n]),
    ).forEach((level, k) => {
      levels[read[k]] = level;
      if (level > best.level) best = { ...best, at: points[read[k]], level };
    });
    return levels;
  });
  return best;
}

/** The worst spot on the floor against one tier's limit. */
export function worstSpot(floor: Floor, gauge: Gauge, tier: Tier): Spot {
  const { at } = exactPeak(floor, gauge, tier, peaksOn(floor, gauge, tier));
  return spotAt(gauge.emitters, [...at, gauge.z], gauge.body);
}

/** The worst spot against each limit. One search serves both where one sum is a multiple of the other. */
export function worstSpots(floor: Floor, gauge: Gauge): PerTier<Spot> {
  const ratios = gauge.emitters.flatMap(({ weights, peakWeights }) =>
    [weights, peakWeights].filter((each) => each[0] + each[1] > 0).map((each) => each[0] / each[1]),
  );
  const inStep = ratios.every((ratio) => Math.abs(ratio / ratios[0] - 1) < 1e-9);
  const spots = (inStep ? [TIERS[0]] : TIERS).map((tier) => worstSpot(floor, gauge, tier));
  const worstFor = (tier: Tier): Spot => spots.reduce((a, b) => (b.percent[tier] > a.percent[tier] ? b : a));
  return { public: worstFor('public'), occupational: worstFor('occupational') };
}
