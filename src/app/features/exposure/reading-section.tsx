import { SegmentedControl, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reading } from '../../../field/probe.ts';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { TIERS } from '../../../rules/standard.ts';
import { viewpointAt } from '../../../scene/viewpoint.ts';
import { length } from '../../../site/schema/fields.ts';
import { validate } from '../../../site/validate.ts';
import { formatDensity, formatNumber } from '../../../units/format.ts';
import { BoundNote, Gauges, Shares } from '../../core/exposure/gauges.tsx';
import { useProbe, useReading } from '../../core/exposure/use-reading.ts';
import { useDocument } from '../../core/state/document.ts';
import { setView } from '../../core/state/view.ts';
import { LengthField } from '../../core/ui/quantity-field.tsx';
import { Section } from '../../core/ui/section.tsx';

const KINDS = [
  { value: 'body', label: 'Standing' },
  { value: 'point', label: 'Point' },
];

function Basis({ reading, body }: { reading: Reading; body: boolean }): ReactNode {
  const site = useDocument((state) => state.site);
  const { reflection, surfaces } = viewpointAt(site, [reading.x, reading.y, reading.z]);
  const isPeak = TIERS.some((tier) => reading.governingPercent[tier] > reading[`${tier}Percent`]);
  return (
    <p className="note">
      {formatDensity(reading.powerDensityWm2)}, {formatNumber(reading.fieldVm)} V/m:{' '}
      {body ? 'the mean over the 2 m above the feet' : 'the value at this point'}
      {surfaces && ', with reflections from the ground and the structures'}
      {reflection > 1 && `, with reflection ×${reflection}`}.
      {isPeak && ' The totals follow the highest value on the body, which this standard limits too.'}
    </p>
  );
}

export function ReadingSection(): ReactNode {
  const probe = useProbe();
  const { value: reading, error, isWorking } = useReading(probe);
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
