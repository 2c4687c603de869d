import type { Assessment } from '../../analysis/assessment.ts';
import { withMeasures } from '../../analysis/controls/apply.ts';
import type { ControlFindings } from '../../analysis/controls/findings.ts';
import { controlsOn, mitigate } from '../../analysis/controls/mitigate.ts';
import type { Unresolved } from '../../analysis/controls/mitigation.ts';
import { surveyOf } from '../../analysis/survey.ts';
import type { Site } from '../../site/site.ts';

/** The barriers, locks and signs that a report and a drawing show. */
export interface ShownMeasures {
  /** The site's own, with the suggested ones among them. */
  controls: ControlFindings;
  /** Where the site lacks some that it needs: the ids of what `mitigate` would add. The verdict does not count them. */
  suggested?: { barriers: string[]; signs: string[]; locks: string[]; compliant?: boolean; notes: string[] };
  /** The places over a limit that no barrier can mend. */
  unresolved: Unresolved[];
}

const idsOf = (items: { id: string }[]): string[] => items.map(({ id }) => id);

export function shownMeasuresOf(site: Site, { standing, controls }: Assessment): ShownMeasures {
  if (standing !== 'does-not-comply') return withMissingSigns(controls);
  const mitigation = mitigate(site);
  const { barriers, signs, locks, compliant, notes, unresolved } = mitigation;
  if (barriers.length + locks.length === 0) return { ...withMissingSigns(controls), unresolved };
  return {
    controls: controlsOn(surveyOf(withMeasures(site, mitigation))),
    suggested: { barriers: idsOf(barriers), signs: idsOf(signs), locks, compliant, notes },
    unresolved,
  };
}

/** Signs change no place, so the assessment's own findings say where they go, with no further search. */
function withMissingSigns(controls: ControlFindings): ShownMeasures {
  const signs = [...controls.signs];
  let number = 0;
  for (const { at, place: _place, ...standard } of controls.missingSigns) {
    for (const position of at) {
      do number++;
      while (signs.some(({ id }) => id === `sign ${number}`));
      signs.push({ id: `sign ${number}`, position, word: standard.word, proposed: true, standard });
    }
  }
  const added = idsOf(signs.slice(controls.signs.length));
  return {
    controls: { ...controls, signs },
    suggested: added.length > 0 ? { barriers: [], signs: added, locks: [], notes: [] } : undefined,
    unresolved: [],
  };
}
