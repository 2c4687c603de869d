/** Writes the free-space fixtures, all or those named on the command line. Needs `nec2c` on the path. */
import type { Vec3 } from '../../src/geometry/vectors.ts';
import { wavelengthMFromMHz } from '../../src/units/physics.ts';
import { DESIGNS, UNSEEN_DESIGNS, type Design } from './designs.ts';
import { DISH_DESIGNS } from './dish-designs.ts';
import { solveDish } from './dishes.ts';
import { writeFixture, type Fixture } from './fixture.ts';
import { solve } from './nec.ts';
import { probesAroundHousing } from './places.ts';
import { wiresOf } from './wires.ts';

function solveWires(design: Design): Fixture {
  const { name, kind, mhz } = design;
  const wavelength = wavelengthMFromMHz(mhz);
  const { wires, size: sizeInWavelengths } = wiresOf(design);
  const [width, depth, height] = sizeInWavelengths.map((side) => side * wavelength) as Vec3;
  const probes = probesAroundHousing([width, depth, height], wavelength, 7919 * mhz + wires.length);
  const { steerDeg = 0, tiltDeg = 0 } = design.kind === 'yagi' ? {} : design;
  const beam = { azimuthDeg: steerDeg, downDeg: tiltDeg };
  const solution = solve({ wires, mhz, beam, probes: Object.values(probes).flat() });
  return { name, kind, mhz, size: { height, width, depth }, method: 'NEC-2', probes, solution };
}

const names = process.argv.slice(2);
for (const design of [...DESIGNS, ...UNSEEN_DESIGNS, ...DISH_DESIGNS]) {
  if (names.length > 0 && !names.includes(design.name)) continue;
  writeFixture('surface' in design ? solveDish(design) : solveWires(design));
  console.log(design.name);
}
