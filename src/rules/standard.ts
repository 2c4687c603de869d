export const TIERS = ['public', 'occupational'] as const;
export type Tier = (typeof TIERS)[number];
export type PerTier<T> = Record<Tier, T>;

export const perTier = <T>(make: (tier: Tier) => T): PerTier<T> => ({
  public: make('public'),
  occupational: make('occupational'),
});

/** One row of a limit table. Both ends belong to it, and the limit is monotonic between them. */
export interface Band {
  fromMHz: number;
  toMHz: number;
  /** The table's power density, or else the plane-wave equivalent of the stricter of E and H. */
  limitWm2: (mhz: number) => number;
}

export interface TierLimits {
  /** What the standard calls these people. */
  label: string;
  wholeBody: Band[];
  averagingMinutes: (mhz: number) => number;
  /** Whether `wholeBody` is held against the mean over a body or the highest value on it. */
  overBody: 'mean' | 'maximum';
  /** Limits on the highest value on a body, which must hold as well. */
  local?: { bands: Band[]; averagingMinutes: (mhz: number) => number };
  /** Nerve stimulation: holds at every instant, and field ratios add rather than their squares. */
  stimulation?: Band[];
}

export interface Standard {
  id: string;
  name: string;
  citation: string;
  /** What the table was compared with, and what it was not. */
  checkedAgainst: string;
  /** Whose colours and signal words the legend and the signs use. */
  signs: 'fcc' | 'icnirp';
  tiers: PerTier<TierLimits>;
}
