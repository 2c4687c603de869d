import type { Emitter } from '../field/emitter.ts';
import { exactReadings } from '../field/probe.ts';
import type { Vec3 } from '../geometry/vectors.ts';
import { perTier, TIERS } from '../rules/standard.ts';
import { vmFromWm2 } from '../units/physics.ts';
import type { Spot } from './assessment.ts';
import { governingOf, sumsOf } from './search/exposure-sampler.ts';

/** 47 CFR 1.1307(b)(5): an operator above this percentage of a limit, where it is exceeded, shares the duty to mend it. */
export const RESPONSIBLE_PERCENT = 5;

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

export const operatorsOf = (emitters: readonly Emitter[]): string[] => [
  ...new Set(emitters.map(({ operator }) => operator)),
];

/** How an operator is named to people. */
export const operatorLabel = (operator: string): string => operator || 'Unnamed operator';

/** The exposure at a point, or of a body with its feet there. The emitters have the two tiers in their lanes. */
export function spotAt(emitters: readonly Emitter[], at: Vec3, body: boolean): Spot {
  const [reading] = exactReadings(emitters, [at], body);
  const rows = perTier((tier) => {
    const lane = TIERS.indexOf(tier);
    const peakWeights = body ? emitters.map((each) => each.peakWeights[lane]) : [];
    return governingOf(
      sumsOf(
        reading,
        emitters.map(({ weights }) => weights[lane]),
        peakWeights,
      ),
    );
  });
  const shares = operatorsOf(emitters).map((operator) => ({
    operator,
    percent: perTier((tier) => 100 * sumOf(rows[tier].filter((_, i) => emitters[i].operator === operator))),
  }));
  const powerDensityWm2 = sumOf([...reading.meanWm2]);
  return {
    at,
    percent: perTier((tier) => 100 * sumOf(rows[tier])),
    powerDensityWm2,
    fieldVm: vmFromWm2(powerDensityWm2),
    isBound: reading.isBound,
    shares: shares.sort((a, b) => b.percent.public - a.percent.public),
  };
}
