// The findings that are folded away under the list of places.
import type { ReactNode } from 'react';
import type { Assessment, GroundResult, SafeDistances } from '../../../analysis/assessment.ts';
import { CATEGORIES } from '../../../analysis/wording.ts';
import {
  formatLength,
  formatNumber,
  formatPercent,
  formatPower,
  formatSafeDistance,
  lengthIn,
} from '../../../units/format.ts';
import { useView } from '../../core/state/view.ts';
import { Section } from '../../core/ui/section.tsx';
import { Figures, Folded } from './parts.tsx';

/** For a site of one antenna, whose answer this is. */
export function OneDistance({ publicM, occupationalM }: SafeDistances): ReactNode {
  const units = useView((view) => view.units);
  return (
    <Section title="Safe distance">
      <div className="gauges">
        {Object.entries({ 'the public': publicM, 'trained workers': occupationalM }).map(([who, metres]) => (
          <div key={who}>
            <output aria-label={`Safe distance for ${who}`}>{formatSafeDistance(metres, units)}</output>
            <span className="note">for {who}</span>
          </div>
        ))}
      </div>
      <p className="note">From the antenna’s centre, in its strongest direction.</p>
    </Section>
  );
}

export function Distances({ distances, isOpen }: { distances: SafeDistances[]; isOpen: boolean }): ReactNode {
  const units = useView((view) => view.units);
  const rows = distances.map(({ antenna, publicM, occupationalM }) => [
    antenna,
    formatSafeDistance(publicM, units),
    formatSafeDistance(occupationalM, units),
  ]);
  return (
    <Folded title="Safe distances" isOpen={isOpen}>
      <Figures
        label="Safe distances"
        head={['Antenna', 'For the public', 'For trained workers']}
        rows={rows}
      />
      <p className="note">
        From each antenna’s centre, in its strongest direction, and for that antenna alone: together they
        reach further, as the zones show.
      </p>
    </Folded>
  );
}

export function Ground({ ground }: { ground: GroundResult }): ReactNode {
  const units = useView((view) => view.units);
  const hasExisting = ground.rings[0].existingPercent !== undefined;
  const rows = ground.rings.map(({ fromM, toM, fieldVm, percent, existingPercent }) => [
    `${Math.round(lengthIn(fromM, units))}–${formatLength(toM, units, 0)}`,
    formatNumber(fieldVm),
    ...(hasExisting ? [formatPercent(existingPercent ?? 0)] : []),
    formatPercent(percent.public),
  ]);
  return (
    <Folded title="At ground level">
      <Figures
        label="Highest level by distance"
        head={['Distance', 'V/m', ...(hasExisting ? ['Today', 'Proposed'] : ['Of the public limit'])]}
        rows={rows}
      />
      <p className="note">
        The highest value {formatLength(ground.heightM, units, 1)} above flat ground at height{' '}
        {formatLength(ground.z, units, 1)}, with{' '}
        {ground.surfaces ? 'its reflection' : `reflection ×${ground.reflection}`}. Percentages are of the
        public limit.
      </p>
    </Folded>
  );
}

export function Fcc({ fcc: { category, exemption } }: { fcc: NonNullable<Assessment['fcc']> }): ReactNode {
  const units = useView((view) => view.units);
  const { name, level, measures } = CATEGORIES[category];
  const rows = exemption.sources.map(({ antenna, transmitter, erpW, distanceM, ratio }) => [
    `${antenna} #${transmitter + 1}`,
    formatPower(erpW),
    distanceM === undefined ? '' : formatLength(distanceM, units),
    ratio === undefined ? 'too near' : formatPercent(100 * ratio),
  ]);
  return (
    <Folded title={`FCC 1.1307(b): ${name}`}>
      <p className="finding">
        <b>{name}</b>, {level}. {measures}
      </p>
      <p className="finding">{exemption.reason}</p>
      {rows.length > 0 && (
        <details className="note">
          <summary>The test for each transmitter</summary>
          <Figures label="Exemption tests" head={['', 'ERP', 'Distance', 'Of the threshold']} rows={rows} />
        </details>
      )}
    </Folded>
  );
}
