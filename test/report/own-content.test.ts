import { expect, test } from 'vitest';
import { siteFromFile } from '../../src/site/resolve.ts';
import { JPEG, png, urlOf } from './pictures.ts';
import { layoutFaults, read } from './read.ts';
import { compound, MARKUP, yard } from './sites.ts';

const imagesIn = (source) => source.match(/\/Subtype \/Image/g)?.length ?? 0;
const radio = (report) => yard({ areas: [], report });

test('a logo, photographs and texts are printed, and nothing in them acts', async () => {
  const words = `${MARKUP} ) /JavaScript (app.alert(1)) https://example.invalid/`;
  const { text, source, pages } = await read({
    ...radio({
      logo: urlOf(JPEG),
      photos: [{ image: urlOf(png(30, 60)), caption: words }],
      texts: [{ title: 'Site visit', text: `First.\r\n\r\n${words}` }],
      certification: { statement: 'I checked it.', qualification: 'PE 12345', reviewer: 'R. Viewer' },
    }),
    info: { preparedBy: words },
  });
  expect(text).toContain(`Site visit First. ${words}`);
  expect(text).toContain('Photograph 1. <image href="x.png"/>');
  expect(text).toMatch(
    /Certification I checked it\..*PE 12345.*Signature and date R\. Viewer Reviewed by.*Stamp/,
  );
  // The PNG's alpha channel is a picture of its own.
  expect(imagesIn(source)).toBe(3);
  expect(source).not.toMatch(/\/S \/(JavaScript|URI|Launch)|\/OpenAction|\/EmbeddedFile/);
  expect(layoutFaults(pages)).toEqual([]);
});

test('the roof’s picture is held once, and one that cannot be printed is left out with a warning', async () => {
  const plan = { image: urlOf(JPEG), centre: [4, 4], width: '8 m', rotationDeg: 30 };
  const shown = await read(compound({ plan }));
  expect([imagesIn(shown.source), shown.warnings]).toEqual([1, []]);
  const left = await read(yard({ plan: { ...plan, image: 'data:image/webp;base64,UklGRg==' } }));
  expect([imagesIn(left.source), left.warnings]).toEqual([
    0,
    [expect.stringContaining('only a PNG or JPEG')],
  ]);
});

test.each([
  [{ logo: 'https://example.invalid/logo.png' }, 'report.logo: must be a PNG or JPEG'],
  [{ logo: `data:image/png;base64,${btoa('<svg onload="x()"/>')}` }, 'report.logo: must be a PNG or JPEG'],
  [{ logo: urlOf(Buffer.concat([JPEG, Buffer.alloc(1e6)])) }, 'report.logo: must be at most 1 MB'],
  [{ photos: Array.from({ length: 31 }, () => ({ image: urlOf(JPEG) })) }, 'at most 30 photographs'],
  [{ texts: [{ text: 'x'.repeat(20_001) }] }, 'report.texts[0].text: must be at most 20000 characters'],
])('content beyond the limits is refused when the site is read (%#)', (report, message) => {
  expect(() => siteFromFile(radio(report))).toThrow(message);
});

test.each([
  ['a PNG that is cut short', png(40, 40).subarray(0, 60), 'the picture is damaged'],
  ['a JPEG that is cut short', JPEG.subarray(0, -2), 'the picture is damaged'],
  ['a PNG with fewer pixels than it states', png(4, 4, [400, 400]), 'the picture is damaged'],
  ['a PNG with more pixels than it states', png(400, 400, [4, 4]), 'the picture is damaged'],
  ['a PNG of too many pixels', png(4, 4, [30_000, 30_000]), '30000 × 30000 pixels is more than 25 million'],
])('%s is refused by its place', async (_, bytes, cause) => {
  const site = radio({ photos: [{ image: urlOf(JPEG) }, { image: urlOf(bytes) }] });
  await expect(read(site, { fileName: 'a.json' })).rejects.toThrow(
    `a.json: report.photos[1].image: ${cause}`,
  );
});
