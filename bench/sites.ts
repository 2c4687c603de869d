// Larger sites made from a small one, for the rows on how costs grow.
import type { Vec2 } from '../src/geometry/vectors.ts';
import type { SiteFile } from '../src/site/schema/site-file.ts';

const APART_M = 90;

const moved = <Point extends unknown[]>([x, y, ...rest]: Point, [east, north]: Vec2): Point =>
  [Number(x) + east, Number(y) + north, ...rest] as Point;

/** Copies of a site whose lengths are plain numbers, five to a row. */
export function repeated(file: SiteFile, count: number): SiteFile {
  const shifts = Array.from({ length: count }, (_, n): Vec2 => [
    APART_M * (n % 5),
    APART_M * Math.floor(n / 5),
  ]);
  const copies = <Entry extends { id: string | number }>(
    entries: Entry[] = [],
    move: (entry: Entry, by: Vec2) => object,
  ): Entry[] =>
    shifts.flatMap((by, n) =>
      entries.map((entry) => ({ ...entry, id: n > 0 ? `${entry.id} ${n}` : entry.id, ...move(entry, by) })),
    );
  const byPosition = ({ position }: { position: unknown[] }, by: Vec2): object => ({
    position: moved(position, by),
  });
  const byOutline = ({ outline }: { outline: unknown[][] }, by: Vec2): object => ({
    outline: outline.map((corner) => moved(corner, by)),
  });
  return {
    ...file,
    antennas: copies(file.antennas, byPosition),
    points: copies(file.points, byPosition),
    structures: copies(file.structures, byOutline),
    areas: copies(file.areas, byOutline),
    barriers: copies(file.barriers, byOutline),
    entrances: copies(file.entrances, byPosition),
    signs: copies(file.signs, byPosition),
  };
}

/** The same watts in ten times the transmitters. */
export const splitInTen = (file: SiteFile): SiteFile => ({
  ...file,
  antennas: file.antennas.flatMap((antenna) =>
    Array.from({ length: 10 }, (_, n) => ({
      ...antenna,
      id: `${antenna.id} ${n}`,
      position: moved(antenna.position, [0.05 * (n % 3), 0.05 * Math.floor(n / 3)]),
      transmitters: antenna.transmitters.map((each) => ({ ...each, duty: 0.1 })),
    })),
  ),
});

/** Spots round the site on a spiral at the golden angle, from `fromM` outwards, about `spacingM` apart. */
const spiral = (count: number, fromM: number, spacingM: number): Vec2[] =>
  Array.from({ length: count }, (_, n) => {
    const radiusM = Math.sqrt(fromM ** 2 + (n * spacingM ** 2) / Math.PI);
    return [20 + radiusM * Math.cos(2.39996 * n), 15 + radiusM * Math.sin(2.39996 * n)];
  });

/** Blocks of 14 × 10 m and 6 to 21 m high. */
export const withNeighbours = (file: SiteFile, count: number): SiteFile => ({
  ...file,
  structures: [
    ...(file.structures ?? []),
    ...spiral(count, 65, 28).map(([x, y], n) => ({
      id: `neighbour ${n}`,
      outline: [
        [x - 7, y - 5],
        [x + 7, y - 5],
        [x + 7, y + 5],
        [x - 7, y + 5],
      ] as Vec2[],
      top: 6 + 3 * (n % 6),
    })),
  ],
});

export const withPoints = (file: SiteFile, count: number): SiteFile => ({
  ...file,
  points: [
    ...(file.points ?? []),
    ...spiral(count, 45, 6).map((at, n) => ({
      id: `window ${n}`,
      position: [...at, 2 + 3 * (n % 6)] as [number, number, number],
    })),
  ],
});

const onCircle = (radiusM: number, turns: number): Vec2 => [
  radiusM * Math.sin(2 * Math.PI * turns),
  radiusM * Math.cos(2 * Math.PI * turns),
];

const rectangle = (x0: number, y0: number, x1: number, y1: number): Vec2[] => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

/** Three-band panels in three rings over the seats, aimed inwards and down, with a catwalk among them. */
export const stadium = (antennas: number): SiteFile => ({
  version: 1,
  antennas: Array.from({ length: antennas }, (_, n) => ({
    id: `D${n}`,
    operator: `Operator ${n % 4}`,
    position: [...onCircle(60 + 7 * (n % 3), n / antennas), 14 + (n % 3)],
    azimuthDeg: (180 + (360 * n) / antennas) % 360,
    downtiltDeg: 35,
    size: { height: 0.6, width: 0.6, depth: 0.1 },
    transmitters: [
      [850, 10, 55],
      [1950, 14, 32],
      [3700, 14, 30],
    ].map(([mhz, dbi, widthDeg]) => ({
      frequency: `${mhz} MHz`,
      power: '20 W',
      pattern: { gain: `${dbi} dBi`, horizontalBeamwidthDeg: widthDeg, verticalBeamwidthDeg: widthDeg },
    })),
  })),
  areas: [
    { id: 'bowl', z: 8, outline: Array.from({ length: 64 }, (_, n) => onCircle(88, n / 64)) },
    { id: 'pitch', z: 0, outline: rectangle(-52, -34, 52, 34) },
    { id: 'catwalk', z: 13, access: 'occupational', outline: rectangle(-20, 58, 20, 60) },
  ],
});
