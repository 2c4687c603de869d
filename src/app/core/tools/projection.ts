import { addAfterEffect } from '@react-three/fiber';
import { useMemo, useSyncExternalStore } from 'react';
import { Vector3 } from 'three';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import { stage } from '../scene/stage.ts';

/** Pixels from the scene's top left, or undefined behind the camera. */
export type Projection = (point: Vec3) => Vec2 | undefined;

function project(point: Vec3): Vec2 | undefined {
  if (!stage.get) return undefined;
  const { camera, size } = stage.get();
  const { x, y, z } = new Vector3(...point).project(camera);
  return Math.abs(z) <= 1 ? [(size.width * (x + 1)) / 2, (size.height * (1 - y)) / 2] : undefined;
}

/** How much of the site one pixel spans at a point. */
export function metresPerPixel(point: Vec3): number {
  if (!stage.get) return 0.01;
  const right = new Vector3().setFromMatrixColumn(stage.get().camera.matrixWorld, 0);
  const [a, b] = [project(point), project(right.add(new Vector3(...point)).toArray())];
  return a && b ? 1 / Math.abs(b[0] - a[0]) : 0.01;
}

function cameraKey(): string {
  if (!stage.get) return '';
  const { camera, size } = stage.get();
  return [camera.matrixWorld.elements, camera.projectionMatrix.elements, size.width, size.height].join();
}

/**
 * For handles and sketches, which are page elements: so they keep their size, take the keyboard's focus and
 * cost no geometry. The component renders again only when the camera has moved.
 */
export function useProjection(): Projection {
  const key = useSyncExternalStore(addAfterEffect, cameraKey);
  return useMemo(() => (point) => (key ? project(point) : undefined), [key]);
}
