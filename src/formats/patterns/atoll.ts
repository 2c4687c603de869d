import { InputError, within } from '../../base/errors.ts';
import { MOST_PATTERNS } from '../limits.ts';
import { tableFromText } from '../table.ts';
import type { Draft, PatternFormat, Sample } from './draft.ts';
import { frequencyFrom, gainFrom, tiltFrom } from './header-values.ts';
import { decimalFrom } from './numbers.ts';

const TITLES = {
  pattern: /^(?:beam )?pattern$|^diagramme$/i,
  name: /^(?:name|nom|beam name|beamforming model)$/i,
  gain: /^(?:boresight )?gain\b/i,
  tilt: /^(?:pattern )?electrical[ _]tilt/i,
  model: /^physical[ _]antenna$/i,
  frequency: /^frequency\b/i,
  lowest: /^(?:min(?:imum)? frequency|fmin)/i,
  highest: /^(?:max(?:imum)? frequency|fmax)/i,
};
type Title = keyof typeof TITLES;

const score = (cells: string[]): number =>
  Object.values(TITLES).filter((title) => cells.some((cell) => title.test(cell))).length;

/** An Atoll antenna table: one pattern a row, with both cuts in the Pattern cell as in MSI. */
export const atoll: PatternFormat = {
  name: 'Atoll',
  recognises: ({ lines }) =>
    lines.slice(0, 20).some((line) => {
      const cells = line
        .slice(0, 5000)
        .split(/[\t,;|]/)
        .map((cell) => cell.replaceAll('"', '').trim());
      return cells.some((cell) => TITLES.pattern.test(cell)) && score(cells) >= 2;
    }),
  read({ text }) {
    const { header, rows } = tableFromText(text, { score, mostRows: MOST_PATTERNS });
    if (rows.length === 0) throw new InputError('there are no patterns under the header');
    const columns = new Map(
      Object.entries(TITLES).map(([key, title]) => [key, header.findIndex((cell) => title.test(cell))]),
    );
    const titleOf = (key: Title): string => header[columns.get(key) ?? -1] ?? '';
    return rows.map(({ number, cells }) =>
      within({ at: `row ${number}` }, () =>
        draftFrom((key) => cells[columns.get(key) ?? -1] ?? '', titleOf, number),
      ),
    );
  },
};

function draftFrom(cell: (key: Title) => string, titleOf: (key: Title) => string, row: number): Draft {
  const warnings: string[] = [];
  const [horizontal, vertical] = cutsIn(cell('pattern'));
  const unit = (key: Title): string => /[kmg]hz/i.exec(titleOf(key))?.[0] ?? '';
  const band = frequencyFrom(`${cell('lowest')} - ${cell('highest')} ${unit('lowest')}`);
  const gain = cell('gain') && `${cell('gain')} ${/dbd/i.test(titleOf('gain')) ? 'dBd' : 'dBi'}`;
  return {
    name: cell('name') || `row ${row}`,
    format: 'atoll',
    model: cell('model') || undefined,
    frequencyMHz:
      frequencyFrom(`${cell('frequency')} ${unit('frequency')}`).frequencyMHz ?? band.frequencyMHz,
    bandMHz: band.bandMHz,
    gainDbi: gainFrom(gain, warnings),
    tiltDeg: tiltFrom(cell('tilt')),
    horizontal,
    vertical,
    warnings,
  };
}

/** The number of cuts; then for each its plane, its angle, the number of points and the points. */
function cutsIn(cell: string): [Sample[], Sample[]] {
  const words = cell.split(/\s+/).filter(Boolean);
  let next = 0;
  const take = (): number => {
    if (next >= words.length) throw new InputError('the Pattern cell is cut short');
    const value = decimalFrom(words[next++]);
    if (value === undefined)
      throw new InputError(`the Pattern cell holds "${words[next - 1].slice(0, 40)}", which is not a number`);
    return value;
  };
  const cuts: [Sample[], Sample[]] = [[], []];
  for (let left = take(); left > 0; left--) {
    const [plane, , count] = [take(), take(), take()];
    if (plane !== 0 && plane !== 1) throw new InputError(`the Pattern cell names plane ${plane}, not 0 or 1`);
    const samples: Sample[] = [];
    while (samples.length < count) samples.push([take(), take()]);
    if (cuts[plane].length === 0) cuts[plane] = samples;
  }
  if (cuts.every((cut) => cut.length === 0)) throw new InputError('the Pattern cell holds no cut');
  return cuts;
}
