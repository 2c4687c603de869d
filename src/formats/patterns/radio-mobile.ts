import { InputError } from '../../base/errors.ts';
import { leastOf, mostOf } from './cuts.ts';
import { stemOf, type PatternFormat, type Sample } from './draft.ts';
import { isBlank, notARow, numbersOn } from './numbers.ts';
import { levelsOf } from './table/levels.ts';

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
  name: 'Radio Mobile',
  recognises({ lines }) {
    const head = lines
      .slice(0, 200)
      .filter((line) => !isBlank(line))
      .slice(0, 40);
    return head.length >= 10 && isOneColumn(head);
  },
  read({ lines, fileName }) {
    const values = lines.flatMap((text, line) => {
      if (isBlank(text)) return [];
      const row = numbersOn(text, false);
      if (row?.length !== 1) throw notARow(lines, line, 'one value in dB');
      return row;
    });
    if (!LENGTHS.includes(values.length)) {
      // A count just past a whole version has values to spare, and one well short of the next has lost some.
      const isNearWhole = LENGTHS.some((length) => values.length > length && values.length <= length + 5);
      const cause = values.length < 720 && !isNearWhole ? ': the file may be cut short' : '';
      throw new InputError(
        `it has ${values.length} values, but a Radio Mobile pattern has 360, 540, 541 or 720${cause}`,
      );
    }
    // Some lists hold ratios or positive losses, against the format's rule.
    const azimuths = {
      angles: { deg: values.slice(0, 360).map((_, deg) => deg) },
      values: values.slice(0, 360),
    };
    const elevations = {
      angles: { deg: values.slice(360).map((_, i) => i - 90) },
      values: values.slice(360),
    };
    const isAgainstRule = leastOf(values) >= 0 && mostOf(values) > 0.5;
    const { lossOf, warning } = isAgainstRule
      ? levelsOf(
          [azimuths, elevations].filter((cut) => cut.values.length > 0),
          {},
        )
      : { lossOf: (db: number): number => -db, warning: undefined };
    const lossesDb = values.map(lossOf);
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
        warnings: warning ? [warning] : [],
      },
    ];
  },
};
