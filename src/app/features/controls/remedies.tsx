import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Unresolved } from '../../../analysis/controls/mitigation.ts';
import { outcomeLine, remedyLine } from '../../../analysis/controls/wording.ts';
import { levelLine, placeLabel } from '../../../analysis/wording.ts';
import { listed } from '../../../formats/listed.ts';
import { attemptChange } from '../../core/edit/commands.ts';
import { useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { applyRemedy } from './proposal.ts';

const MOST_NAMED = 4;

export function Remedies({ unresolved: { places, remedies } }: { unresolved: Unresolved }): ReactNode {
  const site = useDocument((state) => state.site);
  const units = useView((view) => view.units);
  const names = listed(
    places.map(({ place }) => placeLabel(place)),
    MOST_NAMED,
  );
  return (
    <>
      <h3>A barrier is no answer for {names}</h3>
      <p>
        {places[0].reason} The level reaches {levelLine(places[0])}.{' '}
        {['No remedy was found.', 'This would do:'][remedies.length] ?? 'Any one of these would do:'}
      </p>
      <ul className="remedies" aria-label={`Remedies for ${names}`}>
        {remedies.map((remedy) => (
          <li key={remedy.kind}>
            <p>
              {remedyLine(site, remedy, units)} <span className="note">{outcomeLine(remedy)}</span>
            </p>
            <Button
              variant="default"
              aria-label={`Apply the change of ${remedy.kind}`}
              onClick={() => attemptChange(() => applyRemedy(remedy))}
            >
              Apply
            </Button>
          </li>
        ))}
      </ul>
    </>
  );
}
