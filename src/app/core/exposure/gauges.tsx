import { UnstyledButton } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Reading } from '../../../field/probe.ts';
import { standardOf } from '../../../rules/catalogue.ts';
import { TIERS, type PerTier, type Tier } from '../../../rules/standard.ts';
import { signOf, ZONE_LEVELS } from '../../../rules/zones.ts';
import { formatPercent } from '../../../units/format.ts';
import { useDocument } from '../state/document.ts';
import { select } from '../state/selection.ts';
import { colourOf, levelOf, WITHIN_COLOUR } from './levels.ts';
import { sharesOf } from './use-reading.ts';

const FIRST_SHARES = 5;

function Bar({ share, colour }: { share: number; colour?: string }): ReactNode {
  return (
    <span className="bar" aria-hidden>
      <span style={{ width: `${100 * Math.min(1, share)}%`, background: colour }} />
    </span>
  );
}

/** Both tiers' percentages, and what they mean in words. */
export function Gauges({ percent }: { percent: PerTier<number> }): ReactNode {
  const standard = standardOf(useDocument((state) => state.site.standard));
  const level = levelOf(percent);
  return (
    <>
      <div className="gauges">
        {TIERS.map((tier, i) => (
          <div key={tier}>
            <output aria-label={`Share of the ${tier} limit`} aria-live="off">
              {formatPercent(percent[tier])}
            </output>
            <Bar
              share={percent[tier] / 100}
              colour={percent[tier] > 100 ? signOf(standard, ZONE_LEVELS[i].id).colour : WITHIN_COLOUR}
            />
            <span className="note">of the {tier} limit</span>
          </div>
        ))}
      </div>
      <p className="verdict" style={{ borderColor: colourOf(standard, percent) }} aria-live="polite">
        {level && <b>{signOf(standard, level.id).word} · </b>}
        {level?.label ?? 'Within both limits'}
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
