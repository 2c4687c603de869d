import { SegmentedControl, SimpleGrid } from '@mantine/core';
import { lazy, Suspense, type ReactNode } from 'react';
import { coordinatesFromXy, coordinatesText } from '../../../geo/frame.ts';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { length } from '../../../site/schema/fields.ts';
import { validate } from '../../../site/validate.ts';
import { BoundNote, Gauges, Shares } from '../../core/exposure/gauges.tsx';
import { useProbe, useReading } from '../../core/exposure/use-reading.ts';
import { useDocument } from '../../core/state/document.ts';
import { setView } from '../../core/state/view.ts';
import { LengthField } from '../../core/ui/quantity-field.tsx';
import { Section } from '../../core/ui/section.tsx';
import { Basis } from './reading-basis.tsx';
import { useOtherReadings } from './use-other-readings.ts';

const StandInside = lazy(() => import('./stand-inside.tsx'));

const KINDS = [
  { value: 'body', label: 'Standing' },
  { value: 'point', label: 'Point' },
];

export function ReadingSection(): ReactNode {
  const probe = useProbe();
  const { value: reading, error, isWorking } = useReading(probe);
  const others = useOtherReadings(probe);
  const origin = useDocument(({ site }) => site.origin);
  const kind = (
    <SegmentedControl
      aria-label="Kind of reading"
      data={KINDS}
      value={probe.body ? 'body' : 'point'}
      onChange={(value) => setView({ probe: { ...probe, body: value === 'body' } })}
    />
  );
  const move = (axis: number, metres: number): void =>
    setView({ probe: { ...probe, at: probe.at.with(axis, validate(length, metres)) as Vec3 } });
  return (
    <Section title="Exposure here" aside={kind}>
      <div className="reading" aria-busy={isWorking || others.isWorking}>
        {reading && (
          <>
            <Gauges percent={reading.governingPercent} others={others.value} />
            {others.value?.map(({ id, line, holds }) => (
              <p key={id} className={holds ? 'other-limit' : 'note'}>
                {line}
                {holds ? '.' : ', which does not hold here.'}
              </p>
            ))}
            <Shares reading={reading} />
            <Basis reading={reading} body={probe.body} />
            <BoundNote reading={reading} />
          </>
        )}
        {!reading && <p className="note">{error ?? 'Computing…'}</p>}
      </div>
      <Suspense>{!probe.body && <StandInside at={probe.at} />}</Suspense>
      <SimpleGrid cols={3} spacing="xs">
        {['East', 'North', probe.body ? 'Feet at' : 'Height'].map((label, axis) => (
          <LengthField
            key={axis}
            label={label}
            metres={probe.at[axis]}
            onCommit={(metres) => move(axis, metres)}
          />
        ))}
      </SimpleGrid>
      {origin && <p className="note">{coordinatesText(coordinatesFromXy(origin, probe.at))}</p>}
      <p className="note">Click anywhere in the scene to take a reading there.</p>
    </Section>
  );
}
