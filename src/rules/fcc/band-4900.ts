import { formatNumber } from '../../units/format.ts';
import type { RatedTransmitter } from '../sources.ts';

const BAND_MHZ = { from: 4940, to: 4990 };
const MOST_GAIN_DBI = 26;
const ROUNDING_DB = 1e-9;

/**
 * 47 CFR 90.1215: above 26 dBi, even a high-power fixed link must turn its power down by the excess. Filings take the
 * cable's loss off the gain first, and the rule's words do not, so both readings are given.
 */
export function warningsOn49GHz({ frequencyMHz, pattern, lossDb }: RatedTransmitter): string[] {
  const excessDb = pattern.gainDbi - MOST_GAIN_DBI;
  if (frequencyMHz.to < BAND_MHZ.from || frequencyMHz.from > BAND_MHZ.to || excessDb < ROUNDING_DB) return [];
  const byTheWords =
    "speaks of the antenna's own gain, with no credit for cable loss: read so, the most power allowed is " +
    `${formatNumber(excessDb)} dB lower.`;
  const asGiven = 'The result uses the power as given.';
  if (excessDb - lossDb < ROUNDING_DB) {
    return [
      `gain is within ${MOST_GAIN_DBI} dBi in the 4.9 GHz band only after cable loss. 47 CFR 90.1215 ${byTheWords} ${asGiven}`,
    ];
  }
  return [
    `effective gain is above ${MOST_GAIN_DBI} dBi in the 4.9 GHz band: reduce power by ` +
      `${formatNumber(excessDb - lossDb)} dB from the most allowed (47 CFR 90.1215). ` +
      `${lossDb > 0 ? `The rule ${byTheWords} ` : ''}${asGiven}`,
  ];
}
