// How bad a finding is. Zones have their signs' colours, which say who must keep out. These say how far over a place is,
// against whichever limit governs it.
import type { Assessment, CriterionPlace, PlaceResult, Premise } from '../../../analysis/assessment.ts';
import { TIERS } from '../../../rules/standard.ts';
import { WITHIN_COLOUR } from '../../core/exposure/levels.ts';

export type Severity = 'unknown' | 'within' | 'caution' | 'over' | 'far-over';

export const SEVERITY_COLOURS: Record<Severity, string> = {
  unknown: '#8793a0',
  within: WITHIN_COLOUR,
  caution: '#f0a020',
  over: '#e03131',
  'far-over': '#8f1030',
};

/** Chosen: within 1 dB of the limit. */
const NEAR_PERCENT = 80;
/** Chosen: as the highest zone is ten times its limit. */
const FAR_OVER_PERCENT = 1000;

export function severityOf(percent: number, compliant: boolean): Severity {
  if (!compliant) return percent > FAR_OVER_PERCENT ? 'far-over' : 'over';
  return percent > NEAR_PERCENT ? 'caution' : 'within';
}

export const isTier = (criterionId: string): boolean => TIERS.some((tier) => tier === criterionId);

/** Against one of the standard's limits, "near" is near the share that an uncertainty budget allows. */
export function severityOfPlace({ worst, compliant }: PlaceResult, { uncertainty }: Assessment): Severity {
  const allowedPercent = (isTier(worst.criterion) && uncertainty?.allowedPercent) || 100;
  return severityOf((100 * worst.percent) / allowedPercent, compliant);
}

export const severityUnderCriterion = ({ percent, compliant, needsMeasurement }: CriterionPlace): Severity =>
  compliant && needsMeasurement ? 'caution' : severityOf(percent, compliant);

/** Premises that say what was left unjudged. They are spelt out beside the verdict, and keep it from being green. */
export const gapsOf = ({ basis }: Assessment): Premise[] =>
  basis.filter(({ title }) => ['Climb not assessed', 'Limit not applied'].includes(title));

export function severityOfSite(result: Assessment): Severity {
  const { standing, places, checks, controls } = result;
  if (standing === 'not-assessed') return 'unknown';
  if (standing === 'does-not-comply') return severityOfPlace(places[0], result);
  const remarks = [...checks, ...gapsOf(result), ...controls.callouts];
  return standing === 'complies' && remarks.length === 0 ? 'within' : 'caution';
}
