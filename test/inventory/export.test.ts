import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inventoryCsvFrom } from '../../src/inventory/export.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { atoll, msi } from '../formats/sample.ts';
import { imported } from './support.ts';

const files = {
  'p/a.msi': msi(),
  'beams.txt': atoll([
    ['one', 900, 2],
    ['two', 900, 6],
  ]),
};
const datasheet = { gain: '17,5 dBi', horizontalBeamwidthDeg: 65, verticalBeamwidthDeg: 7, frontToBack: 30 };
const SITE = {
  version: 1,
  files,
  antennas: [
    {
      id: '=1+1',
      operator: 'Télé; "Nord"',
      model: 'ACME-1234',
      kind: 'beamforming',
      proposed: true,
      assumed: ['position'],
      position: ['6 ft', -2.125, 20],
      azimuthDeg: 120,
      downtiltDeg: -2,
      size: { height: 1.4, width: '30 cm' },
      transmitters: [
        {
          name: '@LTE',
          frequency: '1930-1990 MHz',
          power: '1.125 W',
          count: 2,
          loss: '0,5 dB',
          duty: '75%',
          pattern: { ...datasheet, electricalTiltDeg: '2-12', horizontalScanDeg: '-60 to 60' },
        },
        {
          frequency: '900 MHz',
          erp: '2 kW',
          count: 3,
          powerReduction: 0.25,
          pattern: { file: 'p/a.msi', mirror: true },
          assumed: ['erp'],
        },
        {
          frequency: '900 MHz',
          power: '-3 dBW',
          enabled: false,
          pattern: { file: 'beams.txt', beams: ['one', 'tw*'] },
        },
        {
          frequency: '900 MHz',
          power: '5 W',
          count: 0,
          pattern: { file: 'beams.txt', electricalTiltDeg: 2 },
        },
      ],
    },
    {
      id: 'B',
      enabled: false,
      position: [0, 0, 5],
      downtiltDeg: '-4 to 0',
      transmitters: [
        { frequency: '14.2 MHz', eirp: '100 W', onTime: '2 min', offTime: '4 min', occupationalOnly: true },
      ],
    },
    { id: 'spare', position: [0, 0, 5], size: { diameter: 0.6 }, transmitters: [] },
  ],
};

/** Lengths pass through decimal text, so they are compared to a nanometre. */
const plain = ({ antennas }) =>
  JSON.parse(
    JSON.stringify(antennas, (_, value) => (typeof value === 'number' ? Number(value.toFixed(9)) : value)),
  );

test('an exported inventory reads back as the same antennas', async () => {
  const { site, problems } = await imported(inventoryCsvFrom(SITE), {}, files);
  expect(problems).toEqual([]);
  expect(plain(site)).toEqual(plain(siteFromFile(SITE)));
});

test('text that looks like a formula stays text', () => {
  expect(inventoryCsvFrom(SITE)).toMatch(/\n'=1\+1,.*,'@LTE,/);
});

test('any names come back as they were', async () => {
  const name = fc
    .string({ unit: fc.constantFrom(...'aZé1 ,;"\'=-+@|#\t'), minLength: 1 })
    .filter((text) => text === text.trim());
  const property = fc.asyncProperty(name, name, async (id, operator) => {
    const antennas = [
      { id, operator, position: [0, 0, 5], transmitters: [{ frequency: '1 GHz', eirp: '1 W' }] },
    ];
    expect((await imported(inventoryCsvFrom({ version: 1, antennas }))).antenna).toMatchObject({
      id,
      operator,
    });
  });
  await fc.assert(property, { seed: 5, numRuns: 200 });
});
