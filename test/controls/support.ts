import { assess } from '../../src/analysis/assess/assess.ts';
import { withMeasures } from '../../src/analysis/controls/apply.ts';
import { mitigate } from '../../src/analysis/controls/mitigate.ts';
import { siteFromFile } from '../../src/site/resolve.ts';
import { box, meanWm2, source } from '../analysis/sites.ts';
import { ANTENNAS, FILES } from '../support/antennas.ts';
import { seeded } from '../support/sites.ts';

export const assessed = (file) => assess(siteFromFile(file), { maps: false });

/** The answer, and the site file with it. */
export function mitigated(file) {
  const result = mitigate(siteFromFile(file));
  return { ...result, file: withMeasures(file, result) };
}

/** A roof 20 m square and 10 m up, with nothing under it, and point sources `[x, y, EIRP]` 2.5 m above it. */
export const roofWith = (sources, access = 'public', more = {}) => ({
  version: 1,
  antennas: sources.map(([x, y, eirpW], n) => source(`a${n + 1}`, [x, y, 12.5], eirpW)),
  areas: [{ id: 'roof', outline: box(0, 0, 20, 20), z: 10, access }],
  ...more,
});

/** How far across that roof one source keeps a body above a power density, by bisection of the closed form. */
export function radiusM(eirpW, limitWm2) {
  let [near, far] = [0, 100];
  while (far - near > 1e-4) {
    const middle = (near + far) / 2;
    if (meanWm2(eirpW, middle, 2.5) > limitWm2) near = middle;
    else far = middle;
  }
  return near;
}

export function shrunk(barrier, factor) {
  const { outline } = barrier;
  const middle = [0, 1].map(
    (axis) => outline.reduce((sum, corner) => sum + corner[axis], 0) / outline.length,
  );
  return {
    ...barrier,
    outline: outline.map((corner) => corner.map((at, axis) => middle[axis] + factor * (at - middle[axis]))),
  };
}

/** An L-shaped building at any bearing, with a plant room and its door, and antennas of any kind low on its roof. */
export function seededRoof(seed) {
  const random = seeded(seed + 100);
  const between = (low, high) => low + (high - low) * random();
  const angle = seed % 2 ? between(0, Math.PI) : 0;
  const turned = ([x, y]) => [
    x * Math.cos(angle) - y * Math.sin(angle),
    x * Math.sin(angle) + y * Math.cos(angle),
  ];
  const outline = [
    [0, 0],
    [30, 0],
    [31, 11],
    [16, 10],
    [16, 20],
    [0, 20],
  ].map(turned);
  const kinds = Object.values(ANTENNAS);
  const antennas = Array.from({ length: Math.floor(between(2, 7)) }, (_, n) => ({
    id: `a${n}`,
    position: [
      ...turned(n % 2 ? [between(1, 14), between(11, 19)] : [between(11, 29), between(1, 9)]),
      between(21.3, 23),
    ],
    azimuthDeg: between(0, 360),
    ...structuredClone(kinds[Math.floor(between(0, kinds.length))]),
  }));
  const access = seed % 3 ? 'occupational' : 'public';
  const isDrawn = seed % 4 < 2;
  return {
    version: 1,
    standard: seed % 5 ? 'fcc' : 'icnirp-2020',
    files: FILES,
    antennas,
    structures: [
      { id: 'block', outline, base: 0, top: 20, access: 'none', ...(!isDrawn && { roofAccess: access }) },
      { id: 'plant', kind: 'equipment', outline: box(4, 4, 9, 8).map(turned), base: 20, top: 23 },
    ],
    areas: isDrawn ? [{ id: 'roof', outline, z: 20, access }] : [],
    entrances: [{ id: 'door', position: [...turned([9, 6]), 20], locked: true }],
  };
}
