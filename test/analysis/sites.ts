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

/** The highest percentage of its own limit in any place. */
export const worstPercent = ({ places }) => Math.max(...places.map(({ worst }) => worst.percent));

/** The same roof on its building, with a courtyard block and flats beside it, a ladder and a ramp. */
export function randomTown(seed, more = {}) {
  const file = randomFile(seed, more);
  const random = seeded(seed + 1000);
  const between = (low, high) => low + (high - low) * random();
  const [
    {
      position: [x, y, z],
    },
  ] = file.antennas;
  file.structures.push(
    { id: 'host', outline: file.areas[0].outline, top: 20, roofLoss: '12 dB' },
    {
      id: 'flats',
      outline: box(-16, 0, -between(4, 8), 18),
      top: between(18, 30),
      storeys: 7,
      wallLoss: '4 dB',
    },
    { id: 'block', outline: box(0, 22, 28, 44), holes: [box(6, 27, 20, 38)], top: between(16, 28) },
  );
  file.routes = [
    {
      id: 'ladder',
      access: 'occupational',
      path: [
        [x + 0.6, y, 20],
        [x + 0.6, y, z + 1],
      ],
    },
    {
      id: 'ramp',
      access: 'public',
      path: [
        [28, -6, 0],
        [28, 19, between(14, 22)],
        [20, 19, 22],
      ],
    },
  ];
  return file;
}
