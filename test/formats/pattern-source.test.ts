import { expect, test } from 'vitest';
import { beamOf } from '../../src/antenna/cut.ts';
import { embeddedFrom } from '../../src/site/embed.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { atoll, msi, radioMobile, tiltedMsi, zip } from './sample.ts';

const family = [2, 4, 6, 8].flatMap((tilt) =>
  [900, 1800].map((mhz) => [`${mhz}-${tilt}.msi`, tiltedMsi(tilt, mhz)]),
);
const FILES = {
  'a.msi': msi(),
  'a.ant': radioMobile(),
  'family.zip': embeddedFrom(zip(Object.fromEntries(family))),
  'beams.txt': atoll([
    ['traffic 1', 900, 2],
    ['traffic 2', 900, 8],
    ['broadcast', 900, 4],
  ]),
};

function resolve(pattern, frequency = '900 MHz', files = FILES) {
  const antennas = [{ id: 'A', position: [0, 0, 0], transmitters: [{ frequency, power: '1 W', pattern }] }];
  const site = siteFromFile({ version: 1, antennas, files }, 'site.json');
  const source = site.antennas[0].transmitters[0].pattern;
  return { source, names: source.beams?.map(({ name }) => name), said: site.warnings.join('\n') };
}

test('frequency and tilt pick a pattern, and the choice is shown', () => {
  const { source, names, said } = resolve({ file: 'family.zip', electricalTiltDeg: 4 }, '1805-1880 MHz');
  expect(names).toEqual(['ACME-1234_1800_04T']);
  expect(source.electricalTiltDeg).toBeUndefined();
  expect(beamOf(source.beams[0].vertical).peakDeg).toBe(4);
  expect(said).toContain('of its 8 patterns, "ACME-1234_1800_04T" (1800 MHz, tilt 4°) is used');
});

test('a range of tilts takes every pattern within it', () => {
  const { source, names } = resolve({ file: 'family.zip', electricalTiltDeg: '3-7' });
  expect(names).toEqual(['ACME-1234_900_04T', 'ACME-1234_900_06T']);
  expect(source.electricalTiltDeg).toEqual({ from: 3, to: 7 });
});

test('with nothing to tell them apart, every pattern counts', () => {
  expect(resolve({ file: 'family.zip' }).names).toHaveLength(4);
});

test('a name picks one pattern, and beams pick several', () => {
  expect(resolve({ file: 'beams.txt', name: 'BROADCAST' }).names).toEqual(['broadcast']);
  expect(resolve({ file: 'family.zip', name: '900-8.msi' }).names).toEqual(['ACME-1234_900_08T']);
  expect(resolve({ file: 'beams.txt', beams: ['traffic*'] }).names).toEqual(['traffic 1', 'traffic 2']);
});

test('mirror turns the beam to the other side', () => {
  expect(beamOf(resolve({ file: 'a.msi', mirror: true }).source.beams[0].horizontal).peakDeg).toBe(-20);
});

test.each([
  ['17 dBi', 17],
  ['10 dBi', 15],
])("beside the file's 15 dBi, a gain of %s gives the higher", (gain, dbi) => {
  const { source, said } = resolve({ file: 'a.msi', gain });
  expect(source.gainDbi).toBe(dbi);
  expect(said).toContain('the higher is used');
});

test.each([
  [{ file: 'a.msi' }, '2600 MHz', 'made for another band, 900 MHz'],
  [{ file: 'a.msi', electricalTiltDeg: 10 }, undefined, 'no pattern with 10° of electrical tilt'],
  [{ file: 'a.msi', verticalBeamwidthDeg: 7 }, undefined, '"verticalBeamwidthDeg" is ignored'],
  [{ gain: '9 dBi', electricalTiltDeg: 4 }, undefined, '"electricalTiltDeg" is ignored'],
  [{ gain: '9 dBi', mirror: true }, undefined, '"mirror" is ignored'],
])('%j is warned of', (pattern, frequency, warning) => {
  expect(resolve(pattern, frequency).said).toContain(warning);
});

test.each([
  [{ file: 'b.msi' }, 'the pattern file "b.msi" was not found'],
  [{ file: 'constructor' }, 'the pattern file "constructor" was not found'],
  [{ file: 'a.ant' }, 'a.ant: the file holds no gain'],
  [
    { file: 'beams.txt', name: 'brodcast' },
    'beams.txt: it has no pattern named "brodcast": did you mean "broadcast"?',
  ],
])('%j is refused', (pattern, message) => {
  expect(() => resolve(pattern)).toThrow(`site.json: antennas[0] ("A").transmitters[0].pattern: ${message}`);
});

test('the same content gives the same objects, and new content under the same name does not', () => {
  const beamFrom = (content) => resolve({ file: 'c.msi' }, undefined, { 'c.msi': content }).source.beams[0];
  expect(beamFrom(msi())).toBe(beamFrom(msi()));
  expect(beamFrom(msi({ gain: '16 dBi' })).gainDbi).toBe(16);
});
