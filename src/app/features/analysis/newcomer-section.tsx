import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Newcomer } from '../../../analysis/assessment.ts';
import { allowanceLine } from '../../../analysis/power-wording.ts';
import { newcomerLine } from '../../../analysis/wording.ts';
import { select } from '../../core/state/selection.ts';
import { Section } from '../../core/ui/section.tsx';
import { Finding } from './parts.tsx';
import { setAnalysis } from './state.ts';
import { useHeadroom } from './use-headroom.ts';
import { namedHeadroom, useNamer } from './use-namer.ts';

/** Co-location's straight answer: what the proposed antennas add, whether they share responsibility, and their watts. */
export function NewcomerSection({ newcomer }: { newcomer: Newcomer }): ReactNode {
  const { antennas, adds, whereOver, sharesResponsibility, putsOver } = newcomer;
  const named = useNamer();
  const line = newcomerLine({
    ...newcomer,
    adds: { ...adds, place: named(adds.place) },
    whereOver: whereOver && { ...whereOver, place: named(whereOver.place) },
    putsOver: putsOver.map(named),
  });
  const { value, error, isStale } = useHeadroom(antennas);
  const isClear = !sharesResponsibility && putsOver.length === 0;
  const open = (): void => {
    select([]);
    setAnalysis({ page: 'headroom', antennaIds: antennas });
  };
  return (
    <Section title="What is proposed">
      <Finding severity={isClear ? 'within' : 'over'}>
        <b className="standing">{isClear ? 'It fits' : 'It does not fit as proposed'}</b>
        {line}
      </Finding>
      <p className="finding" aria-busy={isStale}>
        {isStale
          ? 'Working out the most power that fits…'
          : value
            ? allowanceLine(namedHeadroom(value, named))
            : `No answer: ${error}.`}
      </p>
      <Button variant="default" onClick={open}>
        Set its power, or find a mount
      </Button>
    </Section>
  );
}
