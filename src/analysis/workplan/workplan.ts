import type { Vec3 } from '../../geometry/vectors.ts';
import { emittersFromSite, withReflection } from '../../field/emitter.ts';
import { probe } from '../../field/probe.ts';
import { modelWarnings } from '../../field/warnings.ts';
import type { Site } from '../../site/site.ts';
import type { Tier } from '../../rules/standard.ts';
import { floorOf } from '../floor.ts';
import { Gauge } from '../gauge.ts';
import { powerChangeOf, type PowerChange } from '../headroom/headroom.ts';
import { exactPeak } from '../highest.ts';
import { leastLoss } from './least-loss.ts';
import { MARGIN, named, scaled } from '../places.ts';
import { peaksOn } from '../search.ts';
import { sharesAt, sumOf } from '../spot.ts';

export interface Reduction extends PowerChange {
  antenna: string;
  /** The index within its antenna. */
  transmitter: number;
  operator: string;
  /** What its power is to be multiplied by. 0 is off. */
  factor: number;
}

export interface Workplan {
  area: string;
  access: Tier;
  /** Only the transmitters that must come down. */
  reductions: Reduction[];
  /** The highest level on the area, against the limit for `access`. */
  beforePercent: number;
  afterPercent: number;
  /** Watts into the antennas, given up and in all. */
  lostW: number;
  totalW: number;
  warnings: string[];
}

const MOST_ROUNDS = 60;
/** The plan stands once no spot is further above the target than this. */
const SETTLED = 1.0005;

/**
 * The least loss of watts that brings an area within a limit. Each spot is one linear constraint, and there are
 * endlessly many, so the program starts with the worst and takes in the peaks that each solution leaves too high.
 */
export async function workplan(site: Site, areaId: string, access?: Tier): Promise<Workplan> {
  const area = named(site.areas, areaId, 'area');
  const tier = access ?? area.access;
  const { floor, warnings } = floorOf(area, site.structures);
  const emitters = withReflection(emittersFromSite(site), area.reflection);
  const transmitters = emitters.map(
    ({ antenna, transmitter }) => named(site.antennas, antenna, 'antenna').transmitters[transmitter],
  );
  const watts = transmitters.map(({ inputW }) => inputW);

  const rows: number[][] = [];
  const levels: number[] = [];
  let factors = emitters.map(() => 1);
  for (let round = 0; ; round++) {
    const gauge = new Gauge(scaled(emitters, factors), area.z);
    const peaks = peaksOn(floor, gauge, tier, MARGIN);
    const worst = exactPeak(floor, gauge, tier, peaks);
    levels.push(worst.level);
    if (worst.level <= (round === 0 ? 1 : MARGIN * SETTLED)) break;
    if (round === MOST_ROUNDS) {
      factors = factors.map((factor) => (factor * MARGIN) / worst.level);
      levels.push(MARGIN);
      break;
    }
    const spots = [worst, ...peaks.filter(({ level }) => level > MARGIN)].map(({ at }): Vec3 => [
      ...at,
      area.z,
    ]);
    for (const reading of probe(emitters, spots, { body: true })) {
      rows.push(sharesAt(emitters, reading, tier, true, factors));
    }
    factors = (await leastLoss(watts, rows, MARGIN)).map((factor, i) =>
      emitters[i].powerW === 0 ? 1 : factor,
    );
  }

  const reductions = emitters.map(({ antenna, transmitter, operator }, i): Reduction => ({
    antenna,
    transmitter,
    factor: factors[i],
    operator,
    ...powerChangeOf(transmitters[i], factors[i]),
  }));
  return {
    area: area.id,
    access: tier,
    reductions: reductions.filter(({ factor }) => factor < 1),
    beforePercent: 100 * levels[0],
    afterPercent: 100 * levels[levels.length - 1],
    lostW: sumOf(watts.map((each, i) => each * (1 - factors[i]))),
    totalW: sumOf(watts),
    warnings: [...site.warnings, ...modelWarnings(emitters), ...warnings],
  };
}
