import { SegmentedControl, Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Assessment, GroundResult } from '../../../analysis/assessment.ts';
import { CATEGORIES, verdictLine } from '../../../analysis/wording.ts';
import { formatLength, formatNumber, formatPercent, formatPower, lengthIn } from '../../../units/format.ts';
import { hasWebGl } from '../../core/scene/stage.ts';
import { Slot } from '../../core/shell/slot.tsx';
import { useView } from '../../core/state/view.ts';
import { Section } from '../../core/ui/section.tsx';
import { Answered, Figures, Finding, Warnings } from './parts.tsx';
import { AreaSection, PointSection } from './place-sections.tsx';
import { setAnalysis, useAnalysis, type MapKind } from './state.ts';
import { stayPeriodOf } from './maps.tsx';
import { useAssessment } from '../../core/state/assessment.ts';

const MAPS: { value: MapKind; label: string }[] = [
  { value: 'exposure', label: 'Exposure' },
  { value: 'operator', label: 'Operator' },
  { value: 'stay', label: 'Stay time' },
];

export function VerdictPage(): ReactNode {
  return (
    <Answered answer={useAssessment()}>
      {(result) => (
        <>
          <Summary result={result} />
          <Slot name="VerdictSection" />
          {hasWebGl && result.areas.length > 0 && <MapChoice result={result} />}
          {result.areas.map((area) => (
            <AreaSection key={area.id} area={area} />
          ))}
          {result.points.map((point) => (
            <PointSection key={point.id} point={point} />
          ))}
          <Ground ground={result.ground} />
          {result.fcc && result.verdict !== 'nothing-to-assess' && <Fcc fcc={result.fcc} />}
        </>
      )}
    </Answered>
  );
}

function Summary({ result }: { result: Assessment }): ReactNode {
  const { verdict, existing, areas, points } = result;
  const failing = [...areas, ...points].filter(({ compliant }) => !compliant);
  const over = (failing.find(({ access }) => access === 'occupational') ?? failing[0])?.access;
  const line = verdictLine(result);
  const split = line.indexOf(':') + 1;
  return (
    <Section title="Does it comply?">
      {verdict === 'nothing-to-assess' ? (
        <p className="verdict finding">{line} Add the places where people can be in the Site tab.</p>
      ) : (
        <Finding over={over}>
          <b>{line.slice(0, split)}</b>
          {line.slice(split)}
        </Finding>
      )}
      {existing && verdict !== 'nothing-to-assess' && (
        <p className="note">
          Without the proposed antennas the site {existing.compliant ? 'complies' : 'does not comply'}.
        </p>
      )}

      <Slot name="VerdictActions" />
      <Warnings warnings={result.warnings} />
    </Section>
  );
}

function MapChoice({ result }: { result: Assessment }): ReactNode {
  const { map, showsBarriers } = useAnalysis();
  const period = stayPeriodOf(result);
  const stayNote =
    period === undefined
      ? 'There is no stay time here: it needs an occupational area, and limits that allow time averaging at every frequency on air.'
      : `For trained workers, in any ${formatNumber(period)} minutes, with no exposure for the rest of them and every transmitter at full power. None is given on public areas. A patch smaller than a cell shows only by its barrier.`;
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
      <Switch
        label="Barriers and signs"
        checked={showsBarriers}
        onChange={({ currentTarget: { checked } }) => setAnalysis({ showsBarriers: checked })}
      />
    </Section>
  );
}

function Ground({ ground }: { ground: GroundResult }): ReactNode {
  const units = useView((view) => view.units);
  const hasExisting = ground.rings[0].existingPercent !== undefined;
  const rows = ground.rings.map(({ fromM, toM, fieldVm, percent, existingPercent }) => [
    `${Math.round(lengthIn(fromM, units))}–${formatLength(toM, units, 0)}`,
    formatNumber(fieldVm),
    ...(hasExisting ? [formatPercent(existingPercent ?? 0)] : []),
    formatPercent(percent.public),
  ]);
  return (
    <Section title="At ground level">
      <Figures
        label="Highest level by distance"
        head={['Distance', 'V/m', ...(hasExisting ? ['Existing', 'With proposed'] : ['Public limit'])]}
        rows={rows}
      />
      <p className="note">
        The highest value {formatLength(ground.heightM, units, 1)} above flat ground at height{' '}
        {formatLength(ground.z, units, 1)}, with reflection ×{ground.reflection}, as a share of the public
        limit.
      </p>
    </Section>
  );
}

function Fcc({ fcc: { category, exemption } }: { fcc: NonNullable<Assessment['fcc']> }): ReactNode {
  const units = useView((view) => view.units);
  const { name, level, measures } = CATEGORIES[category];
  const rows = exemption.sources.map(({ antenna, transmitter, erpW, distanceM, ratio }) => [
    `${antenna} #${transmitter + 1}`,
    formatPower(erpW),
    distanceM === undefined ? '' : formatLength(distanceM, units),
    ratio === undefined ? 'too near' : formatPercent(100 * ratio),
  ]);
  return (
    <Section title="FCC 1.1307(b)">
      <p className="finding">
        <b>{name}</b>, {level}. {measures}
      </p>
      <p className="finding">{exemption.reason}</p>
      {rows.length > 0 && (
        <details className="note">
          <summary>The test for each transmitter</summary>
          <Figures label="Exemption tests" head={['', 'ERP', 'Distance', 'Threshold']} rows={rows} />
        </details>
      )}
    </Section>
  );
}
