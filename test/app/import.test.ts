import { expect, test } from 'vitest';
import { libraryFor, outcomeOf } from '../../src/app/features/import/outcome.ts';
import { planImport } from '../../src/inventory/import.ts';
import { readInventory } from '../../src/inventory/read.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { bytesOf, zip } from '../formats/sample.ts';
import { msiOf } from '../support/sites.ts';

const flat = () => 0;
const loose = (gain) => ({ name: 'ACME-1234.msi', bytes: bytesOf(msiOf(gain, flat, flat)) });
const zipped = (gain) => ({ name: 'vendor.zip', bytes: zip({ 'ACME-1234.msi': msiOf(gain, flat, flat) }) });

async function added(site, file) {
  const cells = 'Antenna,Model,X,Y,Z,Azimuth,Frequency,Power\nA,ACME-1234,0,0,3,0,900 MHz,10 W';
  const plan = planImport(await readInventory(cells, 'a.csv'), libraryFor(site, [file]), {});
  return outcomeOf(plan, 'add', site, 'a.csv').site;
}

test.each([
  ['file', loose],
  ['zip', zipped],
])('a second import with another %s of the same name leaves the first antennas alone', async (_, fileOf) => {
  let site = { version: 1, antennas: [] };
  for (const gain of ['15 dBi', '3 dBi', '15 dBi']) site = await added(site, fileOf(gain));
  const gains = siteFromFile(site).antennas.map(({ transmitters }) => transmitters[0].pattern.gainDbi);
  expect(gains).toEqual([15, 3, 15]);
  expect(Object.keys(site.files)).toHaveLength(2);
});
