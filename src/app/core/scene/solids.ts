import {
  BufferGeometry,
  CylinderGeometry,
  ExtrudeGeometry,
  Quaternion,
  Shape,
  Vector2,
  Vector3,
} from 'three';
import { mergeGeometries } from 'three/examples/jsm/utils/BufferGeometryUtils.js';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';

const Y = new Vector3(0, 1, 0);

/** An outline moved so that `origin` is at zero, which keeps single precision good on map coordinates. */
export function shapeFrom(
  outline: readonly Vec2[],
  origin: Vec2 = [0, 0],
  holes: readonly Vec2[][] = [],
): Shape {
  const ring = (corners: readonly Vec2[]): Shape =>
    new Shape(corners.map(([x, y]) => new Vector2(x - origin[0], y - origin[1])));
  return Object.assign(ring(outline), { holes: holes.map(ring) });
}

export const prism = (shape: Shape, height: number): BufferGeometry =>
  new ExtrudeGeometry(shape, { depth: height, bevelEnabled: false });

export function rod(from: Vec3, to: Vec3, radius: number, sides = 8, endRadius = radius): BufferGeometry {
  const along = new Vector3(...to).sub(new Vector3(...from));
  const length = along.length();
  return new CylinderGeometry(endRadius, radius, length, sides)
    .translate(0, length / 2, 0)
    .applyQuaternion(new Quaternion().setFromUnitVectors(Y, along.normalize()))
    .translate(...from);
}

/** One geometry, and so one draw call. */
export const merged = (parts: BufferGeometry[]): BufferGeometry =>
  parts.length === 0
    ? new BufferGeometry()
    : mergeGeometries(parts.map((part) => (part.index ? part.toNonIndexed() : part)));

/** For lines and markers that a click should pass through. */
export const unpickable = (): void => undefined;

/** The `renderOrder` of antennas and people, which the zones around them would otherwise hide. */
export const OVER_ZONES = 10;
