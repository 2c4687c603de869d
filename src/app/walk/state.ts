import { create } from 'zustand';
import type { Vec3 } from '../../base/geometry.ts';
import type { Reading } from '../../field/probe.ts';
import type { PerTier, Tier } from '../../standards/standard.ts';

export type Viewpoint = 'behind' | 'eyes' | 'above';

/** Changes with every frame, so nothing in React subscribes to it. */
export const useWalker = create<{ at: Vec3; headingDeg: number }>(() => ({ at: [0, 0, 0], headingDeg: 0 }));

export interface Footprint {
  at: Vec3;
  /** On the monitor's clock. */
  seconds: number;
  percent: PerTier<number>;
}

export interface WalkState {
  viewpoint: Viewpoint;
  /** The limit that the monitor is set to. */
  tier: Tier;
  /** Seconds on the monitor's clock for each real one. */
  pace: number;
  hasSound: boolean;
  isRevealed: boolean;
  seconds: number;
  trail: Footprint[];
  reading?: Reading;
  error?: string;
}

export const useWalk = create<WalkState>(() => ({
  viewpoint: 'behind',
  tier: 'occupational',
  pace: 1,
  hasSound: true,
  isRevealed: true,
  seconds: 0,
  trail: [],
}));

export const highestOf = (trail: readonly Footprint[], tier: Tier): number =>
  trail.reduce((most, { percent }) => Math.max(most, percent[tier]), 0);
