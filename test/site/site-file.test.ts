import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseSiteFile, serialiseSiteFile } from '../../src/site/parse.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { oneAntenna } from '../support/sites.ts';

const open = (content) => siteFromFile(parseSiteFile(content, 'site.json'), 'site.json');
const radio = { frequency: '900 MHz', power: '10 W', pattern: { gain: '10 dBi' } };

describe('a file of format version 1', () => {
  // Users have stored files like this one. Never edit it: add a sample for each new version instead.
  const text = readFileSync('test/site/fixtures/version-1.json', 'utf8');

  test('opens whole', () => {
    const site = open(text);
    expect(site).toMatchObject({
      name: 'Façade Süd',
      standard: 'icnirp-2020',
      reflection: 2.56,
      maxPatternLossDb: 30,
      info: { client: 'North' },
    });
    expect(site.antennas[0]).toMatchObject({
      position: [4, 10, expect.closeTo(22.86)],
      downtiltDeg: { from: 0, to: 4 },
      proposed: true,
      assumed: ['azimuthDeg'],
    });
    expect(site.antennas[0].transmitters).toMatchObject([
      { eirpW: expect.closeTo(80 * 10 ** 1.15), pattern: { type: 'measured', gainDbi: 12 } },
      {
        eirpW: expect.closeTo(3281, 0),
        duty: 0.75,
        keying: { onMinutes: 2, offMinutes: 3 },
        pattern: { electricalTiltDeg: { from: 2, to: 12 } },
      },
    ]);
    expect(site.areas.map(({ access, reflection }) => [access, reflection])).toEqual([
      ['occupational', 1],
      ['public', 2.56],
    ]);
    expect(site.points[0]).toMatchObject({ attenuationDb: 15, measuredWm2: expect.closeTo(0.0106, 4) });
    expect(site.structures[0]).toMatchObject({ kind: 'building', top: 20 });
  });

  test('saves as it was typed', () => {
    expect(JSON.parse(serialiseSiteFile(parseSiteFile(text, 'site.json')))).toEqual(JSON.parse(text));
  });

  test.each([
    ['with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['in UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['in Windows-1252', Buffer.from(text, 'latin1')],
    ['with a comment and CRLF', `// from the survey\n${text}`.replaceAll('\n', '\r\n')],
    ['with words in capitals', text.replace('icnirp-2020', 'ICNIRP-2020').replace('"panel"', '"Panel"')],
  ])('reads the same %s', (_, content) => expect(open(content)).toEqual(open(text)));
});

test.each([
  ['{\n  "version": 1\n  "antennas": []\n}', 'site.json: line 3, column 3: not valid JSON: comma expected'],
  ['', 'site.json: the file is empty'],
  ['[]', 'not a site file'],
  [
    '{"version": 1, "antennas": [], "reflection": 4, "reflection": 1}',
    'line 1, column 49: "reflection" is given twice',
  ],
  [{ version: 2, antennas: [] }, 'site.json: version: the file is format version 2, from a newer Isofield'],
  [{ antennas: [] }, 'site.json: version: is missing'],
  [
    oneAntenna(radio, { azimuth: 10 }),
    'antennas[0] ("a"): unknown key "azimuth": did you mean "azimuthDeg"?',
  ],
  [oneAntenna({ ...radio, powerW: 1 }), 'unknown key "powerW": did you mean "power"?'],
  [oneAntenna({ ...radio, dtuy: 1 }), 'unknown key "dtuy": did you mean "duty"?'],
  [oneAntenna(radio, { colour: 'grey' }), 'unknown key "colour": the keys here are id, operator,'],
  [oneAntenna(radio, {}, { model: 'exact' }), /"exact" is not one of auto, far-field, oet65$/],
  [oneAntenna({ ...radio, erp: '1 W' }), 'transmitters[0]: give exactly one of'],
  [
    oneAntenna({ ...radio, pattern: { gain: '10 dB' } }),
    'transmitters[0].pattern.gain: "10 dB" is ambiguous',
  ],
  [
    oneAntenna({ ...radio, frequency: '200 GHz' }),
    'transmitters[0].frequency: 200 GHz is outside the range of FCC',
  ],
  [oneAntenna({ ...radio, pattern: { file: 'gone.msi' } }), /transmitters\[0\]\.pattern: .*gone\.msi/],
  [oneAntenna(radio, { position: [0, 0] }), 'position: must be three lengths'],
  [oneAntenna(radio, { position: [0, 0, null] }), 'position[2]: must be text or a number, not null'],
  [oneAntenna(radio, {}, { reflection: 0.5 }), 'reflection: must be a factor'],
  [oneAntenna(radio, {}, { standard: 'icnirp2020' }), 'did you mean "icnirp-2020"?'],
  [
    { version: 1, antennas: [0, 1].map(() => oneAntenna(radio).antennas[0]) },
    'antennas[1] ("a").id: "a" is used twice',
  ],
  [
    oneAntenna(
      radio,
      {},
      {
        areas: [
          {
            id: 'x',
            outline: [
              [0, 0],
              [4, 4],
              [4, 0],
              [0, 3],
            ],
          },
        ],
      },
    ),
    'areas[0] ("x").outline: the outline crosses itself',
  ],
])('a broken file names the file, the place and the cause: case %#', (content, message) => {
  expect(() => open(typeof content === 'string' ? content : JSON.stringify(content))).toThrow(message);
});

test.each(['count', 'duty', 'powerReduction'])('a transmitter silenced by a %s of 0 is warned of', (key) => {
  const { warnings } = open(JSON.stringify(oneAntenna({ ...radio, [key]: 0 })));
  expect(warnings.join()).toContain(`"${key}" is 0`);
});
