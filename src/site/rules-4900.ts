import { formatNumber } from '../units/format.ts';
import type { Transmitter } from './site.ts';

const BAND_MHZ = { from: 4940, to: 4990 };
const MOST_GAIN_DBI = 26;

/** 47 CFR 90.1215: above 26 dBi, even a high-power fixed link must turn its power down by the excess. */
export function warn49GHz(transmitter: Transmitter, warn: (warning: string) => void): void {
  const { frequencyMHz, pattern, lossDb } = transmitter;
  if (frequencyMHz.to < BAND_MHZ.from || frequencyMHz.from > BAND_MHZ.to) return;
  const excessDb = pattern.gainDbi - lossDb - MOST_GAIN_DBI;
  if (excessDb < 1e-9) return;
  warn(
    `effective gain is above ${MOST_GAIN_DBI} dBi in the 4.9 GHz band: reduce power by ` +
      `${formatNumber(excessDb)} dB from the most allowed (47 CFR 90.1215). The result uses the power as given.`,
  );
}
