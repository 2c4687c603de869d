import { SegmentedControl, SimpleGrid } from '@mantine/core';
import { lazy, Suspense, type ReactNode } from 'react';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { length } from '../../../site/schema/fields.ts';
import { validate } from '../../../site/validate.ts';
import { BoundNote, Gauges, Shares } from '../../core/exposure/gauges.tsx';
import { useExtraCriteria } from '../../core/exposure/shown.ts';
import { useProbe, useReading } from '../../core/exposure/use-reading.ts';
import { setView } from '../../core/state/view.ts';
import { LengthField } from '../../core/ui/quantity-field.tsx';
import { Section } from '../../core/ui/section.tsx';
import { Basis } from './reading-basis.tsx';

const ReadingExtras = lazy(() => import('./reading-extras.tsx'));

const KINDS = [
  { value: 'body', label: 'Standing' },
  { value: 'point', label: 'Point' },
];

export function ReadingSection(): ReactNode {
  const probe = useProbe();
  const { value: reading, error, isWorking } = useReading(probe);
  const hasExtras = useExtraCriteria().length > 0;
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
      <div className="reading" aria-busy={isWorking}>
        {reading && (
          <>
            <Gauges percent={reading.governingPercent} />
            <Shares reading={reading} />
            <Basis reading={reading} body={probe.body} />
            <BoundNote reading={reading} />
          </>
        )}
        {!reading && <p className="note">{error ?? 'Computing…'}</p>}
      </div>
      <Suspense>{(hasExtras || !probe.body) && <ReadingExtras probe={probe} />}</Suspense>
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
      <p className="note">Click anywhere in the scene to take a reading there.</p>
    </Section>
  );
}
