import { contains } from '../../src/geometry/polygon.ts';
import { governingOverBodies } from '../../src/field/body.ts';
import { emittersFromSite, withReflection } from '../../src/field/emitter.ts';
import { Kernel } from '../../src/field/kernel.ts';
import { tiersFromLanes } from '../../src/field/lanes.ts';
import { probe } from '../../src/field/probe.ts';
import { ANTENNAS, FILES } from '../support/antennas.ts';
import { seeded } from '../support/sites.ts';

export const box = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

/** A point source. Under FCC rules its limits are 10 and 50 W/m². */
export const source = (id, position, eirpW, more = {}) => ({
  id,
  position,
  transmitters: [{ frequency: '2 GHz', eirp: `${eirpW} W`, pattern: { gain: '0 dBi' } }],
  ...more,
});

export const deck = (more = {}) => ({
  id: 'deck',
  outline: box(-10, -10, 10, 10),
  z: 0,
  access: 'public',
  ...more,
});

export const fileOf = (antennas, more = {}) => ({ version: 1, antennas, areas: [deck()], ...more });

/** The integral of EIRP / 4πr² over a 2 m body, divided by 2 m: `acrossM` from a source `heightM` above the feet. */
export function meanWm2(eirpW, acrossM, heightM) {
  const integral =
    acrossM === 0
      ? 1 / (heightM - 2) - 1 / heightM
      : (Math.atan(heightM / acrossM) - Math.atan((heightM - 2) / acrossM)) / acrossM;
  return (eirpW * integral) / (8 * Math.PI);
}

/** An L-shaped roof with a plant room, a terrace across the street, and a few antennas of any kind. */
export function randomFile(seed, { lowestM = 0.5, ...more } = {}) {
  const random = seeded(seed);
  const between = (low, high) => low + (high - low) * random();
  const kinds = Object.values(ANTENNAS);
  const antennas = Array.from({ length: Math.floor(between(2, 7)) }, (_, i) => ({
    id: `a${i}`,
    operator: `Operator ${i % 3}`,
    position: [between(-2, 26), between(-2, 18), 20 + between(lowestM, lowestM + 4)],
    azimuthDeg: between(0, 360),
    downtiltDeg: between(0, 12),
    ...structuredClone(kinds[Math.floor(between(0, kinds.length))]),
  }));
  const [x, y] = [between(1, 8), between(1, 8)];
  const roof = [
    [0, 0],
    [24, 0],
    [25, 9],
    [13, 8],
    [12, 16],
    [0, 16],
  ];
  return {
    version: 1,
    files: FILES,
    antennas,
    structures: [{ id: 'plant', outline: box(x, y, x + 3, y + 4), base: 20, top: 23 }],
    areas: [
      { id: 'roof', outline: roof, z: 20, access: 'occupational' },
      {
        id: 'terrace',
        outline: box(32, -20, 60, 30),
        z: between(15, 21),
        access: 'public',
        reflection: 2.56,
      },
    ],
    points: [{ id: 'window', position: [-12, 8, 20], attenuation: '3 dB' }],
    ...more,
  };
}

/** A copy with powers multiplied, as a user would type them. */
export function withFactors(file, factorOf) {
  const copy = structuredClone(file);
  for (const { id, transmitters } of copy.antennas) {
    transmitters.forEach((transmitter, index) => {
      const key = transmitter.power ? 'power' : 'eirp';
      const [digits, unit] = transmitter[key].split(' ');
      const watts = unit === 'dBm' ? 10 ** (digits / 10 - 3) : digits;
      transmitter[key] = `${watts * factorOf(id, index)} W`;
    });
  }
  return copy;
}

export const withPlan = (file, { reductions }) =>
  withFactors(
    file,
    (id, index) => reductions.find((each) => each.antenna === id && each.transmitter === index)?.factor ?? 1,
  );

/** The highest percentage of its own limit at any area or point. */
export const worstPercent = ({ areas, points }) =>
  Math.max(
    ...areas.map(({ highest, access }) => highest[access].percent[access]),
    ...points.map(({ percent, access }) => percent[access]),
  );

const kernel = new Kernel();

/** Brute force: the highest exact level among random spots on an area, on its edges and around its antennas. */
export function randomSurvey(site, area, count) {
  const random = seeded(count);
  const emitters = withReflection(emittersFromSite(site), area.reflection);
  const standing = site.structures.filter(({ base, top }) => base <= area.z && top > area.z);
  const isOpen = ([x, y]) =>
    contains(area.outline, x, y) && !standing.some(({ outline }) => contains(outline, x, y));
  const pick = (list) => list[Math.floor(random() * list.length)];
  const near = ([x, y], metres) => [x + metres * (random() - 0.5), y + metres * (random() - 0.5), area.z];
  const draw = (make, length) => Array.from({ length }, make).filter(isOpen);
  const [xs, ys] = [0, 1].map((axis) => area.outline.map((corner) => corner[axis]));
  const [width, depth] = [xs, ys].map((values) => Math.max(...values) - Math.min(...values));

  const spread = draw(
    () => [Math.min(...xs) + width * random(), Math.min(...ys) + depth * random(), area.z],
    count,
  );
  const onEdges = draw(() => {
    const { outline } = pick([area, ...standing]);
    const [i, share] = [Math.floor(random() * outline.length), random()];
    return near(
      outline[i].map((value, axis) => value + share * (outline.at(i - 1)[axis] - value)),
      0.01,
    );
  }, count / 4);
  const byAntennas = draw(() => near(pick(emitters).position, 3 * random() ** 2), count / 8);
  const feet = [...spread, ...onEdges, ...byAntennas];
  const governing = tiersFromLanes(governingOverBodies(kernel.load(emitters), feet.flat()));

  const surveyOf = (tier) => {
    const levels = governing[tier];
    const best = [...feet.keys()].sort((a, b) => levels[b] - levels[a]).slice(0, 12);
    const readings = probe(
      emitters,
      best.map((n) => feet[n]),
      { body: true },
    );
    return {
      percent: Math.max(...readings.map(({ governingPercent }) => governingPercent[tier])),
      overM2: (levels.slice(0, spread.length).filter((level) => level > 1).length * width * depth) / count,
    };
  };
  return {
    public: surveyOf('public'),
    occupational: surveyOf('occupational'),
    sampleM2: (width * depth) / count,
  };
}
