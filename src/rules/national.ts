import type { StandardId } from './catalogue.ts';
import { SWITZERLAND } from './ch-nisv/rule.ts';
import type { Criterion } from './criterion.ts';
import { ITALY } from './it/rule.ts';
import type { RatedSite } from './rated-site.ts';

/** A country's limits, which hold beside the site's standard. */
export interface NationalRule {
  name: string;
  citation: string;
  /** What it asks, in a sentence or two. */
  summary: string;
  /** What its figures were compared with, and what they were not. */
  checkedAgainst: string;
  /** The standards whose limits hold in that country, the usual one first. */
  standards: StandardId[];
  criteriaOf(site: RatedSite): Criterion[];
  /** What was assumed or left out in applying it to this site. */
  warningsOf(site: RatedSite): string[];
}

export const NATIONAL_RULES = {
  'ch-nisv': SWITZERLAND,
  it: ITALY,
} as const;

export type NationalRuleId = keyof typeof NATIONAL_RULES;
export const NATIONAL_RULE_IDS = Object.keys(NATIONAL_RULES) as [NationalRuleId, ...NationalRuleId[]];

export const nationalRuleOf = ({ rules }: Pick<RatedSite, 'rules'>): NationalRule | undefined =>
  rules && NATIONAL_RULES[rules];
