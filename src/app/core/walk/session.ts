import { poseOf } from '../../../field/pose.ts';
import { radFromDeg, type Vec3 } from '../../../geometry/vectors.ts';
import type { Tier } from '../../../rules/standard.ts';
import { sceneOf } from '../../../scene/scene.ts';
import { aimCamera, fitCamera } from '../state/camera.ts';
import { useDocument } from '../state/document.ts';
import { holdCamera, setTool } from '../state/pointer.ts';
import { ALL_ZONES, NO_ZONES, setView, useView } from '../state/view.ts';
import { startMetering } from './metering.ts';
import { halt, walkTo } from './movement.ts';
import { useWalk, useWalker, type Viewpoint } from './state.ts';

export interface WalkStart {
  at: Vec3;
  headingDeg: number;
  tier: Tier;
  viewpoint?: Viewpoint;
  isRevealed?: boolean;
  pace?: number;
}

const EYES_M = 1.68;
const CHEST_M = 1.5;
const AHEAD_M = 3;
const BEHIND_M = 5.5;
const FIELD_OF_VIEW_DEG = 60;
const SPAN_PER_M = 2 * Math.tan(radFromDeg(FIELD_OF_VIEW_DEG / 2));

let current: { start: WalkStart; undo: (() => void)[] } | undefined;
let releaseCamera: (() => void) | undefined;

/** The camera behind the walker rises until no structure hides them. */
function clearAngle(target: Vec3, azimuthDeg: number): number {
  const scene = sceneOf(useDocument.getState().site);
  const isClear = (downDeg: number): boolean => {
    const { forward } = poseOf(azimuthDeg, downDeg);
    for (let back = 0.5; back <= BEHIND_M; back += 0.1) {
      // The line from the camera to the feet, so that the whole figure shows.
      const [x, y, aim] = target.map((at, axis) => at - back * forward[axis]);
      const z = aim - CHEST_M * (1 - back / BEHIND_M);
      if (scene.structuresAt(x, y).some(({ base, top }) => z > base && z < top)) return false;
    }
    return true;
  };
  let downDeg = 18;
  while (downDeg < 75 && !isClear(downDeg)) downDeg += 2;
  return downDeg;
}

function follow(): void {
  const { viewpoint } = useWalk.getState();
  if (viewpoint === 'above') return;
  const { at, headingDeg: azimuthDeg } = useWalker.getState();
  if (viewpoint === 'behind') {
    const target: Vec3 = [at[0], at[1], at[2] + CHEST_M];
    const downDeg = clearAngle(target, azimuthDeg);
    return aimCamera({
      target,
      azimuthDeg,
      downDeg,
      spanM: SPAN_PER_M * BEHIND_M,
      fieldOfViewDeg: FIELD_OF_VIEW_DEG,
    });
  }
  const { forward } = poseOf(azimuthDeg, 8);
  const target = [at[0], at[1], at[2] + EYES_M].map((eye, axis) => eye + AHEAD_M * forward[axis]) as Vec3;
  aimCamera({
    target,
    azimuthDeg,
    downDeg: 8,
    spanM: SPAN_PER_M * AHEAD_M,
    fieldOfViewDeg: FIELD_OF_VIEW_DEG,
  });
}

export function setViewpoint(viewpoint: Viewpoint): void {
  useWalk.setState({ viewpoint });
  releaseCamera?.();
  releaseCamera = viewpoint === 'above' ? undefined : holdCamera();
  setView({ camera: 'orbit' });
  if (viewpoint === 'above') fitCamera();
  follow();
}

/** Shows or hides everything that a real roof would not show: the zones, the heat map and the path taken. */
export function setRevealed(isRevealed: boolean): void {
  useWalk.setState({ isRevealed });
  setView({ zones: isRevealed ? ALL_ZONES : NO_ZONES, showsHeatMap: isRevealed });
}

export function startWalk(start: WalkStart): void {
  stopWalk();
  const { at, headingDeg, tier, viewpoint = 'behind', isRevealed = true, pace = 1 } = start;
  const { zones, showsHeatMap, camera, slice } = useView.getState();
  useWalker.setState({ at, headingDeg });
  useWalk.setState({ tier, pace });
  setView({ isWalking: true, slice: undefined });
  setTool({ id: 'walk', cursor: 'pointer', onClick: ({ point, isFloor }) => isFloor && walkTo(point) });
  setViewpoint(viewpoint);
  setRevealed(isRevealed);
  const undo = [
    startMetering(),
    useWalker.subscribe(follow),
    useDocument.subscribe(({ opened }, last) => opened !== last.opened && stopWalk()),
    () => setView({ isWalking: false, zones, showsHeatMap, camera, slice }),
  ];
  current = { start, undo };
}

export function restartWalk(): void {
  const { tier, viewpoint, isRevealed, pace } = useWalk.getState();
  if (current) startWalk({ ...current.start, tier, viewpoint, isRevealed, pace });
}

export function stopWalk(): void {
  if (!current) return;
  current.undo.forEach((undo) => undo());
  current = undefined;
  halt();
  setTool(undefined);
  releaseCamera?.();
  releaseCamera = undefined;
  fitCamera();
}
