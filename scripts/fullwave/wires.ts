import { radFromDeg, type Vec3 } from '../../src/geometry/vectors.ts';
import type { ArrayDesign, Design, YagiDesign } from './designs.ts';

/** In wavelengths: x right, y boresight, z up. */
export interface Wire {
  from: Vec3;
  to: Vec3;
  segments: number;
  radius: number;
  /** A voltage source on the middle segment. */
  feed?: { volts: number; phaseRad: number };
}

const DIPOLE_LENGTH = 0.47;
const COLUMN_SPACING = 0.5;
const ROD_SPACING = 0.12;
const MESH_SPACING = 0.16;

/** `count` + 1 evenly spaced values across `span`, about 0. */
const across = (span: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => (count === 0 ? 0 : span * (i / count - 0.5)));

function rod([x, y, z]: Vec3, length: number, slantDeg = 0, segments = 7, radius = 0.005): Wire {
  const dx = (length / 2) * Math.sin(radFromDeg(slantDeg));
  const dz = (length / 2) * Math.cos(radFromDeg(slantDeg));
  return { from: [x - dx, y, z - dz], to: [x + dx, y, z + dz], segments, radius };
}

function dipolesOf(design: ArrayDesign): Wire[] {
  const { rows, spacing, columns = 1, taper = 0, slope = 1, tiltDeg = 0, steerDeg = 0 } = design;
  const tilt = radFromDeg(tiltDeg);
  return across((rows - 1) * spacing, rows - 1).flatMap((z, row) =>
    across((columns - 1) * COLUMN_SPACING, columns - 1).map((x) => {
      const u = (2 * row) / (rows - 1) - 1;
      const path = z * Math.sin(tilt) - x * Math.sin(radFromDeg(steerDeg)) * Math.cos(tilt);
      return {
        ...rod([x, 0, z], DIPOLE_LENGTH, design.slantDeg),
        feed: {
          volts: (1 - taper * u * u) * slope ** (u / 2),
          phaseRad: 2 * Math.PI * path + radFromDeg(design.phasesDeg?.[row] ?? 0),
        },
      };
    }),
  );
}

function reflectorOf({ reflector, rows, spacing, mast }: ArrayDesign): Wire[] {
  const height = (rows - 1) * spacing + 0.8;
  const upright = (x: number, y: number): Wire => rod([x, y, 0], height, 0, Math.ceil(height / 0.15), 0.012);
  if (!reflector) return mast ? [upright(0, -mast)] : [];
  const { type, width, walls = 0 } = reflector;
  const step = type === 'rods' ? ROD_SPACING : MESH_SPACING;
  const wall = Array.from({ length: Math.round(walls / step) }, (_, i) => -0.25 + (i + 1) * step);
  const section = [
    ...wall.toReversed().map((y) => [-width / 2, y]),
    ...across(width, Math.round(width / step)).map((x) => [x, -0.25]),
    ...wall.map((y) => [width / 2, y]),
  ];
  if (type === 'rods') return section.map(([x, y]) => upright(x, y));
  const cells = Math.round(height / step);
  const ribs = across(height, cells).flatMap((z) =>
    section.slice(1).map(([x, y], i): Wire => ({
      from: [section[i][0], section[i][1], z],
      to: [x, y, z],
      segments: 1,
      radius: 0.018,
    })),
  );
  return [...section.map(([x, y]) => rod([x, y, 0], height, 0, cells, 0.018)), ...ribs];
}

function yagiOf({ directors, spacing, directorLength, horizontal }: YagiDesign): Wire[] {
  const slant = horizontal ? 90 : 0;
  return [
    rod([0, -0.2, 0], 0.49, slant, 11),
    { ...rod([0, 0, 0], 0.46, slant, 11), feed: { volts: 1, phaseRad: 0 } },
    ...Array.from({ length: directors }, (_, i) => rod([0, (i + 1) * spacing, 0], directorLength, slant, 11)),
  ];
}

/** The design's wires, moved so that the origin is the centre of its housing, and that housing's size. */
export function wiresOf(design: Design): { wires: Wire[]; size: Vec3 } {
  const wires = design.kind === 'yagi' ? yagiOf(design) : [...dipolesOf(design), ...reflectorOf(design)];
  const ends = wires.flatMap(({ from, to }) => [from, to]);
  const low = [0, 1, 2].map((axis) => Math.min(...ends.map((end) => end[axis])) - 0.005);
  const high = [0, 1, 2].map((axis) => Math.max(...ends.map((end) => end[axis])) + 0.005);
  if (design.kind !== 'yagi') high[2] += design.spare ?? 0;
  const centred = (point: Vec3): Vec3 =>
    point.map((value, axis) => value - (low[axis] + high[axis]) / 2) as Vec3;
  return {
    wires: wires.map((wire) => ({ ...wire, from: centred(wire.from), to: centred(wire.to) })),
    size: high.map((value, axis) => value - low[axis]) as Vec3,
  };
}
