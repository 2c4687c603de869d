import { Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Assessment, CriterionPlace, CriterionResult } from '../../../analysis/assessment.ts';
import { roundedDown } from '../../../analysis/power-wording.ts';
import { listed } from '../../../formats/listed.ts';
import { keyOf } from '../../../places/place.ts';
import type { Installation } from '../../../rules/criteria.ts';
import { allowedLine } from '../../../rules/wording.ts';
import { formatLength, formatNumber } from '../../../units/format.ts';
import {
  setShown,
  STANDARD_LIMITS,
  toggleZone,
  useExtraCriteria,
  usePaintedCriterion,
  useShown,
} from '../../core/exposure/shown.ts';
import { hasWebGl } from '../../core/scene/stage.ts';
import { setView, useView } from '../../core/state/view.ts';
import { Section } from '../../core/ui/section.tsx';
import { countOf } from '../../core/ui/words.ts';
import { AccessChoice } from './access.tsx';
import { GoTo, useFirstFew } from './parts.tsx';
import { CriterionParts, InsideAdvice, PlaceActions } from './place-details.tsx';
import { PlaceRow, withinOrOver } from './place-row.tsx';
import { severityUnderCriterion } from './severity.ts';
import { setAnalysis } from './state.ts';

const FIRST_PLACES = 3;
const MOST_NAMED = 12;

function noteOn(place: CriterionPlace): string {
  const { compliant, needsMeasurement, storey } = place;
  const standing = compliant && needsMeasurement ? 'To be measured' : withinOrOver(place, compliant);
  return storey === undefined ? standing : `${standing} · storey ${storey}`;
}

function InstallationNote({ antennas, perimeterM, objectionRadiusM }: Installation): ReactNode {
  const units = useView((view) => view.units);
  return (
    <p className="note">
      The installation is {listed(antennas, MOST_NAMED)}.
      {perimeterM !== undefined && ` Its perimeter is ${formatLength(perimeterM, units, 1)}.`} Those who live
      within {formatLength(objectionRadiusM, units, 0)} may object.
    </p>
  );
}

function Margin({ id }: { id: string }): ReactNode {
  const { allowedShare = 1, limitVm } = useExtraCriteria().find((each) => each.id === id) ?? {};
  if (allowedShare === 1) return null;
  return (
    <p className="note">
      {limitVm === undefined
        ? allowedLine(100 * allowedShare)
        : `With uncertainty, only ${roundedDown(limitVm * Math.sqrt(allowedShare))} V/m is allowed.`}
    </p>
  );
}

function Details({ place, result }: { place: CriterionPlace; result: Assessment }): ReactNode {
  const judged = result.places.find((each) => keyOf(each) === keyOf(place));
  return (
    <>
      <CriterionParts place={place} />
      {!place.compliant && <InsideAdvice place={place} />}
      {judged && <AccessChoice place={place} judgedAs={judged.access} />}
      {!place.isUpperBound && (
        <GoTo at={place.at} place={place}>
          Worst spot
        </GoTo>
      )}
      <PlaceActions place={place} />
    </>
  );
}

function Switches({ id }: { id: string }): ReactNode {
  const isPainted = usePaintedCriterion()?.id === id;
  const hasZone = useShown(({ zoneIds }) => zoneIds.includes(id));
  const paint = (): void => {
    setShown({ criterionId: isPainted ? STANDARD_LIMITS : id });
    setAnalysis({ map: 'exposure' });
    setView({ showsHeatMap: true });
  };
  return (
    <div className="switches">
      <Switch label="Paint the facades" checked={isPainted} onChange={paint} />
      <Switch label="Show its zone" checked={hasZone} onChange={() => toggleZone(id)} />
    </div>
  );
}

/** One limit beside the standard's, with the places that it governs. */
export function CriterionSection({
  criterion,
  result,
}: {
  criterion: CriterionResult;
  result: Assessment;
}): ReactNode {
  const { id, label, limitVm, places } = criterion;
  const [shown, more] = useFirstFew(places, FIRST_PLACES, 'places');
  const installation = result.installations?.find((each) => each.id === id);
  const over = places.filter(({ compliant }) => !compliant).length;
  const near = places.filter(({ compliant, needsMeasurement }) => compliant && needsMeasurement).length;
  return (
    <Section
      title={label[0].toUpperCase() + label.slice(1)}
      aside={limitVm !== undefined && <b>{formatNumber(limitVm)} V/m</b>}
    >
      <p className="finding">
        {places.length === 0
          ? 'It holds at no place of this site.'
          : `It holds at ${countOf(places.length, 'place')}: ${over || 'none'} over${near > 0 ? `, ${near} to be measured` : ''}.`}
      </p>
      <Margin id={id} />
      {installation && <InstallationNote {...installation} />}
      <ol className="places" aria-label={`Places under the ${label}`}>
        {shown.map((place) => (
          <PlaceRow
            key={keyOf(place)}
            place={place}
            level={place}
            severity={severityUnderCriterion(place)}
            note={noteOn(place)}
            criterionId={id}
          >
            <Details place={place} result={result} />
          </PlaceRow>
        ))}
      </ol>
      {more}
      {hasWebGl && <Switches id={id} />}
    </Section>
  );
}
