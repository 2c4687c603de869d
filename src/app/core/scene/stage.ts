import type { RootState } from '@react-three/fiber';
import { Plane, Raycaster, Vector2, Vector3, type Ray } from 'three';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import type { Rig } from './rig.ts';

/** The canvas's state, for code outside it. Empty without WebGL. */
export const stage: { get?: () => RootState; rig?: () => Rig } = {};

/** The page coordinates of a point in the site. */
export function screenFrom(point: Vec3): Vec2 | undefined {
  if (!stage.get) return undefined;
  const { camera, gl } = stage.get();
  const { left, top, width, height } = gl.domElement.getBoundingClientRect();
  camera.updateMatrixWorld();
  const { x, y } = new Vector3(...point).project(camera);
  return [left + (width * (x + 1)) / 2, top + (height * (1 - y)) / 2];
}

/** The ray under a pointer, which may have left the canvas during a drag. */
export function rayFrom({ clientX, clientY }: { clientX: number; clientY: number }): Ray | undefined {
  if (!stage.get) return undefined;
  const { camera, gl } = stage.get();
  const { left, top, width, height } = gl.domElement.getBoundingClientRect();
  const caster = new Raycaster();
  caster.setFromCamera(
    new Vector2((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height),
    camera,
  );
  return caster.ray;
}

export const pointAtHeight = (ray: Ray | undefined, z: number): Vec3 | undefined =>
  ray?.intersectPlane(new Plane(new Vector3(0, 0, 1), -z), new Vector3())?.toArray();

export const hasWebGl = document.createElement('canvas').getContext('webgl2') !== null;
