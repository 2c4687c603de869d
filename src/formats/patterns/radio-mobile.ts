import { InputError } from '../../base/errors.ts';
import { stemOf, type PatternFormat, type Sample } from './draft.ts';
import { isBlank, notARow, numbersOn } from './numbers.ts';

/** Versions 1, 2 (in two lengths) and 3. */
const LENGTHS = [360, 540, 541, 720];

/** A lone comma is a decimal mark here, unless the first field counts up like an angle. */
function isOneColumn(rows: string[]): boolean {
  if (!rows.every((row) => numbersOn(row, false)?.length === 1)) return false;
  const firsts = rows.map((row) => (row.includes(',') ? parseFloat(row) : NaN));
  return !firsts.every((first, i) => i === 0 || first > firsts[i - 1]);
}

/** Radio Mobile: one value a line, in dB below the peak. 360 azimuths, then elevations from the zenith. */
export const radioMobile: PatternFormat = {
  recognises({ lines }) {
    const head = lines
      .slice(0, 200)
      .filter((line) => !isBlank(line))
      .slice(0, 40);
    return head.length >= 10 && isOneColumn(head);
  },
  read({ lines, fileName }) {
    const lossesDb = lines.flatMap((text, line) => {
      if (isBlank(text)) return [];
      const row = numbersOn(text, false);
      if (row?.length !== 1) throw notARow(lines, line, 'one value in dB');
      return [-row[0]];
    });
    if (!LENGTHS.includes(lossesDb.length)) {
      const cause = lossesDb.length < 720 ? ': the file is cut short' : '';
      throw new InputError(
        `it has ${lossesDb.length} values, but a Radio Mobile pattern has 360, 541 or 720${cause}`,
      );
    }
    const horizontal = lossesDb.slice(0, 360).map((db, deg): Sample => [deg, db]);
    const vertical = lossesDb.slice(360).map((db, fromZenith): Sample => [fromZenith - 90, db]);
    // The horizontal cut is level, so under a tilted beam it holds the tilt's loss, which must not count twice.
    const tiltLossDb = Math.max(0, Math.min(vertical[90]?.[1] ?? 0, ...horizontal.map(([, db]) => db)));
    return [
      {
        name: stemOf(fileName),
        format: 'radio-mobile',
        frequencyMHz: null,
        gainDbi: null,
        horizontal: horizontal.map(([deg, db]) => [deg, db - tiltLossDb]),
        vertical,
        warnings: [],
      },
    ];
  },
};
