import type { Vec3 } from '../geometry/vectors.ts';
import { BODY_HEIGHT_M, stepCounter } from '../field/body.ts';
import { detailOf } from '../field/detail.ts';
import { modelFor, withReflection, type Emitter } from '../field/emitter.ts';
import { LANE_OF_TIER } from '../field/lanes.ts';
import { probe, type Reading } from '../field/probe.ts';
import type { NamedPoint } from '../site/site.ts';
import { perTier, type Tier } from '../rules/standard.ts';
import { ratioFromDb } from '../units/physics.ts';
import type { Spot } from './assessment.ts';

/** An operator above this percentage of a limit, where that limit is exceeded, shares the duty to mend it. */
export const RESPONSIBLE_PERCENT = 5;

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

export const operatorsOf = (emitters: readonly Emitter[]): string[] => [
  ...new Set(emitters.map(({ operator }) => operator)),
];

/** How an operator is named to people. */
export const operatorLabel = (operator: string): string => operator || 'Unnamed operator';

/** The emitters as a named point sees them, with its reflection and through its attenuation. */
export const seenFrom = (emitters: readonly Emitter[], point: NamedPoint): Emitter[] =>
  withReflection(emitters, point.reflection * ratioFromDb(-point.attenuationDb));

/**
 * Each emitter's share of the tier's limit, as the emitters stand, in the sum that governs once their powers are
 * multiplied by `factors`: the mean over the body, or the peak at its worst height.
 */
export function sharesAt(
  emitters: readonly Emitter[],
  reading: Reading,
  tier: Tier,
  body: boolean,
  factors: readonly number[] = emitters.map(() => 1),
): number[] {
  const rows = [reading.sources.map((source) => source[`${tier}Percent`] / 100)];
  if (emitters.some(({ peakWeights }) => peakWeights[LANE_OF_TIER[tier]] > 0)) {
    for (const { sources } of body ? probe(emitters, heightsOn(emitters, reading)) : [reading]) {
      rows.push(
        sources.map(
          ({ powerDensityWm2 }, i) => powerDensityWm2 * emitters[i].peakWeights[LANE_OF_TIER[tier]],
        ),
      );
    }
  }
  const sums = rows.map((row) => sumOf(row.map((share, i) => share * factors[i])));
  return rows[sums.indexOf(Math.max(...sums))];
}

function heightsOn(emitters: readonly Emitter[], { x, y, z }: Reading): Vec3[] {
  const details = emitters.map((emitter) => detailOf(modelFor(emitter), emitter.radiator));
  const steps = stepCounter(emitters, details)(x, y, z);
  return Array.from({ length: steps + 1 }, (_, i) => [x, y, z + (BODY_HEIGHT_M * i) / steps]);
}

/** The exposure at a point, or of a body with its feet there, and each operator's part in it. */
export function spotAt(emitters: readonly Emitter[], at: Vec3, body: boolean): Spot {
  const [reading] = probe(emitters, [at], { body });
  const rows = perTier((tier) => sharesAt(emitters, reading, tier, body));
  const shares = operatorsOf(emitters).map((operator) => ({
    operator,
    percent: perTier((tier) => 100 * sumOf(rows[tier].filter((_, i) => emitters[i].operator === operator))),
  }));
  return {
    at,
    percent: reading.governingPercent,
    powerDensityWm2: reading.powerDensityWm2,
    fieldVm: reading.fieldVm,
    isBound: reading.isBound,
    shares: shares.sort((a, b) => b.percent.public - a.percent.public),
  };
}
