// The uncertainty budget of a calculation, and the decision rule that turns it into the share of a limit allowed.
//
//     uᵢ = half-width / divisor        u = √(Σ uᵢ²)        U = 1.96·u        all in dB
//
// One factor on the total errs high: the errors of separate transmitters partly cancel.
import { dbFromRatio, ratioFromDb } from '../units/physics.ts';
import type { RatedReflection, RatedSite } from './rated-site.ts';

/** Statistics: a half-width over its standard deviation. A normal one is the half-width of the 95% interval. */
export const DIVISORS = {
  rectangular: Math.sqrt(3),
  normal: 1.96,
  'u-shaped': Math.SQRT2,
  triangular: Math.sqrt(6),
};
export type Distribution = keyof typeof DIVISORS;
export const DISTRIBUTIONS = Object.keys(DIVISORS) as [Distribution, ...Distribution[]];

/** Statistics: the coverage factors k for 95% of a normal distribution, about its mean and below a bound. */
const TWO_SIDED = 1.96;
const ONE_SIDED = 1.645;

/** Chosen as starting values, and from no standard. */
export const INFLUENCES = {
  power: { name: 'Transmitter power', distribution: 'rectangular', halfWidthDb: 1 },
  loss: { name: 'Cable and connector loss', distribution: 'rectangular', halfWidthDb: 0.3 },
  mismatch: { name: 'Mismatch', distribution: 'u-shaped', halfWidthDb: 0.2 },
  gain: { name: 'Gain and pattern data', distribution: 'normal', halfWidthDb: 1 },
  position: { name: 'Position and mounting', distribution: 'rectangular', halfWidthDb: 0.5 },
  model: { name: 'The antenna model', distribution: 'normal', halfWidthDb: 1 },
  scattering: { name: 'Scattering from ground and objects', distribution: 'rectangular', halfWidthDb: 1.5 },
} as const satisfies Record<string, { name: string; distribution: Distribution; halfWidthDb: number }>;
export type Influence = keyof typeof INFLUENCES;
export const INFLUENCE_IDS = Object.keys(INFLUENCES) as Influence[];

export const DECISION_RULES = {
  'upper-95': 'Upper 95% bound',
  'shared-risk': 'Shared risk, within an allowance',
  'best-estimate': 'Best estimate',
} as const;
export type DecisionRule = keyof typeof DECISION_RULES;
export const DECISION_RULE_IDS = Object.keys(DECISION_RULES) as [DecisionRule, ...DecisionRule[]];

/** Chosen as a starting value: the expanded uncertainty that `shared-risk` lets pass. */
export const PROPOSED_ALLOWANCE_DB = 3;
/** Tuned: `auto` lies above full-wave runs by a median of at least this much (docs/theory/validation.md). */
const AUTO_MARGIN_DB = 1;
/** Physics: `surfaces` adds each image in phase, and a full one doubles the field. */
const SURFACES_MARGIN_DB = 6;

/** What the user gave of a row. */
export interface BudgetEntry {
  distribution?: Distribution;
  halfWidthDb?: number;
}

export interface Budget {
  rule: DecisionRule;
  allowanceDb?: number;
  /** An influence that is not here takes its proposed value. */
  influences: Partial<Record<Influence, BudgetEntry>>;
  others: (BudgetEntry & { name: string; halfWidthDb: number })[];
}

export interface BudgetRow {
  /** Absent on a row of the user's own. */
  influence?: Influence;
  name: string;
  distribution: Distribution;
  divisor: number;
  halfWidthDb: number;
  /** The half-width is Isofield's starting value, and not the user's. */
  proposed: boolean;
  /** The part of the half-width that the calculation already adds, which is not counted again. */
  coveredDb: number;
  coveredBy?: string;
  standardDb: number;
}

export interface Uncertainty {
  rows: BudgetRow[];
  combinedDb: number;
  /** At 95%, two-sided. */
  expandedDb: number;
  rule: DecisionRule;
  ruleName: string;
  /** What the rule adds to a level before it is compared with a limit. */
  marginDb: number;
  /** The highest percentage of a limit that complies. */
  allowedPercent: number;
  /** All of it in words, for a verdict or a report. */
  sentence: string;
}

const reflectionDbOf = ({ surfaces, reflection = 1 }: RatedReflection): number =>
  surfaces ? SURFACES_MARGIN_DB : dbFromRatio(reflection);

/** What the calculation adds for an influence everywhere on the site. */
function allowanceFor(site: RatedSite, influence?: Influence): { db: number; by?: string } {
  if (influence === 'model' && (site.model ?? 'auto') === 'auto')
    return { db: AUTO_MARGIN_DB, by: "the model's own margin" };
  if (influence !== 'scattering') return { db: 0 };
  const db = [...(site.areas ?? []), ...(site.points ?? [])].reduce(
    (least, place) => Math.min(least, reflectionDbOf(place)),
    reflectionDbOf(site),
  );
  return db > 0 ? { db, by: 'the allowance for reflections' } : { db };
}

function rowsOf(site: RatedSite, { influences, others }: Budget): BudgetRow[] {
  const rowOf = (row: Omit<BudgetRow, 'divisor' | 'coveredDb' | 'standardDb'>): BudgetRow => {
    const { db, by } = allowanceFor(site, row.influence);
    const [divisor, coveredDb] = [DIVISORS[row.distribution], Math.min(db, row.halfWidthDb)];
    const standardDb = (row.halfWidthDb - coveredDb) / divisor;
    return { ...row, divisor, coveredDb, ...(coveredDb > 0 && { coveredBy: by }), standardDb };
  };
  return [
    ...INFLUENCE_IDS.map((influence) => {
      const [proposal, given] = [INFLUENCES[influence], influences[influence]];
      return rowOf({
        influence,
        name: proposal.name,
        distribution: given?.distribution ?? proposal.distribution,
        halfWidthDb: given?.halfWidthDb ?? proposal.halfWidthDb,
        proposed: given?.halfWidthDb === undefined,
      });
    }),
    ...others.map(({ name, distribution = 'rectangular', halfWidthDb }) =>
      rowOf({ name, distribution, halfWidthDb, proposed: false }),
    ),
  ];
}

/** The site's budget worked out, or nothing where it has none. */
export function uncertaintyOf(site: RatedSite): Uncertainty | undefined {
  if (!site.uncertainty) return undefined;
  const { rule, allowanceDb = PROPOSED_ALLOWANCE_DB } = site.uncertainty;
  const rows = rowsOf(site, site.uncertainty);
  const combinedDb = Math.hypot(...rows.map(({ standardDb }) => standardDb));
  const expandedDb = TWO_SIDED * combinedDb;
  const { marginDb, complies } = {
    'upper-95': { marginDb: ONE_SIDED * combinedDb, complies: 'its upper 95% bound' },
    'shared-risk': {
      marginDb: Math.max(0, expandedDb - allowanceDb),
      complies: `the calculated level, plus any uncertainty beyond ${allowanceDb} dB,`,
    },
    'best-estimate': { marginDb: 0, complies: 'the calculated level' },
  }[rule];
  const allowedPercent = 100 * ratioFromDb(-marginDb);
  const sentence =
    `The expanded uncertainty is ±${expandedDb.toFixed(1)} dB (95%). A place complies if ${complies} is within the limit` +
    (marginDb > 0
      ? `: that adds ${marginDb.toFixed(1)} dB, so the calculated level may be at most ${Math.floor(10 * allowedPercent) / 10}% of it.`
      : ', so nothing is added.') +
    (site.rules === 'ch-nisv'
      ? ' The Swiss installation limit has a prescribed method, and takes no addition.'
      : '') +
    (rows.some(({ proposed }) => proposed)
      ? ' The budget includes proposed values that come from no standard.'
      : '');
  return {
    rows,
    combinedDb,
    expandedDb,
    rule,
    ruleName: DECISION_RULES[rule],
    marginDb,
    allowedPercent,
    sentence,
  };
}

/** The highest share of a limit that complies: 1 with no budget. */
export const allowedShareOf = (site: RatedSite): number => (uncertaintyOf(site)?.allowedPercent ?? 100) / 100;
