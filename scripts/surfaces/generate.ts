/** Writes the fixtures among surfaces, all or those named on the command line. Needs `nec2c` on the path. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { localFrom, poseOf } from '../../src/field/pose.ts';
import { radFromDeg, type Vec3 } from '../../src/geometry/vectors.ts';
import { permittivityOf } from '../../src/propagation/materials.ts';
import type { Material } from '../../src/site/site.ts';
import { wavelengthMFromMHz } from '../../src/units/physics.ts';
import { POWER_W } from '../fullwave/cases.ts';
import { DESIGNS, type Design } from '../fullwave/designs.ts';
import { solve } from '../fullwave/nec.ts';
import { wiresOf, type Wire } from '../fullwave/wires.ts';
import { FIXTURES } from './cases.ts';
import { SCENES, type Scene } from './scenes.ts';
import { siteFileOf } from './site-file.ts';
import { wireGrid } from './wire-grid.ts';

const COUNTS = { points: 500, bodies: 100 };
const BODY_RISES_M = Array.from({ length: 21 }, (_, n) => n / 10);
const FURTHEST_M = 15;
/** In wavelengths. Any nearer to a grid, and its single wires show. */
const OFF_GRID = 0.2;

/** The antenna and the grids, in wavelengths, in the site's frame. */
function wiresIn({ heightM, azimuthDeg = 0, roof, screen }: Scene, design: Design): Wire[] {
  const scaled = (...metres: Vec3): Vec3 => metres.map((m) => m / wavelengthMFromMHz(design.mhz)) as Vec3;
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part(radFromDeg(azimuthDeg)));
  const placed = ([x, y, z]: Vec3): Vec3 => [
    x * cos + y * sin,
    y * cos - x * sin,
    z + scaled(0, 0, heightM)[2],
  ];
  const wires = moved(wiresOf(design).wires, placed);
  if (roof) {
    const { sideM } = roof;
    wires.push(
      ...wireGrid(scaled(-sideM / 2, -sideM / 2, 0), scaled(sideM, 0, 0), scaled(0, sideM, 0), false),
    );
  }
  if (screen) {
    const { westM, eastM, distanceM } = screen;
    wires.push(
      ...wireGrid(
        scaled(westM, distanceM, 0),
        scaled(eastM - westM, 0, 0),
        scaled(0, 0, screen.heightM),
        true,
      ),
    );
  }
  return wires;
}

const moved = (wires: Wire[], move: (point: Vec3) => Vec3): Wire[] =>
  wires.map((wire) => ({ ...wire, from: move(wire.from), to: move(wire.to) }));

/** Places all round the antenna, and at least a wavelength from it, each as the points that it is the mean of. */
function placesIn(scene: Scene, design: Design): Record<keyof typeof COUNTS, Vec3[][]> {
  const { heightM, azimuthDeg = 0, roof, wall, screen } = scene;
  const wavelengthM = wavelengthMFromMHz(design.mhz);
  const { size } = wiresOf(design);
  const offGridM = OFF_GRID * wavelengthM;
  const isClear = ([x, y, z]: Vec3): boolean => {
    const local = localFrom(poseOf(azimuthDeg, 0), x, y, z - heightM);
    const gaps = local.map((metres, axis) => Math.max(0, Math.abs(metres) / wavelengthM - size[axis] / 2));
    const isAtScreen = screen && Math.abs(y - screen.distanceM) < offGridM;
    return Math.hypot(...gaps) >= 1 && !isAtScreen && !(wall && y > wall.distanceM - 0.05);
  };
  // Park and Miller's generator, so that every run picks the same places.
  let seed = 7919 * design.mhz + scene.name.length;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const pick = (count: number, risesM: number[], highestM: number): Vec3[][] => {
    const places: Vec3[][] = [];
    while (places.length < count) {
      const [rangeM, bearing] = [FURTHEST_M * random() ** 1.5, 2 * Math.PI * random()];
      const at = [
        rangeM * Math.sin(bearing),
        rangeM * Math.cos(bearing),
        (roof ? offGridM : 0) + highestM * random(),
      ];
      const [x, y, z] = at.map((metres) => Number(metres.toFixed(3)));
      const points = risesM.map((riseM): Vec3 => [x, y, z + riseM]);
      if (points.every(isClear)) places.push(points);
    }
    return places;
  };
  return { points: pick(COUNTS.points, [0], heightM + 1.5), bodies: pick(COUNTS.bodies, BODY_RISES_M, 0) };
}

function groundOf(material: Material | undefined, mhz: number): Parameters<typeof solve>[0]['ground'] {
  if (material === undefined || material === 'metal') return material;
  const [permittivity, loss] = permittivityOf(material, mhz);
  // σ = ε″ / (60 Ω · λ)
  return { permittivity, conductivitySm: loss / (60 * wavelengthMFromMHz(mhz)) };
}

function writeCase(scene: Scene): void {
  const { name, floor, wall } = scene;
  const design = DESIGNS.find((each) => each.name === scene.design) as Design;
  const { mhz } = design;
  /** NEC's ground is at z = 0, so a scene with an endless wall is laid on that wall. */
  const laid =
    (unitM: number) =>
    ([x, y, z]: Vec3): Vec3 =>
      wall ? [x, z, wall.distanceM / unitM - y] : [x, y, z];
  const places = placesIn(scene, design);
  const { densities } = solve({
    wires: moved(wiresIn(scene, design), laid(wavelengthMFromMHz(mhz))),
    mhz,
    ground: groundOf(wall?.material ?? floor, mhz),
    beam: { azimuthDeg: 0, downDeg: 0 },
    probes: Object.values(places)
      .flat(2)
      .map((point) => ({ at: laid(1)(point).map((metres) => Number(metres.toFixed(3))) as Vec3, count: 1 })),
  });

  const folder = join(FIXTURES, name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'site.json'), `${JSON.stringify(siteFileOf(scene))}\n`);
  for (const [kind, list] of Object.entries(places)) {
    const rows = list.map((points) => {
      const perWatt = densities.splice(0, points.length).reduce((sum, each) => sum + each) / points.length;
      return `${points[0].join(',')},${Number((POWER_W * perWatt).toPrecision(4))}\n`;
    });
    writeFileSync(join(folder, `${kind}.csv`), `x,y,z,truth_w_m2\n${rows.join('')}`);
  }
}

const names = process.argv.slice(2);
for (const scene of SCENES.filter(({ name }) => names.length === 0 || names.includes(name))) {
  writeCase(scene);
  console.log(scene.name);
}
