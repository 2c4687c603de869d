// How bad a finding is. Zones have their signs' colours, which say who must keep out. These say how far over a place is,
// against whichever limit governs it.
import type { Assessment } from '../../../analysis/assessment.ts';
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

export function severityOfSite({ standing, places, checks }: Assessment): Severity {
  if (standing === 'not-assessed') return 'unknown';
  if (standing === 'does-not-comply') return severityOf(places[0].worst.percent, false);
  return standing === 'complies' && checks.length === 0 ? 'within' : 'caution';
}
