import { create } from 'zustand';
import type { Reading } from '../../../field/probe.ts';
import type { Vec3 } from '../../../geometry/vectors.ts';
import type { PerTier, Tier } from '../../../rules/standard.ts';
import { stayRuleOf } from '../../../rules/stay.ts';
import type { Site } from '../../../site/site.ts';
import { averageOf } from './time-average.ts';

export type Viewpoint = 'behind' | 'eyes' | 'above';

/** Changes with every frame, so nothing in React subscribes to it. */
export const useWalker = create<{ at: Vec3; headingDeg: number }>(() => ({ at: [0, 0, 0], headingDeg: 0 }));

export interface TrailPoint {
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
  trail: TrailPoint[];
  reading?: Reading;
  /** The antenna whose clearance the walker is up against. */
  heldOffBy?: string;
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

export interface Figures {
  highest: number;
  /** Where a limit holds at every instant there is no period, and this is the level now. */
  average: number;
  periodMinutes?: number;
}

export function figuresOf({ trail, seconds }: WalkState, site: Site, tier: Tier): Figures {
  const periodMinutes = stayRuleOf(site, tier)?.periodMinutes;
  const samples = trail.map((print) => ({ seconds: print.seconds, percent: print.percent[tier] }));
  return {
    highest: samples.reduce((most, { percent }) => Math.max(most, percent), 0),
    average: periodMinutes ? averageOf(samples, seconds, 60 * periodMinutes) : (samples.at(-1)?.percent ?? 0),
    periodMinutes,
  };
}
