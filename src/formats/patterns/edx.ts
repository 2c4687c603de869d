import { InputError } from '../../base/errors.ts';
import { signedDeg } from '../../geometry/vectors.ts';
import { beamOf } from '../../antenna/cut.ts';
import { cutFrom, envelopeOf, leastOf, samplesOf } from './cuts.ts';
import { stemOf, type PatternFormat, type Sample } from './draft.ts';
import { decimalFrom, isBlank, lossFromField, notARow, numbersOn } from './numbers.ts';

const HEADER = /^(?:['‘"](.*)['’"]|([^\s,;\d+-][^,;]*?))[\s,;]+([+-]?\d+(?:[.,]\d+)?)[\s,;]+([12])[\s,;]*$/;
const END_OF_AZIMUTHS = 999;
const CUT_SHORT = 'the file is cut short';

interface Slice {
  azimuthDeg: number;
  /** Positive down. */
  samples: Sample[];
}

const headerOf = (lines: string[]): RegExpExecArray | null =>
  HEADER.exec(lines.find((line) => !isBlank(line))?.slice(0, 200) ?? '');

/** EDX: a name, gain and unit, the horizontal cut up to 999, then vertical slices with elevation positive up. */
export const edx: PatternFormat = {
  name: 'EDX',
  recognises({ lines }) {
    const header = headerOf(lines);
    return header !== null && (header[1] !== undefined || lines.some((line) => /^999\b/.test(line)));
  },
  read({ lines, fileName }) {
    const [, quoted, bare, gain, kind] = headerOf(lines) ?? [];
    const lossOf = (value: number): number => (kind === '1' ? lossFromField(value) : -value);
    const rows = lines.flatMap((text, line) => (isBlank(text) ? [] : [line])).slice(1);
    let next = 0;
    const take = (count: number, expected: string): number[] => {
      if (next >= rows.length) throw new InputError(`${expected} is missing: ${CUT_SHORT}`);
      const row = numbersOn(lines[rows[next]], count > 1);
      if (row?.[0] !== END_OF_AZIMUTHS && row?.length !== count) throw notARow(lines, rows[next], expected);
      next++;
      return row ?? [];
    };

    const horizontal: Sample[] = [];
    const azimuthRow = (): number[] => take(2, 'an azimuth and a value, or 999');
    for (let row = azimuthRow(); row[0] !== END_OF_AZIMUTHS; row = azimuthRow())
      horizontal.push([row[0], lossOf(row[1])]);
    if (horizontal.length === 0) throw new InputError('there is no horizontal cut');

    const [sliceCount, elevationCount] =
      next < rows.length ? take(2, 'the numbers of slices and elevations') : [0, 0];
    const slices: Slice[] = [];
    while (slices.length < sliceCount && elevationCount > 0) {
      const slice: Slice = { azimuthDeg: take(1, "a slice's azimuth")[0], samples: [] };
      while (slice.samples.length < elevationCount) {
        const [upDeg, value] = take(2, 'an elevation and a value');
        slice.samples.push([-upDeg, lossOf(value)]);
      }
      slices.push(slice);
    }
    const gainDbi = decimalFrom(gain) ?? null;
    const name = (quoted ?? bare).trim() || stemOf(fileName);
    const vertical = verticalFrom(slices, beamOf(cutFrom(horizontal)).peakDeg);
    return [{ name, format: 'edx', frequencyMHz: null, gainDbi, horizontal, vertical, warnings: [] }];
  },
};

/** The slices across the main beam make the front half, and the one opposite it makes the rear. */
function verticalFrom(slices: Slice[], beamDeg: number): Sample[] {
  if (slices.length === 0) return [];
  const offBeam = ({ azimuthDeg }: Slice): number => Math.abs(signedDeg(azimuthDeg - beamDeg));
  const sorted = slices.toSorted((a, b) => offBeam(a) - offBeam(b));
  const front = sorted.filter((slice, i) => i === 0 || offBeam(slice) <= 45).slice(0, 20);
  const rear = sorted.slice(1).findLast((slice) => offBeam(slice) >= 135);
  const peakDb = leastOf(front[0].samples.map(([, db]) => db));
  // A slice may or may not hold its azimuth's own loss, so each is brought level with the first.
  const levelled = front.map(({ samples }) => {
    const shiftDb = leastOf(samples.map(([, db]) => db)) - peakDb;
    return cutFrom(samples.map(([deg, db]) => [deg, db - shiftDb]));
  });
  return [
    ...(front.length > 1 ? samplesOf(envelopeOf(levelled)) : front[0].samples),
    ...(rear?.samples ?? []).map(([deg, db]): Sample => [180 - deg, db]),
  ];
}
