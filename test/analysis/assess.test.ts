import { describe, expect, test } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { cellCentres } from '../../src/geometry/grid.ts';
import { distanceTo, sidesOf } from '../../src/geometry/region.ts';
import { contains } from '../../src/geometry/polygon.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { box, deck, fileOf, meanWm2, source } from './sites.ts';

const assessed = (file, maps = false) => assess(siteFromFile(file), { maps });
const expectNear = (value, expected, share = 0.01) =>
  expect(Math.abs(value / expected - 1)).toBeLessThan(share);

/** How far from a source 3 m up the mean over a body falls to the limit. */
function radiusM(eirpW, limitWm2) {
  let [near, far] = [0, 1000];
  while (far - near > 1e-6) {
    if (meanWm2(eirpW, (near + far) / 2, 3) > limitWm2) near = (near + far) / 2;
    else far = (near + far) / 2;
  }
  return near;
}

describe('one source above a deck', () => {
  const file = fileOf([source('a', [1.234, -2.345, 3], 3000)]);

  test('the highest level is under it, and is the integral over the body', () => {
    const [area] = assessed(file).areas;
    expectNear(area.maxPublicPercent, 10 * meanWm2(3000, 0, 3));
    expectNear(area.maxOccupationalPercent, 2 * meanWm2(3000, 0, 3));
    expect(area.at).toEqual([expect.closeTo(1.234, 1), expect.closeTo(-2.345, 1), 0]);
  });

  test('the floor over each limit is a disc', () => {
    const [area] = assessed(file).areas;
    expectNear(area.overPublicM2, Math.PI * radiusM(3000, 10) ** 2, 0.02);
    expectNear(area.overOccupationalM2, Math.PI * radiusM(3000, 50) ** 2, 0.02);
  });

  test('a small disc is measured as well on a field a kilometre wide, in map coordinates', () => {
    const [x, y] = [2_500_000, 1_117_000];
    const areas = [deck({ outline: box(x, y, x + 1000, y + 1000) })];
    const [area] = assessed(fileOf([source('a', [x + 317.3, y + 611.9, 3], 500)], { areas })).areas;
    expectNear(area.maxPublicPercent, 10 * meanWm2(500, 0, 3));
    expectNear(area.overPublicM2, Math.PI * radiusM(500, 10) ** 2, 0.05);
  });

  test("an area's own reflection replaces the site's", () => {
    const [area] = assessed({ ...file, reflection: 4, areas: [deck({ reflection: 2.56 })] }).areas;
    expectNear(area.maxPublicPercent, 25.6 * meanWm2(3000, 0, 3));
  });

  test.each([
    [300, 'public', true, 1],
    [1000, 'public', false, 2],
    [1000, 'occupational', true, 2],
    [3000, 'occupational', false, 3],
    [30_000, 'occupational', false, 4],
  ])('%d W on a %s deck: compliant %s, category %d', (eirpW, access, compliant, category) => {
    const result = assessed(fileOf([source('a', [0, 0, 3], eirpW)], { areas: [deck({ access })] }));
    expect(result).toMatchObject({ compliant, fcc: { category } });
  });

  test("the EU's limit for workers holds at the head, not for the mean", () => {
    const result = assessed(
      fileOf([source('a', [0, 0, 3], 1000)], { standard: 'eu', areas: [deck({ access: 'occupational' })] }),
    );
    // 79.6 W/m² at 1 m, against 3√2000 V/m. The mean is a third of that.
    expectNear(result.areas[0].maxOccupationalPercent, (100 * 79.58) / (18_000 / 376.7), 0.03);
    expect(result.compliant).toBe(false);
    expect(result.fcc).toBeUndefined();
  });

  test('ground rings fall as the inverse square', () => {
    const { ground } = assessed(fileOf([source('a', [5, 5, 31.5], 1000)]));
    expect(ground.rings.map(({ toM }) => toM)).toEqual([50, 100, 200, 300, 400, 500]);
    for (const { fromM, powerDensityWm2 } of ground.rings) {
      expectNear(powerDensityWm2, 1000 / (4 * Math.PI * (fromM ** 2 + 30 ** 2)));
    }
  });
});

describe('structures', () => {
  const withStructure = (structure) =>
    assessed(
      fileOf([source('a', [0, 0, 3], 1000)], {
        structures: [{ id: 's', outline: box(-2, -3, 4, 3), ...structure }],
      }),
    );

  test.each([0, -20])('one from %d m up through the deck is left out of it', (base) => {
    const [area] = withStructure({ base, top: 2.5 }).areas;
    expect(area.floorM2).toBeCloseTo(400 - 36);
    expectNear(area.maxPublicPercent, 10 * meanWm2(1000, 2, 3));
    expect(area.at[0]).toBeLessThan(-2);
    expect(area.at[0]).toBeGreaterThan(-2.01);
  });

  test.each([
    [-5, 0],
    [2.2, 2.5],
  ])('one from %d to %d m is not', (base, top) => {
    expect(withStructure({ base, top }).areas[0].floorM2).toBeCloseTo(400);
  });

  test('people step onto a building that is only a little above the deck', () => {
    const roof = withStructure({ base: -9, top: 0.05 }).places.find(({ kind }) => kind === 'roof');
    expectNear(roof.maxPublicPercent, 10 * meanWm2(1000, 0, 2.95));
  });

  test.each([0, -9])('a floor inside a building from %d m is still assessed', (base) => {
    const result = withStructure({ outline: box(-10, -10, 10, 10), base, top: 2.5 });
    expect(result.compliant).toBe(false);
    expect(result.warnings.join()).toMatch(/deck lies inside s/);
  });
});

describe('responsibility', () => {
  const antennas = [
    source('big', [0, 0, 3], 1000, { operator: 'Big' }),
    // 2.4% of the limit at the worst spot, but 8% at the edge of the floor over the limit.
    source('edge', [2.6, 0, 3], 32, { operator: '__proto__' }),
    source('slight', [0, 0, 3], 17, { operator: 'Slight' }),
    source('far', [-9, -9, 3], 200, { operator: 'Far' }),
  ];

  test('it goes by 5% of the limit, anywhere that the limit is exceeded', () => {
    const [area] = assessed(fileOf(antennas)).areas;
    expect(area.responsible).toEqual(['Big', '__proto__']);
    const { shares, percent } = area.highest.public;
    expectNear(shares.find(({ operator }) => operator === 'Slight').percent.public, 10 * meanWm2(17, 0, 3));
    expect(shares.reduce((sum, share) => sum + share.percent.public, 0)).toBeCloseTo(percent.public);
  });

  test('no one is responsible for an area within its own limit', () => {
    expect(
      assessed(fileOf(antennas, { areas: [deck({ access: 'occupational' })] })).areas[0].responsible,
    ).toEqual([]);
  });

  test('the map gives each cell to the nearer of two equal operators', () => {
    const pair = [
      source('w', [-4, 0, 3], 100, { operator: 'West' }),
      source('e', [4, 0, 3], 100, { operator: 'East' }),
    ];
    const { areas, operators } = assessed(fileOf(pair), true);
    const wrong = cellCentres(areas[0].map).filter(
      ([x], n) => operators[areas[0].map.leader[n]] !== (x < 0 ? 'West' : 'East'),
    );
    expect(wrong).toEqual([]);
  });
});

test('existing and proposed stand side by side', () => {
  const antennas = [
    source('old', [0, 0, 3], 300, { operator: 'Us' }),
    source('new', [0, 0, 3], 300, { proposed: true }),
  ];
  const result = assessed(
    fileOf(antennas, {
      info: { client: 'us' },
      points: [{ id: 'p', position: [0, 5, 3], measured: '1.5 W/m2' }],
    }),
  );
  expect(result).toMatchObject({ compliant: false, existing: { compliant: true } });
  const [area] = result.areas;
  expectNear(area.existing.maxPublicPercent, area.maxPublicPercent / 2);
  expectNear(area.clientPercent.public, area.maxPublicPercent / 2);
  expect(area.existing.overPublicM2).toBe(0);
  expectNear(result.points[0].existing.percent.public, 3000 / (4 * Math.PI * 25));
  // An antenna that is not built cannot have been measured.
  expectNear(result.points[0].measured.ratio, 1.5 / (300 / (4 * Math.PI * 25)));
});

test('a named point is a point value, less its attenuation, beside its measurement', () => {
  const points = [
    { id: 'flat', position: [0, 0, 1], attenuation: '10 dB', reflection: 2, measured: '12 W/m2' },
    { id: 'open', position: [2, 0, 3] },
  ];
  const result = assessed(fileOf([source('a', [0, 0, 3], 1000, { operator: 'A' })], { areas: [], points }));
  const wm2 = 1000 / (16 * Math.PI);
  expect(result.points).toMatchObject([
    {
      compliant: true,
      powerDensityWm2: expect.closeTo(wm2 / 5),
      measured: { percent: { public: expect.closeTo(120) } },
    },
    { compliant: false, powerDensityWm2: expect.closeTo(wm2), responsible: ['A'] },
  ]);
  expect(result.warnings.join()).toMatch(
    /flat: the measured 12 W\/m² is above the predicted.*above the limit/,
  );
});

test.each([
  [1, 1, 'No reflection is allowed for. '],
  [1, 2.56, 'No reflection is allowed for, except at deck. '],
  [2.56, 1, 'No reflection is allowed for at deck. '],
  [2.56, 4, undefined],
])('with reflection %d on the site and %d on its area, the basis says: %s', (reflection, own, words) => {
  const { basis } = assessed(
    fileOf([source('a', [0, 0, 3], 1)], { reflection, areas: [deck({ reflection: own })] }),
  );
  expect(basis.find(({ title }) => title === 'Free space')?.text.split('Over')[0]).toBe(words);
});

test('a site with nowhere to stand is not called compliant', () => {
  const result = assessed(fileOf([source('a', [0, 0, 3], 1)], { areas: [] }));
  expect(result).toMatchObject({ compliant: false, verdict: 'nothing-to-assess' });
  expect(result.warnings.join()).toMatch(/no areas and no points/);
});

test('a site with nothing on air says so', () => {
  const result = assessed(fileOf([]), true);
  expect(result.areas[0]).toMatchObject({ compliant: true, maxPublicPercent: 0, barriers: [] });
  expect(result.warnings.join()).toMatch(/No transmitter/);
});

describe('barriers', () => {
  test('each goes round its zone, a little outside it, with the standard’s sign', () => {
    const [{ barriers }] = assessed(
      fileOf([source('a', [0, 0, 3], 3000)], { areas: [deck({ access: 'occupational' })] }),
    ).areas;
    expect(barriers).toMatchObject([
      { required: false, sign: { word: 'NOTICE', colourName: 'blue' } },
      { required: true, sign: { word: 'CAUTION', colourName: 'yellow' } },
    ]);
    barriers.forEach(({ outline, lengthM, signsAt }, i) => {
      const zoneM = radiusM(3000, [10, 50][i]);
      expect(contains(outline, 0, 0)).toBe(true);
      expect(Math.min(...sidesOf(outline).map((side) => distanceTo(side, [0, 0])))).toBeGreaterThan(
        zoneM + 0.08,
      );
      expect(lengthM).toBeGreaterThan(2 * Math.PI * zoneM);
      expect(lengthM).toBeLessThan(2 * Math.PI * (zoneM + 0.5));
      expect(signsAt.length).toBeGreaterThanOrEqual(Math.max(2, lengthM / 8));
    });
  });

  test("none is built along the floor's own edge", () => {
    const [{ barriers }] = assessed(
      fileOf([source('a', [10, 10, 3], 1500)], { standard: 'icnirp-1998' }),
    ).areas;
    expect(barriers).toMatchObject([{ runs: { length: 1 }, sign: { colourName: 'yellow' } }]);
    expectNear(barriers[0].lengthM, (Math.PI / 2) * (radiusM(1500, 10) + 0.3), 0.08);
  });

  test('a floor that is wholly over needs only a sign', () => {
    const [{ barriers }] = assessed(fileOf([source('a', [0, 0, 30], 2e5)])).areas;
    expect(barriers).toMatchObject([{ runs: [], lengthM: 0, signsAt: { length: 1 } }]);
  });
});

describe('stay time', () => {
  const mapOf = (transmitter, more = {}) => {
    const antenna = source('a', [0, 0, 3], 0);
    Object.assign(antenna.transmitters[0], transmitter);
    return assessed(fileOf([antenna], { areas: [deck({ access: 'occupational' })], ...more }), true).areas[0]
      .map;
  };
  /** The EIRP that puts someone under the source at this many times the occupational limit. */
  const times = (count) => `${(count * 50) / meanWm2(1, 0, 3)} W`;

  test('twice the limit allows three minutes in six, as in Bulletin 65', () => {
    const { stay } = mapOf({ eirp: times(2) });
    expect(stay.periodMinutes).toBe(6);
    expectNear(Math.min(...stay.minutes), 3, 0.02);
    expect(stay.minutes[0]).toBe(Infinity);
  });

  test('time off air is not counted twice', () => {
    expectNear(
      Math.min(...mapOf({ eirp: times(4), onTime: '3 min', offTime: '3 min' }).stay.minutes),
      1.5,
      0.02,
    );
  });

  test('there is none above ten times the limit', () => {
    expect(Math.min(...mapOf({ eirp: times(11) }).stay.minutes)).toBe(0);
  });

  test('there is no map for the public, or where nerve stimulation limits every instant', () => {
    expect(mapOf({ eirp: '1 kW' }, { areas: [deck()] }).stay).toBeUndefined();
    expect(mapOf({ eirp: '1 kW', frequency: '3.6 MHz' }, { standard: 'icnirp-2020' }).stay).toBeUndefined();
  });
});
