import { useThree, type RootState } from '@react-three/fiber';
import { useEffect, type ReactNode } from 'react';
import { Plane, Raycaster, Vector3, type Intersection, type Object3D } from 'three';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { sceneOf } from '../../../scene/scene.ts';
import { features } from '../shell/features.ts';
import { useDocument } from '../state/document.ts';
import { holdCamera, usePointer, type ScenePointer } from '../state/pointer.ts';
import { select, toggleSelected, type Item } from '../state/selection.ts';
import { setView, useView } from '../state/view.ts';
import { pointAtHeight, rayFrom, stage } from './stage.ts';

/** The name of groups whose meshes a click can land on. */
export const PICKABLE = 'pickable';
/** A press that travels further than this is a drag. */
const CLICK_PX = 5;

const ownerOf = (object: Object3D | null): Item | undefined =>
  object ? (object.userData.item ?? ownerOf(object.parent)) : undefined;

/** A mesh that holds many things says which by `itemOfFace`. */
const itemOf = ({ object, faceIndex }: Intersection): Item | undefined =>
  object.userData.itemOfFace?.(faceIndex) ?? ownerOf(object);

function hitsOf(event: MouseEvent, objects: Object3D[], { camera }: RootState): Intersection[] {
  const ray = rayFrom(event);
  return ray ? Object.assign(new Raycaster(), { ray, camera }).intersectObjects(objects) : [];
}

function pointerOf(event: MouseEvent, state: RootState): ScenePointer | undefined {
  const ray = rayFrom(event);
  const atHeight = (z: number): Vec3 | undefined => pointAtHeight(ray, z);
  const hits = hitsOf(event, state.scene.getObjectsByProperty('name', PICKABLE), state);
  // An antenna shows through the slice, and an area lies on its roof.
  const solid = hits.find(itemOf);
  const area = hits.find((each) => itemOf(each)?.list === 'areas' && each.distance < hits[0].distance + 0.01);
  const hit = solid && itemOf(solid)?.list === 'antennas' ? solid : (area ?? hits[0]);
  if (hit) {
    const item = itemOf(hit);
    const isFloor =
      (item?.list === 'areas' || item?.list === 'structures') && (hit.face?.normal.z ?? 0) > 0.9;
    return { point: hit.point.toArray(), item, isFloor, atHeight, event };
  }
  const rig = stage.rig?.();
  if (ray && rig?.view === 'elevation') {
    const plane = new Plane().setFromNormalAndCoplanarPoint(ray.direction, rig.controls.target);
    const point = ray.intersectPlane(plane, new Vector3())?.toArray();
    return point && { point, isFloor: false, atHeight, event };
  }
  const point = atHeight(sceneOf(useDocument.getState().site).groundZ);
  return point && { point, isFloor: true, atHeight, event };
}

function selectOrProbe({ point, item, isFloor, event }: ScenePointer): void {
  const { tab, mode } = useView.getState();
  const choose = (each: Item): void => (event.shiftKey ? toggleSelected(each) : select([each]));
  if (item?.list === 'antennas') {
    choose(item);
    if (tab === 'exposure' && !mode) setView({ tab: 'antennas' });
    return;
  }
  if (item && tab !== 'exposure' && !mode) choose(item);
  else if (!event.shiftKey) select([]);
  const named =
    item?.list === 'points' && useDocument.getState().site.points.find(({ id }) => id === item.id);
  const at = named ? named.position : (point.map((metres) => Math.round(1000 * metres) / 1000) as Vec3);
  setView({ probe: { at, body: isFloor } });
}

function listen(get: () => RootState): () => void {
  const canvas = get().gl.domElement;
  const stop = new AbortController();
  const options = { signal: stop.signal, capture: true };
  let press: PointerEvent | undefined;
  const withPointer = (event: MouseEvent, act?: (pointer: ScenePointer) => void): void => {
    const pointer = act && pointerOf(event, get());
    if (pointer) act(pointer);
  };
  const isTaken = (event: PointerEvent): boolean => {
    const pointer = pointerOf(event, get());
    return pointer !== undefined && features.some((feature) => feature.onPress?.(pointer));
  };
  const onPress = (event: PointerEvent): void => {
    press = event.isPrimary && event.button === 0 ? event : undefined;
    if (!press || !isTaken(event)) return;
    press = undefined;
    const release = holdCamera();
    const ended = new AbortController();
    ended.signal.addEventListener('abort', release);
    for (const type of ['pointerup', 'pointercancel']) {
      window.addEventListener(type, () => ended.abort(), { signal: ended.signal, capture: true });
    }
  };
  const onMove = (event: PointerEvent): void => {
    if (press && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > CLICK_PX)
      press = undefined;
    withPointer(event, usePointer.getState().tool?.onMove);
  };
  const onRelease = (event: PointerEvent): void => {
    const { tool } = usePointer.getState();
    if (press) withPointer(event, tool ? tool.onClick : selectOrProbe);
    press = undefined;
  };
  canvas.addEventListener('pointerdown', onPress, options);
  canvas.addEventListener('pointermove', onMove, options);
  canvas.addEventListener('pointerup', onRelease, options);
  canvas.addEventListener(
    'dblclick',
    (event) => withPointer(event, usePointer.getState().tool?.onDoubleClick),
    options,
  );
  return () => stop.abort();
}

/** Turns presses and clicks on the canvas into a feature's gesture, a tool's click, a selection or a reading. */
export function Picking(): ReactNode {
  const get = useThree((state) => state.get);
  useEffect(() => listen(get), [get]);
  return null;
}
