import { create } from 'zustand';
import type { Vec3 } from '../../../geometry/vectors.ts';
import type { Item } from './selection.ts';

/** The pointer in the scene, in the site's frame. */
export interface ScenePointer {
  /** On the nearest surface, or else on the ground. */
  point: Vec3;
  item?: Item;
  /** The surface faces up, so that someone could stand on it. */
  isFloor: boolean;
  /** Where the pointer's ray meets the level plane at a height. */
  atHeight(z: number): Vec3 | undefined;
  event: PointerEvent | MouseEvent;
}

/** While a tool is set, clicks go to it and neither probe nor select. Dragging still moves the camera. */
export interface Tool {
  id: string;
  cursor?: string;
  onClick?(pointer: ScenePointer): void;
  onDoubleClick?(pointer: ScenePointer): void;
  onMove?(pointer: ScenePointer): void;
}

export const usePointer = create<{ tool?: Tool; cameraHolds: number }>(() => ({ cameraHolds: 0 }));

export const setTool = (tool: Tool | undefined): void => usePointer.setState({ tool });

/** Leaves a tool alone that has taken this one's place meanwhile. */
export function dropTool(id: string): void {
  if (usePointer.getState().tool?.id === id) setTool(undefined);
}

/** Keeps the camera still, as during a drag, until the returned function is called. */
export function holdCamera(): () => void {
  const add = (step: number): void =>
    usePointer.setState(({ cameraHolds }) => ({ cameraHolds: cameraHolds + step }));
  add(1);
  return () => add(-1);
}
