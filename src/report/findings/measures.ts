import type { Assessment } from '../../analysis/assessment.ts';
import { withMeasures } from '../../analysis/controls/apply.ts';
import type { ControlFindings } from '../../analysis/controls/findings.ts';
import { controlsOn, mitigate } from '../../analysis/controls/mitigate.ts';
import type { Unresolved } from '../../analysis/controls/mitigation.ts';
import { signWorded } from '../../analysis/controls/signs.ts';
import { surveyOf } from '../../analysis/survey.ts';
import { standardOf } from '../../rules/catalogue.ts';
import type { Site } from '../../site/site.ts';

/** The barriers, locks and signs that a report and a drawing show. */
export interface ShownMeasures {
  /** The site's own, with the suggested ones among them. */
  controls: ControlFindings;
  /** Where the site lacks some that it needs: the ids of what `mitigate` would add. The verdict does not count them. */
  suggested?: { barriers: string[]; signs: string[]; locks: string[]; compliant: boolean; notes: string[] };
  /** The places over a limit that no barrier can mend. */
  unresolved: Unresolved[];
}

const idsOf = (items: { id: string }[]): string[] => items.map(({ id }) => id);

export function shownMeasuresOf(site: Site, { standing, controls }: Assessment): ShownMeasures {
  if (standing !== 'does-not-comply' && controls.missingSigns.length === 0)
    return { controls, unresolved: [] };
  const mitigation = mitigate(site);
  const { barriers, signs, locks, compliant, notes, unresolved } = mitigation;
  if (barriers.length + signs.length + locks.length === 0) return { controls, unresolved };
  const faces = signs.map((sign) => ({
    ...sign,
    standard: signWorded(standardOf(site.standard), sign.word),
  }));
  return {
    // Signs change no place, so with signs alone nothing need be searched again.
    controls:
      barriers.length + locks.length > 0
        ? controlsOn(surveyOf(withMeasures(site, mitigation)))
        : { ...controls, signs: [...controls.signs, ...faces] },
    suggested: { barriers: idsOf(barriers), signs: idsOf(signs), locks, compliant, notes },
    unresolved,
  };
}
