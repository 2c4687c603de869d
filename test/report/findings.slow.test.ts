// Each expected level is that of a point source: S = EIRP / 4πr², against the FCC's 10 and 50 W/m² at 2 GHz.
import { expect, test } from 'vitest';
import { layoutFaults, read } from './read.ts';
import { compound, pointSource, square } from './sites.ts';

async function textOn(changes) {
  const { pages, text, warnings } = await read(compound({ areas: [], ...changes }));
  expect([...layoutFaults(pages), ...warnings]).toEqual([]);
  return text;
}

test('a building that no one drew a floor in is named first, with its losses and a remedy', async () => {
  const text = await textOn({
    antennas: [pointSource('A1', [-1, 5, 6], '1000 W')],
    structures: [
      {
        id: 'flats',
        outline: square(0, 0, 10),
        top: 12,
        wallLoss: '3 dB',
        material: 'brick',
        roofAccess: 'none',
      },
    ],
  });
  // A body 1 m away has a mean of (1000 / 4π)·atan(1) = 62.5 W/m², and half of it passes the wall.
  expect(text).toMatch(/the worst first .*? Result flats, inside Public 31[34]% 62\.[67]%/);
  expect(text).toContain('flats 3 dB 0 dB');
  expect(text).toContain('No credit is taken for shadows outdoors');
  expect(text).toContain('Touching or working on an antenna needs it switched off');
  expect(text).toMatch(
    /Where a barrier is no answer.*Cut the power of A1 by 5\.[0-3] dB \(1 kW to 3\d\d W EIRP\)/,
  );
});

test('a ladder has its stretch over the limit, the time allowed and a work plan', async () => {
  const path = [
    [0, 0, 0],
    [0, 0, 12],
  ];
  const text = await textOn({
    antennas: [pointSource('A1', [1, 0, 7], '1600 W')],
    routes: [{ id: 'ladder', path, access: 'occupational' }],
  });
  // At its worst, (1600 / 4π)·atan(1) = 100 W/m²: twice the limit, so half of each 6 minutes, or half the power.
  expect(text).toContain('Height of the feet, m');
  expect(text).toMatch(
    /From 4\.\d to 7\.\d m in height: up to 20[01]% of the occupational limit. At most (2\.9|3) min/,
  );
  expect(text).toMatch(/Work plan .* Alpha A1 2000 MHz −3\.1 dB 1\.6 kW EIRP 79\d W EIRP/);
  expect(text).toMatch(/Actions by operator .*Alpha .*Before anyone uses ladder, turn down A1/);
});

test('a newcomer on a site that another overloads is cleared, with its watts', async () => {
  const { pages, text } = await read(
    compound({
      areas: [],
      antennas: [
        pointSource('A1', [0, 2, 30], '1000 W'),
        pointSource('N1', [10, 0, 30], '100 W', {
          operator: 'Newco',
          proposed: true,
          azimuthDeg: 123,
          assumed: ['azimuthDeg'],
        }),
      ],
      points: [{ id: 'window', position: [0, 0, 30], measured: '1 W/m2' }],
    }),
  );
  // The other gives 199%. N1 gives 0.796%, so 5% is 628 W, and an answer aims just under that.
  expect(pages[0].text).toMatch(
    /does not comply.*The proposed antenna does not share responsibility.*0\.80%/,
  );
  expect(text).toMatch(/N1 2000 MHz 100 W EIRP 62[3-8] W EIRP/);
  expect(text).toContain('window Public 200% 40.0% 199%');
  expect(text).toContain('123*');
  expect(text).toContain('0.1 mW/cm² (19.4 V/m)');
});

test('a proposed antenna on a roof gets other mounts, and a map of its own', async () => {
  const text = await textOn({
    antennas: [
      pointSource('A1', [2, 2, 13]),
      pointSource('N1', [3, 2, 13], '100 W', { operator: 'Newco', proposed: true }),
    ],
    structures: [{ id: 'block', outline: square(0, 0, 8), top: 10 }],
    origin: { latitude: 46, longitude: 6 },
  });
  expect(text).toMatch(/Candidate mounts .* 1 N1 [\d., ]+ 13\.00 m 3\.00 m 0° [\d.]+ k?W EIRP/);
  // Under it, a body from 1 to 3 m away has a mean of (100 / 4π) / 3 = 2.65 W/m².
  expect(text).toMatch(/the proposal alone.*From N1 only: at most 26\.[5-7]% of the public limit/);
  // 2 m north and 3 m east at 46° are 0.000018° and 0.000039°.
  expect(text).toContain('N1 Newco 3.00, 2.00, 13.00 46.000018° N 6.000039° E 13.00 3.00');
});

test('under Swiss rules, the three worst sensitive places are given antenna by antenna', async () => {
  const antenna = (id, erp) => ({
    id,
    position: [0, 0, 10],
    transmitters: [{ frequency: '800 MHz', erp, pattern: { gain: '0 dBi' } }],
  });
  const text = await textOn({
    standard: 'icnirp-1998',
    rules: 'ch-nisv',
    antennas: [antenna('A', '144 W'), antenna('B', '256 W')],
    points: [40, 70, 100, 140].map((x) => ({ id: `room ${x}`, position: [x, 0, 10], sensitive: true })),
  });
  // E = 7·√ERP / d: 2.1 and 2.8 V/m at 40 m, which make 3.5 V/m, or 87.5% of 4 V/m.
  expect(text).toMatch(/room 40 3\.5[01] V\/m 87\.[56]% .{0,30} Complies; measure/);
  expect(text).toMatch(
    /No\. 1, antenna by antenna: room 40 .* B .{0,50} 2\.8[01] V\/m 64\.[01]% A .{0,50} 2\.1[01] V\/m/,
  );
  expect(text).toContain('No. 3, antenna by antenna: room 100');
  expect(text).not.toContain('No. 4,');
  expect(text).toContain('The worst accessible place');
  // 2.63·√400 and (70 / 4)·√400.
  expect(text).toContain('A, B 4 V/m 52.6 m 350 m');
});

test('a roof that complies but lacks its signs is told where to post them', async () => {
  const text = await textOn({
    antennas: [pointSource('A1', [4, 4, 12.5], '400 W')],
    structures: [
      { id: 'block', outline: square(0, 0, 8), top: 10, roofAccess: 'occupational', access: 'none' },
    ],
    signs: [{ id: 'sign 1', position: [0, 0, 0], word: 'INFORMATION' }],
  });
  // Under it, a body from 0.5 to 2.5 m away has a mean of (400 / 4π) / 1.25 = 25.5 W/m².
  expect(text).toMatch(/block, roof Occupational 25[56]% 51\.[01]%/);
  expect(text).toMatch(/Existing signs .*? sign 1 INFORMATION/);
  expect(text).toMatch(/not counted in the verdict.*sign 2 NOTICE Suggested/);
});

test('balconies are rows of a table, and take no plan', async () => {
  const areas = Array.from({ length: 16 }, (_, n) => ({
    id: `balcony ${n}`,
    outline: square(0, 0, 2),
    z: 3 * n,
  }));
  const text = await textOn({ areas, antennas: [pointSource('A1', [4, 1, 25], '400 W')] });
  for (const { id } of areas) expect(text).toMatch(new RegExp(`${id} Public [\\d.]+%`));
  expect(text).not.toMatch(/balcony \d+, at/);
});

test('doubts, an uncertainty budget, surfaces and their materials are stated', async () => {
  const text = await textOn({
    antennas: [pointSource('A1', [7, 7, 1], '1 W')],
    structures: [{ id: 'shed', outline: square(4, 4, 6), top: 3, material: 'metal', access: 'none' }],
    reflection: 'surfaces',
    uncertainty: { rule: 'upper-95' },
  });
  expect(text).toMatch(/Check the model before relying on this verdict • .*A1.*shed/);
  expect(text).toMatch(/Fresnel coefficient.*Soil the ground Metal shed/);
  // 1 dB / √3.
  expect(text).toContain('Transmitter power Rectangular 1.00* – 1.73 0.58');
  expect(text).toContain('ITU-R P.2040');
});
