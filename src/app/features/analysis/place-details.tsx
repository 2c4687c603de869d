import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type {
  Assessment,
  CriterionPlace,
  FloorResult,
  PlaceResult,
  PointResult,
  Spot,
} from '../../../analysis/assessment.ts';
import { operatorLabel } from '../../../analysis/spot.ts';
import { formatField, formatM2, levelLine, sentences } from '../../../analysis/wording.ts';
import { hasAssumedHeight } from '../../../geo/imported.ts';
import { keyOf, nameOf, type PlaceName } from '../../../places/place.ts';
import { TIERS, type PerTier, type Tier } from '../../../rules/standard.ts';
import { isShield } from '../../../scene/viewpoint.ts';
import { formatDensity, formatNumber, formatPercent } from '../../../units/format.ts';
import { inspect } from '../../core/edit/commands.ts';
import { edit, useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { QuantityField } from '../../core/ui/quantity-field.tsx';
import { AccessChoice, itemOf } from './access.tsx';
import { Figures, GoTo } from './parts.tsx';
import { RouteFindings } from './route-findings.tsx';
import { isTier } from './severity.ts';
import { setAnalysis } from './state.ts';

const MOST_SHARES = 6;

interface Column {
  name: string;
  percent: PerTier<number>;
  overM2?: PerTier<number>;
}

function columnOf(
  name: string,
  {
    maxPublicPercent,
    maxOccupationalPercent,
  }: Pick<PlaceResult, 'maxPublicPercent' | 'maxOccupationalPercent'>,
  floor?: Pick<FloorResult, 'overPublicM2' | 'overOccupationalM2'>,
): Column {
  return {
    name,
    percent: { public: maxPublicPercent, occupational: maxOccupationalPercent },
    overM2: floor && { public: floor.overPublicM2, occupational: floor.overOccupationalM2 },
  };
}

function Levels({ columns, isUpperBound }: { columns: Column[]; isUpperBound?: boolean }): ReactNode {
  const units = useView((view) => view.units);
  const percents = TIERS.map((tier) => [
    `Of the ${tier} limit`,
    ...columns.map(({ percent }) =>
      `${isUpperBound ? 'under ' : ''}${formatPercent(percent[tier])}`.replace(' <', ' '),
    ),
  ]);
  const floors = TIERS.filter((tier) => columns.some(({ overM2 }) => overM2?.[tier])).map((tier) => [
    `Floor over the ${tier} limit`,
    ...columns.map(({ overM2 }) => (overM2 ? formatM2(overM2[tier], units) : '')),
  ]);
  return (
    <Figures label="Levels" head={['', ...columns.map(({ name }) => name)]} rows={[...percents, ...floors]} />
  );
}

function Shares({ spot, access }: { spot: Spot; access: Tier }): ReactNode {
  const rows = spot.shares
    .toSorted((a, b) => b.percent[access] - a.percent[access])
    .slice(0, MOST_SHARES)
    .map(({ operator, percent }) => [operatorLabel(operator), formatPercent(percent[access])]);
  return (
    rows.length > 1 && (
      <Figures label="Operators' shares" head={['At the worst spot', `Of the ${access} limit`]} rows={rows} />
    )
  );
}

/** Each antenna's part of a limit beside the standard's. */
export function CriterionParts({ place }: { place: CriterionPlace }): ReactNode {
  const rows = (place.antennas ?? [])
    .toSorted((a, b) => b.percent - a.percent)
    .slice(0, MOST_SHARES)
    .map(({ antenna, percent, fieldVm }) => [
      antenna,
      fieldVm === undefined ? formatPercent(percent) : formatField(fieldVm),
    ]);
  const unit = place.fieldVm === undefined ? 'Of this limit' : 'They add as squares';
  return (
    <>
      {rows.length > 1 && <Figures label="Antennas' parts" head={['At the worst spot', unit]} rows={rows} />}
      {place.needsMeasurement && place.compliant && (
        <p className="note">It is so near the limit that the rule expects a measurement.</p>
      )}
    </>
  );
}

/** What to look into first, where the inside of a structure is over a limit. */
export function InsideAdvice({ place: { id, kind } }: { place: PlaceName }): ReactNode {
  const structure = useDocument(({ site }) => site.structures.find((each) => each.id === id));
  if (kind !== 'inside' || !structure) return null;
  const advice = sentences(
    hasAssumedHeight(structure) && 'Its height is assumed: give the real one under Edit.',
    !isShield(structure) &&
      'No loss is credited for its walls or roof. Where they have no openings, state one under Edit.',
  );
  return advice && <p className="note">{advice}</p>;
}

function Measurement({ point: { id, fieldVm, powerDensityWm2 } }: { point: PointResult }): ReactNode {
  const index = useDocument(({ site }) => site.points.findIndex((each) => each.id === id));
  const typed = useDocument(({ file }) => file.points?.[index]?.measured);
  const enter = (text: string): void =>
    edit(({ points = [] }) => {
      if (text) points[index].measured = text;
      else delete points[index].measured;
    });
  return (
    <QuantityField
      label="Measured"
      description={`Predicted: ${formatNumber(fieldVm)} V/m, ${formatDensity(powerDensityWm2)}`}
      placeholder="Such as 2.5 V/m"
      value={typed}
      onCommit={enter}
    />
  );
}

export function PlaceActions({ place }: { place: PlaceName }): ReactNode {
  const item = itemOf(place);
  const plan = (): void => setAnalysis({ page: 'work', workPlace: nameOf(place), workAccess: undefined });
  return (
    <Button.Group>
      <Button fullWidth variant="default" onClick={plan}>
        Plan work here
      </Button>
      {item && (
        <Button fullWidth variant="default" onClick={() => inspect([item])}>
          Edit
        </Button>
      )}
    </Button.Group>
  );
}

export function PlaceDetails({ place, result }: { place: PlaceResult; result: Assessment }): ReactNode {
  const { kind, access, existing, spot, responsible, worst } = place;
  const floor = [...result.areas, ...result.floors].find((each) => keyOf(each) === keyOf(place));
  const point = kind === 'point' ? result.points.find(({ id }) => id === place.id) : undefined;
  const measured = point?.measured && !Number.isNaN(point.measured.ratio) ? point.measured : undefined;
  const others = (result.criteria ?? []).flatMap(({ places }) =>
    places.filter((each) => keyOf(each) === keyOf(place)),
  );
  const governing = others.find(({ criterion }) => criterion === worst.criterion);
  const columns = [
    ...(existing ? [columnOf('Today', existing, floor?.existing)] : []),
    columnOf(existing ? 'Proposed' : point ? 'Predicted' : 'Highest', place, floor),
    ...(measured ? [{ name: 'Measured', percent: measured.percent }] : []),
  ];
  return (
    <>
      <RouteFindings route={place} />
      {others.map((level) => (
        <p key={level.criterion} className="finding">
          {levelLine(level)}.
        </p>
      ))}
      {governing && <CriterionParts place={governing} />}
      <Levels columns={columns} isUpperBound={place.isUpperBound} />
      {spot && isTier(worst.criterion) && <Shares spot={spot} access={access} />}
      {responsible.length > 0 && (
        <p className="finding">
          <b>Responsible:</b> {responsible.map(({ operator }) => operatorLabel(operator)).join(', ')}{' '}
          <span className="note">(each above 5% of the {access} limit where it is exceeded)</span>
        </p>
      )}
      {spot?.isBound && (
        <p className="note">The worst spot is so close to an antenna that its level is an upper bound.</p>
      )}
      {!place.compliant && <InsideAdvice place={place} />}
      {point && <Measurement point={point} />}
      <AccessChoice place={place} judgedAs={access} />
      {!worst.isUpperBound && (
        <GoTo at={worst.at} place={place}>
          Worst spot
        </GoTo>
      )}
      <PlaceActions place={place} />
    </>
  );
}

export const LockedDetails = ({ floor }: { floor: FloorResult }): ReactNode => (
  <>
    <Levels columns={[columnOf('Highest', floor, floor)]} />
    <AccessChoice place={floor} judgedAs="none" />
    <PlaceActions place={floor} />
  </>
);
