import { expect, test } from 'vitest';
import { linkFrom, siteFileFromFragment } from '../../src/app/features/share/link.ts';
import { msiOf, oneAntenna, seeded } from '../support/sites.ts';
import { STORED_LINK, STORED_SITE } from './stored-forms.ts';

const random = seeded(1);
const noise = Buffer.from(Array.from({ length: 40_000 }, () => 256 * random())).toString('base64');

test('a link of version 1 opens', async () => {
  expect(await siteFileFromFragment(STORED_LINK)).toEqual(STORED_SITE);
});

test('a link keeps the patterns in use, and drops only what changes no result', async () => {
  const files = {
    'used.msi': msiOf(
      '3 dBi',
      () => 0,
      () => 0,
    ),
  };
  const site = oneAntenna({ frequency: '1 GHz', power: '1 W', pattern: { file: 'used.msi' } }, {}, { files });
  const plan = { image: `data:image/png;base64,${noise}`, centre: [0, 0], width: 10 };
  const { fragment, leftOut } = await linkFrom({ ...site, plan, files: { ...files, 'spare.msi': noise } });
  expect(leftOut).toEqual(['the roof plan']);
  expect(await siteFileFromFragment(fragment)).toEqual(site);
  expect((await linkFrom({ ...site, info: { notes: noise } })).fragment).toBeUndefined();
});

test("a link drops the report's pictures if they do not fit, and keeps its words", async () => {
  const image = `data:image/png;base64,iVBORw0KGg${noise}`;
  const texts = [{ title: 'Access', text: 'By the east stairs.' }];
  const { fragment, leftOut } = await linkFrom({ ...STORED_SITE, report: { texts, photos: [{ image }] } });
  expect(leftOut).toEqual(['the report’s pictures']);
  expect(await siteFileFromFragment(fragment)).toEqual({ ...STORED_SITE, report: { texts } });
});

test('a link that is cut, altered or newer is refused', async () => {
  const altered = STORED_LINK.slice(0, 60) + (STORED_LINK[60] === 'A' ? 'B' : 'A') + STORED_LINK.slice(61);
  for (const link of [STORED_LINK.slice(0, -8), altered, '#site=', '#site=1.'])
    await expect(siteFileFromFragment(link)).rejects.toThrow('cut short or damaged');
  await expect(siteFileFromFragment(STORED_LINK.replace('=1.', '=2.'))).rejects.toThrow('newer Isofield');
});
