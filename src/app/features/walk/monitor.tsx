import { useEffect, type CSSProperties, type ReactNode } from 'react';
import { standardOf } from '../../../rules/catalogue.ts';
import { clearanceOf } from '../../../scene/people.ts';
import { formatNumber, formatPercent, formatLength } from '../../../units/format.ts';
import { colourOf } from '../../core/exposure/levels.ts';
import { useAllowedShare } from '../../core/exposure/shown.ts';
import { sharesOf } from '../../core/exposure/use-reading.ts';
import { useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { figuresOf, useWalk } from '../../core/walk/state.ts';
import { soundAlarm } from './alarm.ts';

/** The lamps of the bar, in percent of the limit. */
const LAMPS = [2, 5, 10, 20, 35, 50, 75, 100, 200, 500];

const clockOf = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;

/** A personal monitor, which reads the whole body where a real one reads its own spot on the chest. */
export function Monitor(): ReactNode {
  const walk = useWalk();
  const { reading, error, tier, seconds, hasSound } = walk;
  const site = useDocument((state) => state.site);
  const units = useView((view) => view.units);
  const { highest, average, periodMinutes } = figuresOf(walk, site, tier);
  const percent = reading?.governingPercent[tier] ?? 0;
  const allowedShare = useAllowedShare();
  const allowedPercent = 100 * allowedShare;
  const isAlarmed = percent > allowedPercent || average > allowedPercent;
  useEffect(() => (isAlarmed && hasSound ? soundAlarm() : undefined), [isAlarmed, hasSound]);

  const leader = reading && sharesOf(reading, tier).at(0);
  const style = {
    '--level': reading && colourOf(standardOf(site.standard), reading.governingPercent, allowedShare),
  } as CSSProperties;
  return (
    <section className="monitor" aria-label="Personal monitor" data-alarm={isAlarmed} style={style}>
      <output aria-label="Exposure now" aria-live="off">
        {reading ? formatPercent(percent) : '– –'}
      </output>
      <span>of the {tier} limit</span>
      <div className="lamps" aria-hidden>
        {LAMPS.map((from) => (
          <i key={from} data-lit={percent > from * allowedShare} />
        ))}
      </div>
      <dl>
        <dt>Mostly from</dt>
        <dd>{leader?.antenna ?? 'nothing'}</dd>
        <dt>{periodMinutes ? `${formatNumber(periodMinutes)} min average` : 'Not averaged'}</dt>
        <dd>{formatPercent(average)}</dd>
        <dt>Highest</dt>
        <dd>{formatPercent(highest)}</dd>
        <dt>Time</dt>
        <dd>{clockOf(seconds)}</dd>
      </dl>
      {allowedShare < 1 && <span>Alarms at {Math.floor(allowedPercent)}%, for uncertainty</span>}
      {reading?.isBound && <span>An upper bound, this close</span>}
      {walk.heldOffBy !== undefined && (
        <span aria-live="polite">
          Kept {formatLength(clearanceOf(site), units)} from {walk.heldOffBy}. Going closer needs it switched
          off.
        </span>
      )}
      {error && <strong role="alert">No reading: {error}</strong>}
      {isAlarmed && (
        <strong role="alert">
          {average > allowedPercent ? 'Average above the limit' : 'Above the limit: move away'}
        </strong>
      )}
    </section>
  );
}
