import type { LengthUnit } from '../units/format.ts';
import type { CategoryScheme } from './fcc/categories.ts';
import type { exemptionOf } from './fcc/exemption.ts';
import type { RatedTransmitter } from './sources.ts';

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
  /** Above this frequency `wholeBody` is held against the highest value on a body, whatever `overBody` says. */
  maximumAboveMHz?: number;
  /** Limits on the highest value on a body, which must hold as well. */
  local?: {
    bands: Band[];
    averagingMinutes: (mhz: number) => number;
    /** Above this frequency the energy of a brief exposure is limited too: see `briefEnergyShare`. */
    briefAboveMHz?: number;
  };
  /** Above a frequency, the power density during a pulse may be at most so many times `wholeBody`. */
  pulse?: { aboveMHz: number; times: number };
  /** Nerve stimulation: holds at every instant, and field ratios add rather than their squares. */
  stimulation?: Band[];
}

/** How reports are written where a standard applies. */
export interface Conventions {
  paper: 'A4' | 'LETTER';
  length: LengthUnit;
  density: 'W/m²' | 'mW/cm²';
}

const METRIC: Conventions = { paper: 'A4', length: 'm', density: 'W/m²' };

export const conventionsOf = ({ conventions }: Standard): Conventions => ({ ...METRIC, ...conventions });

export interface Standard {
  id: string;
  name: string;
  citation: string;
  /** What the table was compared with, and what it was not. */
  checkedAgainst: string;
  /** Whose colours and signal words the legend and the signs use. */
  signs: 'fcc' | 'icnirp';
  tiers: PerTier<TierLimits>;
  /** Where they differ from A4, metres and W/m². Read them with `conventionsOf`. */
  conventions?: Partial<Conventions>;

  // What a jurisdiction lays down beside its limits. Code elsewhere asks for these, and never for a standard's id.
  /** The classes that it sorts places into, with the measures and signs that each needs. */
  categories?: CategoryScheme;
  /** Its tests for being excused from an evaluation. */
  exemptionOf?: typeof exemptionOf;
  /** The clause under which operators above 5% of an exceeded limit share the duty to mend it. */
  sharedDutyClause?: string;
  /** The clause that allows time averaging only where the equipment itself ensures it. */
  averagingClause?: string;
  /** What it has to say of one transmitter, as words that follow "Antenna A: ". */
  warningsOn?: (transmitter: RatedTransmitter) => string[];
}
