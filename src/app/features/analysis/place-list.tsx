import type { ReactNode } from 'react';
import type { Assessment, FloorResult, Level, PlaceResult } from '../../../analysis/assessment.ts';
import { marginLine } from '../../../analysis/wording.ts';
import { keyOf } from '../../../places/place.ts';
import { Section } from '../../core/ui/section.tsx';
import { useFirstFew } from './parts.tsx';
import { LockedDetails, PlaceDetails } from './place-details.tsx';
import { PlaceRow, withinOrOver } from './place-row.tsx';
import { isTier, severityOfPlace } from './severity.ts';

const FIRST_PLACES = 6;

function noteOn({ compliant, access, storey, worst }: PlaceResult): string {
  const where = storey !== undefined && isTier(worst.criterion) ? ` · storey ${storey}` : '';
  return `${withinOrOver(worst, compliant)} · ${access === 'public' ? 'anyone' : 'workers'}${where}`;
}

/** A floor that is locked out has no limit. Its level is for whoever unlocks it. */
const levelOfLocked = ({ maxOccupationalPercent: percent, at }: FloorResult): Level => ({
  criterion: 'occupational',
  limit: 'occupational limit',
  percent,
  at,
});

export const lockedFloorsOf = ({ floors }: Assessment): FloorResult[] =>
  floors.filter(({ access }) => access === 'none');

export function PlaceList({ result }: { result: Assessment }): ReactNode {
  const { places } = result;
  const [shown, more] = useFirstFew(places, FIRST_PLACES, 'places');
  const over = places.filter(({ compliant }) => !compliant).length;
  const allowed = marginLine(result);
  const count = <span className="note">{over > 0 ? `${over} of ${places.length} over` : 'all within'}</span>;
  return (
    <Section title="Places, worst first" aside={count}>
      {allowed && <p className="note">{allowed}</p>}
      <ol className="places" aria-label="Places">
        {shown.map((place) => (
          <PlaceRow
            key={keyOf(place)}
            place={place}
            level={place.worst}
            severity={severityOfPlace(place, result)}
            note={noteOn(place)}
          >
            <PlaceDetails place={place} result={result} />
          </PlaceRow>
        ))}
        {lockedFloorsOf(result).map((floor) => (
          <PlaceRow
            key={keyOf(floor)}
            place={floor}
            level={levelOfLocked(floor)}
            severity="unknown"
            note="Locked out"
          >
            <LockedDetails floor={floor} />
          </PlaceRow>
        ))}
      </ol>
      {more}
    </Section>
  );
}
