import type { ReactNode } from 'react';
import { inWords, placeLabel, STANDINGS } from '../../../analysis/wording.ts';
import { useAssessment } from '../../core/state/assessment.ts';
import type { Item } from '../../core/state/items.ts';
import { Callouts } from './lines.tsx';
import { CONTROL_LISTS } from './start.tsx';

function Verdict({ item: { list, id } }: { item: Item }): ReactNode {
  const { value: result, isStale } = useAssessment();
  if (!result || isStale) return <p className="note">Assessing the site…</p>;
  const { entrances, barriers, callouts } = result.controls;
  const leadsTo = list === 'entrances' ? entrances.find((each) => each.id === id)?.leadsTo : undefined;
  const sign = list === 'barriers' ? barriers.find((each) => each.id === id)?.sign : undefined;
  return (
    <div className="measures">
      <p aria-live="polite">
        <b>The site {STANDINGS[result.standing]}.</b>
        {leadsTo?.length ? ` This is a way into ${inWords(leadsTo.map(placeLabel))}.` : ''}
        {sign && ` The level behind this barrier calls for ${sign.word} signs.`}
      </p>
      <Callouts
        callouts={callouts.filter(({ subject, kind }) =>
          list === 'signs' ? kind === 'missing-sign' : subject === id,
        )}
      />
    </div>
  );
}

/** The verdict beside a control's fields, so that it can be watched while the control is edited. */
export default function ItemVerdict({ item }: { item: Item }): ReactNode {
  return CONTROL_LISTS.some((list) => list === item.list) && <Verdict item={item} />;
}
