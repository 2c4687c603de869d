import { Button } from '@mantine/core';
import { IconFocus2 } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { AreaLevels, AreaResult, PointResult, Spot } from '../../../analysis/assessment.ts';
import { operatorLabel } from '../../../analysis/spot.ts';
import { barrierTotals, formatM2, formatSpot } from '../../../analysis/wording.ts';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { standardOf } from '../../../rules/catalogue.ts';
import { TIERS, type Tier } from '../../../rules/standard.ts';
import { signOf } from '../../../rules/zones.ts';
import { formatDensity, formatNumber, formatPercent } from '../../../units/format.ts';
import { WITHIN_COLOUR } from '../../core/exposure/levels.ts';
import { edit, useDocument } from '../../core/state/document.ts';
import { setView, useView } from '../../core/state/view.ts';
import { QuantityField } from '../../core/ui/quantity-field.tsx';
import { Section } from '../../core/ui/section.tsx';
import { LIMIT_NAMES } from '../../core/ui/words.ts';
import { Figures } from './parts.tsx';

const MOST_SHARES = 6;

function Status({ access, compliant }: { access: Tier; compliant: boolean }): ReactNode {
  const standard = standardOf(useDocument((state) => state.site.standard));
  return (
    <span className="place-status">
      <span
        className="swatch"
        style={{ background: compliant ? WITHIN_COLOUR : signOf(standard, access).colour }}
      />
      {compliant ? 'Within' : 'Over'} the {access} limit
    </span>
  );
}

/** Puts the person, and so the reading, on a spot. */
export function GoTo({ at, body, children }: { at: Vec3; body: boolean; children: string }): ReactNode {
  const units = useView((view) => view.units);
  return (
    <Button
      variant="default"
      leftSection={<IconFocus2 size={14} />}
      onClick={() => setView({ probe: { at, body } })}
    >
      {children}: {formatSpot(at, units)}
    </Button>
  );
}

function Shares({ spot, access, where }: { spot: Spot; access: Tier; where: string }): ReactNode {
  const rows = spot.shares
    .toSorted((a, b) => b.percent[access] - a.percent[access])
    .slice(0, MOST_SHARES)
    .map(({ operator, percent }) => [operatorLabel(operator), formatPercent(percent[access])]);
  return (
    rows.length > 1 && (
      <Figures label="Operators' shares" head={[`Shares ${where}`, LIMIT_NAMES[access]]} rows={rows} />
    )
  );
}

function Responsible({ operators }: { operators: string[] }): ReactNode {
  return (
    operators.length > 0 && (
      <p className="finding">
        <b>Responsible:</b> {operators.map(operatorLabel).join(', ')}{' '}
        <span className="note">(above 5% of the limit where it is exceeded)</span>
      </p>
    )
  );
}

export function AreaSection({ area }: { area: AreaResult }): ReactNode {
  const units = useView((view) => view.units);
  const { existing, access, barriers } = area;
  const row = (name: string, cell: (levels: AreaLevels) => string): string[] => [
    name,
    ...(existing ? [existing, area] : [area]).map(cell),
  ];
  const rows = [
    row('Highest, of the public limit', (each) => formatPercent(each.maxPublicPercent)),
    row('Highest, of the occupational', (each) => formatPercent(each.maxOccupationalPercent)),
    row('Over the public limit', (each) => formatM2(each.overPublicM2, units)),
    row('Over the occupational', (each) => formatM2(each.overOccupationalM2, units)),
  ];
  const barrierRows = barrierTotals(barriers, units).map(({ sign, required, count, length, signs }, i) => [
    <span key={i} className="place-status" title={sign.text}>
      <span className="swatch" style={{ background: sign.colour }} />
      {sign.word}
      {!required && '*'}
    </span>,
    count,
    length,
    signs,
  ]);
  return (
    <Section title={area.id} aside={<Status {...area} />}>
      <Figures label="Levels" head={existing && ['', 'Existing', 'With proposed']} rows={rows} />
      <Responsible operators={area.responsible} />
      <GoTo at={area.at} body>
        Worst spot
      </GoTo>
      <details>
        <summary>Operators’ shares{barriers.length > 0 && ', barriers and signs'}</summary>
        <Shares spot={area.highest[access]} access={access} where="at the worst spot" />
        {barriers.length > 0 && (
          <Figures label="Barriers" head={['Barriers', 'Number', 'Length', 'Signs']} rows={barrierRows} />
        )}
        {barriers.some(({ required }) => !required) && (
          <p className="note">* Not needed while only trained workers can reach this area.</p>
        )}
      </details>
    </Section>
  );
}

export function PointSection({ point }: { point: PointResult }): ReactNode {
  const { id, existing, measured, access } = point;
  const index = useDocument(({ site }) => site.points.findIndex((each) => each.id === id));
  const typed = useDocument(({ file }) => file.points?.[index]?.measured);
  const columns = [
    ...(existing ? [{ name: 'Existing', percent: existing.percent }] : []),
    { name: existing ? 'With proposed' : 'Predicted', percent: point.percent },
    ...(measured && !Number.isNaN(measured.ratio) ? [{ name: 'Measured', percent: measured.percent }] : []),
  ];
  const rows = TIERS.map((tier) => [
    LIMIT_NAMES[tier],
    ...columns.map(({ percent }) => formatPercent(percent[tier])),
  ]);
  const enter = (text: string): void =>
    edit(({ points = [] }) => {
      if (text) points[index].measured = text;
      else delete points[index].measured;
    });
  return (
    <Section title={id} aside={<Status {...point} />}>
      <Figures label="Levels" head={['', ...columns.map(({ name }) => name)]} rows={rows} />
      <Responsible operators={point.responsible} />
      <QuantityField
        label="Measured"
        description={`Predicted: ${formatNumber(point.fieldVm)} V/m, ${formatDensity(point.powerDensityWm2)}`}
        placeholder="Such as 2.5 V/m"
        value={typed}
        onCommit={enter}
      />
      {point.shares.length > 1 && (
        <details>
          <summary>Operators’ shares</summary>
          <Shares spot={point} access={access} where="here" />
        </details>
      )}
    </Section>
  );
}
