import { UnstyledButton } from '@mantine/core';
import { useRef, type ReactNode } from 'react';
import type { Level } from '../../../analysis/assessment.ts';
import { levelParts, placeTitle } from '../../../analysis/wording.ts';
import { keyOf, nameOf, type PlaceName } from '../../../places/place.ts';
import { setShown } from '../../core/exposure/shown.ts';
import { goTo } from './go-to.ts';
import { SEVERITY_COLOURS, type Severity } from './severity.ts';
import { setAnalysis, useAnalysis } from './state.ts';
import { useNamer } from './use-namer.ts';

interface Props {
  place: PlaceName;
  level: Level;
  severity: Severity;
  /** Under its name. */
  note: string;
  /** Of the list that it is in, unless that is the list of all places. */
  criterionId?: string;
  /** Its details. */
  children: ReactNode;
}

export const withinOrOver = ({ percent }: Level, compliant: boolean): string =>
  compliant ? 'Within' : percent > 100 ? 'Over' : 'Over, with uncertainty';

/** One place in a ranked list. A click flies to its worst spot, paints the limit that it is judged by, and opens it. */
export function PlaceRow({ place, level, severity, note, criterionId, children }: Props): ReactNode {
  const isOpen = useAnalysis(
    ({ open }) =>
      open !== undefined && open.criterionId === criterionId && keyOf(open.place) === keyOf(place),
  );
  const title = placeTitle(useNamer()(place));
  const [figure, ofLimit] = levelParts(level);
  const row = useRef<HTMLLIElement>(null);
  const toggle = (): void => {
    setAnalysis({ open: isOpen ? undefined : { place: nameOf(place), criterionId } });
    if (isOpen) return;
    setShown({ criterionId: level.criterion });
    goTo(level.at, place);
    requestAnimationFrame(() => row.current?.scrollIntoView({ block: 'nearest' }));
  };
  return (
    <li ref={row}>
      <UnstyledButton className="place-row" aria-expanded={isOpen} onClick={toggle}>
        <span className="dot" data-severity={severity} style={{ background: SEVERITY_COLOURS[severity] }} />
        <b>{title}</b>
        <b>{figure}</b>
        <span className="note">{note}</span>
        <span className="note">{ofLimit}</span>
      </UnstyledButton>
      {isOpen && (
        <section className="place-details" aria-label={title}>
          {children}
        </section>
      )}
    </li>
  );
}
