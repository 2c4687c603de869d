import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { roofWith } from '../controls/support.ts';
import { isofield, isofieldJson, scratch } from '../support/cli.ts';
import { msiOf } from '../support/sites.ts';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

function withPatternFile() {
  const site = roofWith([[10, 10, 500]]);
  site.antennas[0].transmitters[0].pattern = { file: 'even.msi' };
  site.areas[0].z = '10 m';
  const even = () => 0;
  return scratch({ 'site.json': site, 'even.msi': msiOf('0 dBi', even, even), 'other/note.txt': '' });
}

test('it adds proposals and changes nothing else, and the result assesses as promised from any folder', () => {
  const path = withPatternFile();
  const result = isofieldJson('mitigate', path('site.json'), '--out', path('planned.json'));
  const { barriers, signs, ...rest } = read(path('planned.json'));
  expect(result).toMatchObject({ barriers: 1, signs: signs.length, standing: 'complies-with-measures' });
  expect([...barriers, ...signs].every(({ proposed }) => proposed)).toBe(true);
  expect(rest).toEqual(read(path('site.json')));

  expect(isofield('mitigate', path('site.json'), '--out', path('other/planned.json')).stdout).toMatch(
    /complies once these measures are in place:\n {2}Put up barrier 1 on roof/,
  );
  const { status, stdout } = isofield('assess', path('other/planned.json'), '--check');
  expect(status).toBe(0);
  expect(stdout).toMatch(/Proposed measures:[^]*barrier 1 +roof +proposed +occupational +NOTICE/);
});

test('it writes over the site only when told to by name, and never over a pattern file', () => {
  const path = withPatternFile();
  expect(isofield('mitigate', path('site.json')).stderr).toMatch(/--out/);
  expect(isofield('mitigate', path('site.json'), '--out', path('even.msi'))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/would overwrite a pattern file/),
  });
  expect(isofieldJson('mitigate', path('site.json'), '--out', path('site.json')).barriers).toBe(1);
  expect(isofieldJson('mitigate', path('site.json'), '--out', path('site.json'))).toMatchObject({
    barriers: 0,
    signs: 0,
  });
});

test('where a barrier is no answer, it says why and what would do', () => {
  const path = scratch({
    'site.json': roofWith([[10, 10, 500]], 'public', {
      points: [{ id: 'window', position: [11.5, 10, 12.5] }],
    }),
  });
  expect(isofield('mitigate', path('site.json'), '--out', path('out.json')).stdout).toMatch(
    /does not comply[^]*A barrier is no answer for:\n {2}window, at 177% of the public limit[^]*Cut the power of a1 by 2.6 dB/,
  );
});
