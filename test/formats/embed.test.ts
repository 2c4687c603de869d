import { expect, test } from 'vitest';
import { embedFiles } from '../../src/site/embed.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import * as sample from './sample.ts';

const DISK = {
  'a.msi': sample.msi(),
  'a_az.msi': sample.msi(),
  'a_el.msi': 'private',
  'both.csv': sample.plain(),
  'one.csv': sample.oneCut(sample.across),
  'other.csv': sample.oneCut(sample.down),
  '../private.txt': 'private',
};

const embedded = (pattern, more = {}) =>
  embedFiles(
    {
      version: 1,
      antennas: [
        {
          id: 'A',
          position: [0, 0, 0],
          transmitters: [
            { frequency: '900 MHz', power: '1 W', pattern: { gain: '15 dBi', ...pattern }, ...more },
          ],
        },
      ],
    },
    async (path) => DISK[path] && sample.bytesOf(DISK[path]),
  );

test.each(['a.msi', 'both.csv'])('a file that %s does not need is not embedded', async (file) => {
  const site = await embedded({ file, verticalFile: '../private.txt' });
  expect(Object.keys(site.files)).toEqual([file]);
  expect(siteFromFile(site).warnings.join()).toContain('"verticalFile" is ignored');
});

test("nor is one that merely has the other cut's name", async () => {
  expect(Object.keys((await embedded({ file: 'a_az.msi' })).files)).toEqual(['a_az.msi']);
});

test('a second file that is needed is embedded, and must be there', async () => {
  expect(Object.keys((await embedded({ file: 'one.csv', verticalFile: 'other.csv' })).files)).toHaveLength(2);
  const lacking = await embedded({ file: 'one.csv', verticalFile: 'none.csv' });
  expect(() => siteFromFile(lacking)).toThrow('"none.csv" was not found');
});

test.each([{ file: '../private.txt' }, { file: 'one.csv', verticalFile: '../private.txt' }])(
  'a site that names a file which is no pattern does not open, even with that transmitter off',
  async (pattern) => {
    const site = await embedded(pattern, { enabled: false });
    expect(() => siteFromFile(site)).toThrow(/not a pattern file|expected a table of one cut/);
  },
);
