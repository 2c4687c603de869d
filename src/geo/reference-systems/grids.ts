// The grids in which buildings are commonly published, by EPSG code, with their parameters from the EPSG dataset.
// The modern datums (ETRS89, NAD83, GDA, SIRGAS) are taken as WGS 84, from which they have drifted by 2 m at most.
import { DATUMS } from './datums.ts';

const GRS80 = '+ellps=GRS80';
const on = (ellipsoid: string, datum: keyof typeof DATUMS): string =>
  `+ellps=${ellipsoid} +towgs84=${DATUMS[datum].toWgs84}`;

/** The latitude and longitude of the natural origin, then the false easting and northing. */
type Origin = [latitude: number, longitude: number, easting: number, northing: number];

const grid = (projection: string, [lat, lon, x, y]: Origin, datum = GRS80): string =>
  `+proj=${projection} +lat_0=${lat} +lon_0=${lon} +x_0=${x} +y_0=${y} ${datum}`;
const mercator = (scale: number, origin: Origin, datum?: string): string =>
  grid(`tmerc +k=${scale}`, origin, datum);
const lambert = (parallels: [number, number], origin: Origin, datum?: string): string =>
  grid(`lcc +lat_1=${parallels[0]} +lat_2=${parallels[1]}`, origin, datum);
const utm = (zone: number, datum = GRS80): string => `+proj=utm +zone=${zone} ${datum}`;
const utmSouth = (zone: number): string => `${utm(zone)} +south`;
const swiss = (x: number, y: number): string =>
  grid('somerc +k_0=1', [46.9524055555556, 7.43958333333333, x, y], on('bessel', 'swiss'));

/** Consecutive codes for consecutive zones. */
const zones = (
  code: number,
  from: number,
  to: number,
  of: (zone: number) => string,
): Record<number, string> =>
  Object.fromEntries(Array.from({ length: to - from + 1 }, (_, i) => [code + i, of(from + i)]));

export const DEGREES = '+proj=longlat +datum=WGS84';
const IN_DEGREES = [4326, 4979, 4258, 4937, 4269, 6318, 4171, 4283, 7844, 4674, 4617, 4167, 6668, 6697, 6706];

const GRIDS: Record<number, string | undefined> = {
  ...Object.fromEntries(IN_DEGREES.map((code) => [code, DEGREES])),
  3857: 'EPSG:3857',
  ...zones(32601, 1, 60, utm),
  ...zones(32701, 1, 60, utmSouth),

  // Europe
  ...zones(25828, 28, 37, utm),
  ...zones(23028, 28, 34, (zone) => utm(zone, on('intl', 'european1950'))),
  3035: grid('laea', [52, 10, 4321000, 3210000]),
  // Switzerland
  2056: swiss(2600000, 1200000),
  21781: swiss(600000, 200000),
  // France
  2154: lambert([49, 44], [46.5, 3, 700000, 6600000]),
  ...zones(3942, 42, 50, (lat) => lambert([lat - 0.75, lat + 0.75], [lat, 3, 1700000, (lat - 40.8) * 1e6])),
  // The Netherlands, Belgium and Luxembourg
  28992: grid(
    'sterea +k=0.9999079',
    [52.1561605555556, 5.38763888888889, 155000, 463000],
    on('bessel', 'dutch'),
  ),
  31370: lambert(
    [51.1666672333333, 49.8333339],
    [90, 4.36748666666667, 150000.013, 5400088.438],
    on('intl', 'belgian'),
  ),
  3812: lambert([49.8333333333333, 51.1666666666667], [50.797815, 4.35921583333333, 649328, 665262]),
  2169: mercator(1, [49.8333333333333, 6.16666666666667, 80000, 100000], on('intl', 'luxembourg')),
  // Great Britain and Ireland
  27700: mercator(0.9996012717, [49, -2, 400000, -100000], on('airy', 'british')),
  2157: mercator(0.99982, [53.5, -8, 600000, 750000]),
  // Germany and Austria
  ...zones(31466, 2, 5, (zone) => mercator(1, [0, 3 * zone, zone * 1e6 + 5e5, 0], on('bessel', 'german'))),
  4647: mercator(0.9996, [0, 9, 32500000, 0]),
  5650: mercator(0.9996, [0, 15, 33500000, 0]),
  ...zones(31254, 0, 2, (zone) => mercator(1, [0, 31 / 3 + 3 * zone, 0, -5000000], on('bessel', 'austrian'))),
  31287: lambert([49, 46], [47.5, 40 / 3, 400000, 400000], on('bessel', 'austrian')),
  3416: lambert([49, 46], [47.5, 40 / 3, 400000, 400000]),
  // Italy and Portugal
  3003: mercator(0.9996, [0, 9, 1500000, 0], on('intl', 'italian')),
  3004: mercator(0.9996, [0, 15, 2520000, 0], on('intl', 'italian')),
  ...zones(6707, 32, 34, utm),
  ...zones(7791, 32, 34, utm),
  7794: mercator(0.9985, [0, 12, 7000000, 0]),
  3763: mercator(1, [39.6682583333333, -8.13310833333333, 0, 0]),
  // Finland and Sweden
  3067: utm(35),
  ...zones(3873, 19, 31, (lon) => mercator(1, [0, lon, lon * 1e6 + 5e5, 0])),
  3006: utm(33),
  ...zones(3007, 0, 4, (zone) => mercator(1, [0, 12 + 1.5 * zone, 150000, 0])),
  ...zones(3012, 0, 6, (zone) => mercator(1, [0, 14.25 + 1.5 * zone, 150000, 0])),
  // Poland, Czechia, Slovenia, Croatia and the Baltic states
  2180: mercator(0.9993, [0, 19, 500000, -5300000]),
  ...zones(2176, 5, 8, (zone) => mercator(0.999923, [0, 3 * zone, zone * 1e6 + 5e5, 0])),
  5514: grid(
    'krovak +alpha=30.2881397527778 +k=0.9999',
    [49.5, 24.8333333333333, 0, 0],
    on('bessel', 'czech'),
  ),
  3794: mercator(0.9999, [0, 15, 500000, -5000000]),
  3765: mercator(0.9999, [0, 16.5, 500000, 0]),
  3301: lambert([59.3333333333333, 58], [57.5175539305556, 24, 500000, 6375000]),
  3059: mercator(0.9996, [0, 24, 500000, -6000000]),
  3346: mercator(0.9998, [0, 24, 500000, 0]),

  // The Americas: NAD83, NAD83(2011) and SIRGAS 2000
  ...zones(26901, 1, 23, utm),
  ...zones(6330, 1, 19, utm),
  ...zones(31977, 17, 25, utmSouth),
  // Australia (GDA94 and GDA2020), New Zealand, Singapore and Hong Kong
  ...zones(28348, 48, 58, utmSouth),
  ...zones(7846, 46, 59, utmSouth),
  2193: mercator(0.9996, [0, 173, 1600000, 10000000]),
  3414: mercator(1, [1.36666666666667, 103.833333333333, 28001.642, 38744.572]),
  2326: mercator(1, [22.3121333333333, 114.178555555556, 836694.05, 819069.8], on('intl', 'hongKong')),
};

/** Codes that join a grid to a height datum, with the grid's own code. */
const COMPOUNDS: Record<number, number | undefined> = {
  5555: 25832,
  5556: 25833,
  5698: 2154,
  5972: 25832,
  5973: 25833,
  6190: 31370,
  7405: 27700,
  7415: 28992,
  7416: 25832,
};

/** The PROJ definition of an EPSG code, if it is one of those above. */
export const gridOf = (code: number): string | undefined => GRIDS[COMPOUNDS[code] ?? code];
