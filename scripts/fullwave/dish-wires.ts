import type { Vec3 } from '../../src/geometry/vectors.ts';
import type { WireDish } from './dish-designs.ts';
import type { Wire } from './wires.ts';

const MESH_SPACING = 0.14;
const ROD_SPACING = 0.125;
const ROD_SEGMENT = 0.17;

const wire = (from: Vec3, to: Vec3, radius: number, segments = 1): Wire => ({ from, to, segments, radius });

/** Upright wires across the paraboloid y = ρ²/4f, joined by level ones where it is a mesh. */
function reflectorOf({ diameter, focalRatio, surface }: WireDish): Wire[] {
  const [across, up] = surface === 'mesh' ? [MESH_SPACING, MESH_SPACING] : [ROD_SPACING, ROD_SEGMENT];
  const node = (column: number, row: number): Vec3 | undefined => {
    const [x, z] = [column * across, row * up];
    return Math.hypot(x, z) <= diameter / 2
      ? [x, (x * x + z * z) / (4 * focalRatio * diameter), z]
      : undefined;
  };
  const most = Math.ceil(diameter / 2 / across);
  const wires: Wire[] = [];
  for (let column = -most; column <= most; column++) {
    for (let row = -most; row <= most; row++) {
      const [here, above, beside] = [node(column, row), node(column, row + 1), node(column + 1, row)];
      // The equal-area rule: a wire's circumference is the grid's spacing.
      const radius = across / (2 * Math.PI);
      if (here && above) wires.push(wire(here, above, radius));
      if (here && beside && surface === 'mesh') wires.push(wire(here, beside, radius));
    }
  }
  return wires;
}

function feedOf({ diameter, focalRatio, backing }: WireDish): Wire[] {
  const focus = focalRatio * diameter;
  const upright = (x: number, y: number, length: number): Wire =>
    wire([x, y, -length / 2], [x, y, length / 2], 0.005, 7);
  const behind =
    backing === 'rod'
      ? [upright(0, focus + 0.12, 0.5)]
      : [-0.36, -0.24, -0.12, 0, 0.12, 0.24, 0.36].map((x) => upright(x, focus + 0.17, 0.8));
  return [{ ...upright(0, focus - 0.08, 0.46), feed: { volts: 1, phaseRad: 0 } }, ...behind];
}

/** The dish's wires, with its vertex at the origin. */
export function dishWiresOf(design: WireDish): Wire[] {
  const turned = ([x, y, z]: Vec3): Vec3 => (design.horizontal ? [z, y, -x] : [x, y, z]);
  return [...feedOf(design), ...reflectorOf(design)].map((each) => ({
    ...each,
    from: turned(each.from),
    to: turned(each.to),
  }));
}
