import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Assessment } from '../../../analysis/assessment.ts';
import { formatNumber } from '../../../units/format.ts';
import { hasWebGl } from '../../core/scene/stage.ts';
import { Slot } from '../../core/shell/slot.tsx';
import { useAssessment } from '../../core/state/assessment.ts';
import { Section } from '../../core/ui/section.tsx';
import { ClosedPlaces } from './access.tsx';
import { CriterionSection } from './criterion-section.tsx';
import { Distances, Fcc, Ground, OneDistance } from './further-findings.tsx';
import { mappedFloorsOf, stayPeriodOf } from './maps.tsx';
import { NewcomerSection } from './newcomer-section.tsx';
import { Answered, Warnings } from './parts.tsx';
import { PlaceList } from './place-list.tsx';
import { setAnalysis, useAnalysis, type MapKind } from './state.ts';
import { Summary } from './summary.tsx';

const MAPS: { value: MapKind; label: string }[] = [
  { value: 'exposure', label: 'Exposure' },
  { value: 'operator', label: 'Operator' },
  { value: 'stay', label: 'Stay time' },
];

function MapChoice({ result }: { result: Assessment }): ReactNode {
  const map = useAnalysis((state) => state.map);
  const period = stayPeriodOf(result);
  const stayNote =
    period === undefined
      ? 'There is no stay time here: it needs a floor for trained workers, and limits that allow time averaging at every frequency on air.'
      : `For trained workers, in any ${formatNumber(period)} minutes, with no exposure for the rest of them and every transmitter at full power. None is given on public floors. A patch smaller than a cell may not show, so read the place’s highest level too.`;
  return (
    <Section title="Map">
      <SegmentedControl
        aria-label="Map"
        fullWidth
        data={MAPS}
        value={map}
        onChange={(value) => setAnalysis({ map: value as MapKind })}
      />
      {map === 'stay' && <p className="note">{stayNote}</p>}
    </Section>
  );
}

function Findings({ result }: { result: Assessment }): ReactNode {
  const { places, newcomer, criteria = [], distances, fcc, warnings } = result;
  const isAssessed = places.length > 0;
  const oneDistance = distances.length === 1 && <OneDistance {...distances[0]} />;
  return (
    <>
      {!isAssessed && oneDistance}
      <Summary result={result} />
      {isAssessed && oneDistance}
      {newcomer && <NewcomerSection newcomer={newcomer} />}
      {isAssessed && <PlaceList result={result} />}
      <Slot name="VerdictSection" />
      {criteria.map((criterion) => (
        <CriterionSection key={criterion.id} criterion={criterion} result={result} />
      ))}
      <ClosedPlaces />
      {hasWebGl && mappedFloorsOf(result).length > 0 && <MapChoice result={result} />}
      {distances.length > 1 && <Distances distances={distances} isOpen={!isAssessed} />}
      {isAssessed && <Ground ground={result.ground} />}
      {isAssessed && fcc && <Fcc fcc={fcc} />}
      <Warnings warnings={warnings} />
    </>
  );
}

export function VerdictPage(): ReactNode {
  return <Answered answer={useAssessment()}>{(result) => <Findings result={result} />}</Answered>;
}
