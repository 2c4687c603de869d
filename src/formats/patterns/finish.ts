import type { Cut } from '../../antenna/pattern.ts';
import { InputError } from '../../base/errors.ts';
import { clamp } from '../../geometry/vectors.ts';
import { formatNumber } from '../../units/format.ts';
import { DIPOLE_DBI } from '../../units/physics.ts';
import { MOST_CUT_SAMPLES } from '../limits.ts';
import { completed, type Plane } from './complete.ts';
import { cutFrom, leastOf } from './cuts.ts';
import type { Draft, FilePattern, Sample } from './draft.ts';
import { DEEPEST_DB } from './numbers.ts';
import { doubtsAboutTilt, upright, withPeakInFront } from './sense.ts';

/** Rounding in vendors' tables stays within this. */
const SLACK_DB = 0.5;

/** Checks a reader's draft, brings each cut to 0 dB, completes it, and warns of what makes no sense. */
export function finished({ exactAngles, ...draft }: Draft): FilePattern {
  if (!(Math.abs(draft.gainDbi ?? 0) <= 93))
    throw new InputError(`${draft.gainDbi} dBi is not an antenna's gain`);
  const warnings = [...draft.warnings];
  const tables = (['horizontal', 'vertical'] as const).map((plane) => asLosses(draft, plane, warnings));
  const peaksDb = tables.map((samples) => leastOf(samples.map(([, db]) => db)));
  const gainDbi = gainFor(draft.gainDbi, -leastOf(peaksDb), warnings);
  const [horizontal, level] = (['horizontal', 'vertical'] as const).map((plane, i) => {
    if (peaksDb[i] > 1 && peaksDb[i] < Infinity) {
      warnings.push(
        `its ${plane} cut never reaches 0 dB (it peaks at −${formatNumber(peaksDb[i])} dB), so it is raised to reach the full gain.`,
      );
    }
    return completed(normalised(tables[i], peaksDb[i]), plane, warnings);
  });
  const vertical = withPeakInFront(exactAngles ? level : upright(level, horizontal, warnings), warnings);
  warnings.push(...doubtsAboutTilt(vertical, draft.tiltDeg));
  return { ...draft, name: draft.name.slice(0, 200), gainDbi, horizontal, vertical, warnings };
}

/** Some tools write gains, relative or absolute, where the format asks for losses, and the reverse. */
function asLosses(draft: Draft, plane: Plane, warnings: string[]): Sample[] {
  const samples = draft[plane];
  if (samples.length > MOST_CUT_SAMPLES)
    throw new InputError(`the ${plane} cut has more than ${MOST_CUT_SAMPLES} angles`);
  const wild = samples.find(([deg, db]) => !(Math.abs(deg) <= 720 && Math.abs(db) <= 1000));
  if (wild)
    throw new InputError(`the ${plane} cut has a value out of range: ${Math.abs(wild[1])} dB at ${wild[0]}°`);
  const least = leastOf(samples.map(([, db]) => db));
  const most = -leastOf(samples.map(([, db]) => -db));
  if (least >= -SLACK_DB) return samples;
  const isGain = (db: number): boolean =>
    draft.gainDbi !== null &&
    [0, DIPOLE_DBI].some((unit) => Math.abs(db + unit - (draft.gainDbi ?? 0)) <= SLACK_DB);
  if (isGain(-least) || !(most <= SLACK_DB || (isGain(most) && least < -3))) return samples;
  warnings.push(
    `its ${plane} cut has the opposite sign to its format's, so the highest value is taken as the peak.`,
  );
  return samples.map(([deg, db]) => [deg, Math.max(most, 0) - db]);
}

function gainFor(statedDbi: number | null, excessDb: number, warnings: string[]): number | null {
  if (statedDbi === null || excessDb <= SLACK_DB) return statedDbi;
  const excess = formatNumber(excessDb);
  if ([0, DIPOLE_DBI].some((unit) => Math.abs(excessDb + unit - statedDbi) <= SLACK_DB)) {
    warnings.push(
      `its table should be relative to the peak but holds absolute gains, up to ${excess} dB; the peak is kept at the stated gain.`,
    );
    return statedDbi;
  }
  if (statedDbi + excessDb > 90) throw new InputError(`the table rises ${excess} dB above the stated gain`);
  warnings.push(`its table rises ${excess} dB above the stated gain, so the gain is raised by as much.`);
  return statedDbi + excessDb;
}

function normalised(samples: Sample[], peakDb: number): Cut {
  // A loss of −0.1 dB is rounding: shifting the cut for it would lower every other direction.
  const shiftDb = peakDb < 0 && peakDb >= -SLACK_DB ? 0 : peakDb;
  return cutFrom(samples.map(([deg, db]) => [deg, clamp(db - shiftDb, 0, DEEPEST_DB)]));
}
