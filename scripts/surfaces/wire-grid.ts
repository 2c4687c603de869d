import type { Vec3 } from '../../src/geometry/vectors.ts';
import type { Wire } from '../fullwave/wires.ts';

/** Chosen: in wavelengths. A mesh this fine, of the radius below, reflects as a solid sheet does. */
const SPACING = 0.14;

/**
 * A metal sheet from a corner along two sides, in wavelengths. One that stands on a metal floor has no wire along its
 * foot. Each wire's surface equals the cell's area, which is the usual rule: radius = spacing / 2π.
 */
export function wireGrid(corner: Vec3, across: Vec3, up: Vec3, standsOnFloor: boolean): Wire[] {
  const [columns, rows] = [across, up].map((side) => Math.ceil(Math.hypot(...side) / SPACING));
  const node = (column: number, row: number): Vec3 =>
    corner.map((start, k) => start + (across[k] * column) / columns + (up[k] * row) / rows) as Vec3;
  const radius = SPACING / (2 * Math.PI);
  const wires: Wire[] = [];
  for (let column = 0; column <= columns; column++)
    wires.push({ from: node(column, 0), to: node(column, rows), segments: rows, radius });
  for (let row = standsOnFloor ? 1 : 0; row <= rows; row++)
    wires.push({ from: node(0, row), to: node(columns, row), segments: columns, radius });
  return wires;
}
