// Writes an invented town: a file of buildings, and the example site with those buildings imported.
// Run it with `npx tsx scripts/town.ts`.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { coordinatesFromXy } from '../src/geo/frame.ts';
import { withSurroundings } from '../src/geo/surroundings/edit.ts';
import { findNeighbours } from '../src/geo/surroundings/find.ts';
import { radFromDeg, type Vec2 } from '../src/geometry/vectors.ts';
import type { SiteFile } from '../src/site/schema/site-file.ts';

/** In the middle of Lake Neuchâtel, so that no real house is taken to be meant. */
const ORIGIN = { latitude: 46.9, longitude: 6.85 };
/** The streets run this far clockwise from north. */
const STREETS_DEG = 20;
const BLOCK_M: Vec2 = [72, 56];
const STREET_M = 16;
const HOUSE_DEPTH_M = 13;
const ROOF_Z = 21;

/** From metres along and across the streets to east and north. */
function onMap([u, v]: Vec2): Vec2 {
  const [sin, cos] = [Math.sin(radFromDeg(STREETS_DEG)), Math.cos(radFromDeg(STREETS_DEG))];
  return [u * cos + v * sin, v * cos - u * sin].map((metres) => Number(metres.toFixed(2))) as Vec2;
}

const rectangle = (u: number, v: number, width: number, depth: number): Vec2[] => [
  onMap([u, v]),
  onMap([u + width, v]),
  onMap([u + width, v + depth]),
  onMap([u, v + depth]),
];

/** Park and Miller's generator, so that the town is the same every time. */
let seed = 11;
const random = (): number => (seed = (seed * 16_807) % 2_147_483_647) / 2_147_483_647;

function building(id: string, properties: object, ...rings: Vec2[][]): object {
  const coordinates = rings.map((ring) =>
    [...ring, ring[0]].map((corner) => {
      const { longitude, latitude } = coordinatesFromXy(ORIGIN, corner);
      return [longitude, latitude].map((deg) => Number(deg.toFixed(8)));
    }),
  );
  return { type: 'Feature', id, properties, geometry: { type: 'Polygon', coordinates } };
}

/** The south-west corner of a block. The site's own is (0, 0). */
const cornerOf = (column: number, row: number): Vec2 => [
  -18 + column * (BLOCK_M[0] + STREET_M),
  -9 + row * (BLOCK_M[1] + STREET_M),
];

const STREETS = ['Quay Street', 'Mill Street', 'Market Street', 'Orchard Street'];

/** Houses round a yard: three on each street and one at each end. As in real maps, some have no height. */
function housesOf(column: number, row: number): object[] {
  const [u, v] = cornerOf(column, row);
  const [width, depth] = BLOCK_M;
  const front = width / 3;
  const house = (id: string, outline: Vec2[]): object =>
    building(id, random() < 0.2 ? {} : { floors: 3 + Math.floor(4 * random()) }, outline);
  const isOurs = column === 0 && row === 0;
  return [0, 1, 2]
    .flatMap((i) => {
      const number = 2 * (3 * (column + 1) + i) + 1;
      const [south, north] = [v, v + depth - HOUSE_DEPTH_M].map((at) =>
        rectangle(u + i * front, at, front, HOUSE_DEPTH_M),
      );
      return [
        ...(isOurs && i < 2 ? [] : [house(`${STREETS[row + 1]} ${number}`, south)]),
        house(`${STREETS[row + 2]} ${number + 1}`, north),
      ];
    })
    .concat(
      [1, 0].slice(0, isOurs ? 1 : 2).map((side) => {
        const lane = ['West', 'Chapel', 'School', 'East'][column + 1 + side];
        const at = u + side * (width - HOUSE_DEPTH_M);
        return house(
          `${lane} Lane ${2 * row + 3 + side}`,
          rectangle(at, v + HOUSE_DEPTH_M, HOUSE_DEPTH_M, depth - 2 * HOUSE_DEPTH_M),
        );
      }),
    );
}

const [school, tower, court] = [cornerOf(1, -1), cornerOf(0, 1), cornerOf(-1, 0)];
const features = [
  ...[
    [-1, -1],
    [0, -1],
    [0, 0],
    [1, 0],
    [-1, 1],
    [1, 1],
  ].flatMap(([column, row]) => housesOf(column, row)),
  building('School', { floors: 3, height: 11 }, rectangle(...school, 72, 18)),
  building('Park Tower', { floors: 12 }, rectangle(tower[0] + 8, tower[1] + 2, 22, 22)),
  building('Garages', { building: 'garages', height: 3 }, rectangle(tower[0] + 36, tower[1] + 2, 36, 6)),
  building(
    'Chapel Court',
    { floors: 5 },
    rectangle(...court, ...BLOCK_M),
    rectangle(court[0] + 14, court[1] + 14, BLOCK_M[0] - 28, BLOCK_M[1] - 28),
  ),
];

/** Frequency, gain in dBi, vertical beamwidth in degrees, and share of the sector's ERP. */
const BANDS = [
  ['791-960 MHz', 15, 10, 0.3],
  ['1805-2170 MHz', 17.5, 6, 0.7],
] as const;

function mast(operator: string, u: number, azimuthsDeg: number[], erpW: number): SiteFile['antennas'] {
  const [x, y] = onMap([u, 0]);
  return azimuthsDeg.map((azimuthDeg, i) => ({
    id: `${operator}${i + 1}`,
    operator: `Operator ${operator}`,
    model: 'Generic two-band panel, 2.0 m',
    kind: 'panel',
    position: [
      Number((x + 0.6 * Math.sin(radFromDeg(azimuthDeg))).toFixed(2)),
      Number((y + 0.6 * Math.cos(radFromDeg(azimuthDeg))).toFixed(2)),
      ROOF_Z + 4.5,
    ],
    azimuthDeg,
    size: { height: 2, width: 0.38, depth: 0.18 },
    transmitters: BANDS.map(([frequency, gainDbi, verticalBeamwidthDeg, share]) => ({
      frequency,
      erp: `${Math.round(share * erpW)} W`,
      pattern: {
        gain: `${gainDbi} dBi`,
        horizontalBeamwidthDeg: 65,
        verticalBeamwidthDeg,
        electricalTiltDeg: '0-3',
      },
    })),
  }));
}

const MASTS_U = [-8, 18];
const site: SiteFile = {
  version: 1,
  name: 'Town block',
  info: { structureType: 'Rooftop', notes: 'An invented town with generic antennas, placed in a lake.' },
  standard: 'icnirp-1998',
  rules: 'ch-nisv',
  origin: ORIGIN,
  antennas: [...mast('A', MASTS_U[0], [0, 120, 240], 2000), ...mast('B', MASTS_U[1], [60, 180, 300], 1500)],
  structures: [
    {
      id: 'Mill Street 7',
      outline: rectangle(-18, -9, 48, 18),
      top: ROOF_Z,
      storeys: 7,
      roofAccess: 'occupational',
      roofLoss: '15 dB',
    },
    ...MASTS_U.map((u, i) => ({
      id: `pole ${'AB'[i]}`,
      kind: 'equipment',
      outline: rectangle(u - 0.15, -0.15, 0.3, 0.3),
      base: ROOF_Z,
      top: ROOF_Z + 5.7,
    })),
  ],
  areas: [{ id: 'playground', outline: rectangle(school[0], school[1] + 22, 48, 32), z: 0, sensitive: true }],
};

const map = `{"type":"FeatureCollection","features":[\n${features.map((each) => JSON.stringify(each)).join(',\n')}\n]}`;
const found = await findNeighbours(new TextEncoder().encode(map), 'town.geojson', { origin: ORIGIN });
for (const [filepath, text] of [
  ['scenes/inputs/town.geojson', map],
  ['scenes/town.json', JSON.stringify(withSurroundings(site, found))],
])
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
