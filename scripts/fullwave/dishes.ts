import type { Box, Vec3 } from '../../src/geometry/vectors.ts';
import { wavelengthMFromMHz } from '../../src/units/physics.ts';
import type { DishDesign, SolidDish } from './dish-designs.ts';
import { dishWiresOf } from './dish-wires.ts';
import type { Fixture } from './fixture.ts';
import { solve, type Probe, type Solution } from './nec.ts';
import { cutsOf, densityOf, feedPositionOf, surfaceAt } from './physical-optics.ts';
import { probesAroundDish } from './places.ts';

/** The box round the reflector and its feed, and how far the rim is ahead of the vertex, in wavelengths. */
function outlineOf(design: DishDesign): Box & { rimY: number } {
  const { diameter, focalRatio } = design;
  const [radius, rimY] = [diameter / 2, diameter / (16 * focalRatio)];
  const points: Vec3[] = [
    [-radius, 0, -radius],
    [radius, rimY, radius],
    ...(design.surface === 'solid'
      ? [feedPositionOf(design), surfaceAt(design, 0, radius)]
      : dishWiresOf(design).map(({ from }) => from)),
  ];
  const [min, max] = [Math.min, Math.max].map(
    (extreme) => [0, 1, 2].map((axis) => extreme(...points.map((point) => point[axis]))) as Vec3,
  );
  return { min, max, rimY };
}

function solveSolid(design: SolidDish, originY: number, probes: Probe[]): Solution {
  const wavelength = wavelengthMFromMHz(design.mhz);
  const density = densityOf(design);
  const densities = probes.map(({ at: [x, y, z], count }) => {
    let sum = 0;
    for (let i = 0; i < count; i++)
      sum += density([x / wavelength, y / wavelength + originY, (z + i / 10) / wavelength]);
    return sum / count / wavelength ** 2;
  });
  return { ...cutsOf(density, design.diameter > 40 ? 1440 : 720), densities };
}

export function solveDish(design: DishDesign): Fixture {
  const { name, mhz, diameter, origin } = design;
  const wavelength = wavelengthMFromMHz(mhz);
  const { min, max, rimY } = outlineOf(design);
  const [originY, depth] = origin === 'rim' ? [rimY, rimY] : [max[1] / 2, max[1]];
  const moved = ([x, y, z]: Vec3): Vec3 => [x, y - originY, z];
  const [low, high] = [min, max].map((corner) => moved(corner).map((value) => value * wavelength) as Vec3);
  const probes = probesAroundDish(diameter * wavelength, { min: low, max: high }, wavelength, 7919 * mhz);
  const all = Object.values(probes).flat();
  const size = { diameter: diameter * wavelength, depth: depth * wavelength };
  const fixture = { name, kind: 'dish', mhz, size, probes };
  if (design.surface === 'solid')
    return { ...fixture, method: 'physical optics', solution: solveSolid(design, originY, all) };
  const wires = dishWiresOf(design).map((wire) => ({ ...wire, from: moved(wire.from), to: moved(wire.to) }));
  const solution = solve({ wires, mhz, beam: { azimuthDeg: 0, downDeg: 0 }, probes: all });
  return { ...fixture, method: 'NEC-2', solution };
}
