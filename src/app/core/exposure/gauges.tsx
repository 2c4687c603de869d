import { UnstyledButton } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Reading } from '../../../field/probe.ts';
import { standardOf } from '../../../rules/catalogue.ts';
import { TIERS, type PerTier, type Tier } from '../../../rules/standard.ts';
import { allowedLine } from '../../../rules/wording.ts';
import { EXTRA_COLOUR, signOf, ZONE_LEVELS } from '../../../rules/zones.ts';
import { formatPercent } from '../../../units/format.ts';
import { useDocument } from '../state/document.ts';
import { select } from '../state/selection.ts';
import { colourOf, levelOf, WITHIN_COLOUR } from './levels.ts';
import { useAllowedShare } from './shown.ts';
import { sharesOf } from './use-reading.ts';

const FIRST_SHARES = 5;

function Bar({ share, colour }: { share: number; colour?: string }): ReactNode {
  return (
    <span className="bar" aria-hidden>
      <span style={{ width: `${100 * Math.min(1, share)}%`, background: colour }} />
    </span>
  );
}

/** A limit beside the standard's, at the same spot. */
export interface OtherLimit {
  label: string;
  /** It governs a place that the spot is in. */
  holds: boolean;
  isOver: boolean;
}

interface GaugesProps {
  percent: PerTier<number>;
  /** Undefined while they are not known. */
  others: OtherLimit[] | undefined;
}

function withinWords(others: OtherLimit[] | undefined): string {
  if (others?.length === 0) return 'Within both limits';
  return others?.some(({ holds }) => holds)
    ? 'Within every limit that holds here'
    : 'Within the public and occupational limits';
}

/** Both tiers' percentages, and what they mean in words. */
export function Gauges({ percent, others }: GaugesProps): ReactNode {
  const standard = standardOf(useDocument((state) => state.site.standard));
  const allowedShare = useAllowedShare();
  const allowedPercent = 100 * allowedShare;
  const level = levelOf(percent, allowedShare);
  const other = level ? undefined : others?.find(({ holds, isOver }) => holds && isOver);
  return (
    <>
      <div className="gauges">
        {TIERS.map((tier, i) => (
          <div key={tier}>
            <output aria-label={`Share of the ${tier} limit`} aria-live="off">
              {formatPercent(percent[tier])}
            </output>
            <Bar
              share={percent[tier] / allowedPercent}
              colour={
                percent[tier] > allowedPercent ? signOf(standard, ZONE_LEVELS[i].id).colour : WITHIN_COLOUR
              }
            />
            <span className="note">of the {tier} limit</span>
          </div>
        ))}
      </div>
      <p
        className="verdict"
        style={{ borderColor: other ? EXTRA_COLOUR : colourOf(standard, percent, allowedShare) }}
        aria-live="polite"
      >
        {level && <b>{signOf(standard, level.id).word} · </b>}
        {level?.label ?? (other ? `Above the ${other.label}` : withinWords(others))}
        {allowedShare < 1 && <span className="note">{allowedLine(allowedPercent)}</span>}
      </p>
    </>
  );
}

export function Shares({ reading, tier = 'public' }: { reading: Reading; tier?: Tier }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const shares = sharesOf(reading, tier);
  if (shares.length === 0) return <p className="note">No transmitter is on air.</p>;
  return (
    <div>
      <p className="note shares-head">Of the {tier} limit</p>
      <ul className="shares" aria-label={`Each antenna's share of the ${tier} limit`}>
        {shares.slice(0, showsAll ? undefined : FIRST_SHARES).map(({ antenna, operator, percent }) => (
          <li key={antenna}>
            <UnstyledButton onClick={() => select([{ list: 'antennas', id: antenna }])}>
              <span>
                <b>{antenna}</b> <span className="note">{operator}</span>
              </span>
              <Bar share={percent / (reading[`${tier}Percent`] || 1)} />
              <span>{formatPercent(percent)}</span>
            </UnstyledButton>
          </li>
        ))}
      </ul>
      {shares.length > FIRST_SHARES && (
        <UnstyledButton className="note" td="underline" fz="xs" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer' : `Show all ${shares.length} antennas`}
        </UnstyledButton>
      )}
    </div>
  );
}

export function BoundNote({ reading }: { reading: Reading }): ReactNode {
  return (
    reading.isBound && (
      <p className="note">
        This close to an antenna, the value is an upper bound that errs high, not an estimate.
      </p>
    )
  );
}
