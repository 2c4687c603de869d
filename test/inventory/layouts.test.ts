import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coordinatesFromXy } from '../../src/geo/frame.ts';
import { probe } from '../../src/library/common.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { imported } from './support.ts';
import { ods, workbook } from './workbooks.ts';

const whole = (min, max) => fc.integer({ min, max });
const RECORD = fc.record({
  x: whole(1, 20),
  y: whole(-20, 20),
  z: whole(22, 30),
  azimuth: whole(0, 359),
  mechanical: whole(1, 4),
  lowest: whole(1, 4),
  highest: whole(5, 12),
  mhz: fc.constantFrom(806, 1842, 2655),
  watts: whole(5, 60),
  ports: fc.constantFrom(2, 4),
  carriers: whole(1, 3),
  gain: whole(14, 18),
});
// The first antenna stands at the origin, as it does when latitudes and longitudes place it.
const RECORDS = fc
  .sample(RECORD, { seed: 15, numRuns: 4 })
  .map((r, i) => ({ ...r, id: `S${i}`, ...(i === 0 && { x: 0, y: 0 }) }));

const SITE = {
  version: 1,
  antennas: RECORDS.map((r) => ({
    id: r.id,
    position: [r.x, r.y, r.z],
    azimuthDeg: r.azimuth,
    downtiltDeg: r.mechanical,
    transmitters: [
      {
        frequency: `${r.mhz} MHz`,
        power: `${r.watts} W`,
        count: r.ports * r.carriers,
        pattern: {
          gain: `${r.gain} dBi`,
          horizontalBeamwidthDeg: 65,
          verticalBeamwidthDeg: 7,
          electricalTiltDeg: `${r.lowest} to ${r.highest}`,
        },
      },
    ],
  })),
};

const dbm = (watts) => 30 + 10 * Math.log10(watts);
const total = (r) => r.watts * r.ports * r.carriers;
const placeOf = (r) => coordinatesFromXy({ latitude: 46.2, longitude: 6.1 }, [r.x, r.y]);
const dms = (deg, side) =>
  `${Math.floor(deg)}° ${Math.floor((deg * 60) % 60)}' ${((deg * 3600) % 60).toFixed(6)}" ${side}`;

/** Ways to write each part of a record, as cells by title. A title with `|` has a group above it. */
const WAYS = [
  [
    (r) => ({ 'Antenna ID': r.id }),
    (r) => ({ 'Sector name': r.id }),
    (r) => ({ 'Nr. der Antenne': r.id }),
    () => ({}),
  ],
  [
    (r) => ({ 'X (m)': r.x, 'Y (m)': r.y }),
    (r) => ({ 'Position|X (ft)': r.x / 0.3048, 'Position|Y (ft)': r.y / 0.3048 }),
    (r) => ({ Latitude: placeOf(r).latitude, Longitude: placeOf(r).longitude }),
    (r) => ({ Lat: dms(placeOf(r).latitude, 'N'), Long: dms(placeOf(r).longitude, 'E') }),
    (r) => ({ X: placeOf(r).longitude, Y: placeOf(r).latitude }),
  ],
  [
    (r) => ({ 'Rad center (ft)': r.z / 0.3048 }),
    (r) => ({ 'Altitude (m)': r.z + 430, 'Antenna ht (m)': r.z }),
    (r) => ({ 'Height AMSL (m)': r.z + 430, 'Ground elevation (m)': 430 }),
    (r) => ({ 'Height above roof (m)': r.z - 20, 'Building height (m)': 20 }),
    (r) => ({ AlturaAntena: `${r.z} m`, 'Tower height': 45 }),
    (r) => ({ 'Antennenhöhe [cm]': 100 * r.z }),
    (r) => ({ 'Altitude (m)': r.z + 430 }),
  ],
  [
    (r) => ({ Azimuth: r.azimuth }),
    (r) => ({ tx_ant_azimuth: `${r.azimuth}°` }),
    (r) => ({ Azimute: r.azimuth }),
  ],
  [
    (r) => ({ MDT: r.mechanical, EDT: `${r.lowest} to ${r.highest}` }),
    (r) => ({ 'Tilt|Mech': r.mechanical, 'Tilt|Elec min': r.lowest, 'Tilt|Elec max': r.highest }),
    (r) => ({ 'Tilt M': -r.mechanical, 'Tilt E from': -r.highest, 'Tilt E to': -r.lowest }),
    (r) => ({
      'Mechanical tilt': r.mechanical,
      'Total tilt min': r.mechanical + r.lowest,
      'Total tilt max': r.mechanical + r.highest,
    }),
    (r) => ({
      'Elevation angle': -r.mechanical,
      'RET min (0.1°)': 10 * r.lowest,
      'RET max (0.1°)': 10 * r.highest,
    }),
    (r) => ({
      'Inclinaison mécanique': r.mechanical,
      'RET lower': r.lowest,
      'Steepest RET setting': r.highest,
    }),
  ],
  [
    (r) => ({ 'Frequency (GHz)': r.mhz / 1000 }),
    (r) => ({ FreqTxMHz: r.mhz, FreqRxMHz: r.mhz - 95 }),
    (r) => ({ Frequency: 1000 * r.mhz, 'Frequency unit': 'kHz' }),
    (r) => ({ EARFCN: { 806: 6300, 1842: 1570, 2655: 3100 }[r.mhz] }),
  ],
  [
    (r) => ({ 'Power per port (W)': r.watts, Ports: r.ports, Carriers: r.carriers }),
    (r) => ({ 'PA power (dBm)': dbm(r.watts), MIMO: `${r.ports}T${r.ports}R`, '# of channels': r.carriers }),
    (r) => ({ 'Total power (kW)': total(r) / 1000, 'Tx paths': r.ports }),
    (r) => ({ 'Power (W)|+45': total(r) / 2, 'Power (W)|-45': total(r) / 2 }),
    (r) => ({ Puissance: `${r.ports} x ${r.watts} W`, 'Nb porteuses': r.carriers }),
    (r) => ({ EIRP: dbm(total(r)) + r.gain, EIRP_UNIT: 'dBm' }),
    (r) => ({
      'ERP per transmitter (W)': r.watts * 10 ** ((r.gain - 2.15) / 10),
      'Number of Trans.': r.ports * r.carriers,
    }),
    (r) => ({ 'Power (W)': total(r) / 2, 'Booster power (W)': total(r) / 2 }),
    (r) => ({ 'Sendeleistung [W]': r.watts, 'Number of feeds': r.ports, 'Anzahl Träger': r.carriers }),
    (r) => ({ Power: dbm(total(r)) }),
  ],
  [
    (r) => ({ 'Gain (dBi)': r.gain, HBW: 65, VBW: 7 }),
    (r) => ({ 'Antenna gain, dBd': r.gain - 2.15, 'Beamwidth|H': 65, 'Beamwidth|V': 7 }),
    (r) => ({
      'Min gain': `${r.gain - 1} dBi`,
      'Max gain': `${r.gain} dBi`,
      'Az beamwidth': 65,
      'El beamwidth': 7,
    }),
  ],
];

const textOf = (grid, separator, mark = '.') =>
  grid
    .map((cells) =>
      cells
        .map(
          (cell) =>
            `"${String(cell)
              .replaceAll('"', '""')
              .replace(/(?<=\d)\.(?=\d)/g, mark)}"`,
        )
        .join(separator),
    )
    .join('\n');
const FILES = [
  (grid) => textOf(grid, ','),
  (grid) => textOf(grid, ';', ','),
  (grid) => textOf(grid, '\t'),
  (rows) => workbook({ rows }),
  ods,
];

function gridOf(ways, layout, isCapitals) {
  const records = RECORDS.map((record) => Object.assign({}, ...ways.map((way) => way(record))));
  const titles = Object.keys(records[0]).map((title) =>
    (isCapitals ? title.toUpperCase() : title).split('|'),
  );
  const body = records.map((record) => Object.values(record));
  const flat = [titles.map((title) => title.join(' ')), ...body];
  if (layout === 'turned') return flat[0].map((_, i) => flat.map((cells) => cells[i]));
  if (layout === 'titled') return [['Site 12'], [], ...flat, ['Checked in May']];
  if (layout === 'plain') return flat;
  const groups = titles.map(([group], i) => (group === titles[i - 1]?.[0] ? '' : group));
  return [groups, titles.map(([, part = '']) => part), ...body];
}

const POINTS = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((i) =>
  [1.5, 12, 21].map((z) => [70 * Math.sin(i), 70 * Math.cos(i), z]),
);
const fieldOf = (file) =>
  probe(siteFromFile({ ...file, model: 'far-field' }), POINTS).points.map(({ fieldVm }) => fieldVm);

test('a site reads back as the same field from any layout, or is refused; no hint leads lower', async () => {
  const expected = fieldOf(SITE);
  const outcomes = { same: 0, hinted: 0, refused: 0 };
  const property = fc.asyncProperty(
    fc
      .tuple(...WAYS.map((ways) => fc.constantFrom(...ways)))
      .chain((ways) => fc.shuffledSubarray(ways, { minLength: ways.length })),
    fc.constantFrom('plain', 'titled', 'turned', 'grouped'),
    fc.boolean(),
    fc.constantFrom(...FILES),
    async (ways, layout, isCapitals, save) => {
      const grid = gridOf(ways, layout, isCapitals);
      const first = await imported(save(grid));
      const columns = Object.assign({}, ...first.readings.map((reading) => reading.columns));
      const { file } = first.file ? first : await imported(save(grid), { columns });
      outcomes[first.file ? 'same' : file ? 'hinted' : 'refused']++;
      if (!file) return;
      const ratios = fieldOf(file).map((fieldVm, i) => fieldVm / expected[i]);
      expect(Math.min(...ratios), grid.join('\n')).toBeGreaterThan(0.999);
      if (first.file) expect(Math.max(...ratios), grid.join('\n')).toBeLessThan(1.001);
    },
  );
  await fc.assert(property, { seed: 15, numRuns: 300, endOnFailure: true });
  // Refusing everything would pass the checks above.
  expect(outcomes.same).toBeGreaterThan(100);
  expect(outcomes.hinted).toBeGreaterThan(50);
});
