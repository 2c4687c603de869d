import type { PerTier, Tier } from '../rules/standard.ts';

/** The kernel works out two sums at once, and does not know what they mean: any two criteria, or one's mean and peak. */
export type Lanes<T> = [T, T];
export type Lane = 0 | 1;
export const LANES: Lanes<Lane> = [0, 1];

export const perLane = <T>(make: (lane: Lane) => T): Lanes<T> => [make(0), make(1)];

// Unless other criteria are asked for, the lanes hold the standard's two tiers. Released results name them so.
export const LANE_OF_TIER: PerTier<Lane> = { public: 0, occupational: 1 };

export const lanesFromTiers = <T>(tiers: PerTier<T>): Lanes<T> => [tiers.public, tiers.occupational];

export const tiersFromLanes = <T>(lanes: Lanes<T>): Record<Tier, T> => ({
  public: lanes[0],
  occupational: lanes[1],
});
