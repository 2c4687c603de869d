import type { RootState } from '@react-three/fiber';
import { signedDeg } from '../../../geometry/vectors.ts';
import { useCameraRequest, type CameraPose } from '../state/camera.ts';
import { useDocument } from '../state/document.ts';
import { usePointer } from '../state/pointer.ts';
import { useSelection } from '../state/selection.ts';
import { useView } from '../state/view.ts';
import { useZones } from '../state/zones.ts';
import { ARROWS } from '../ui/arrows.ts';
import { holds, poseToFit } from './framing.ts';
import { Rig } from './rig.ts';

const FLIGHT_MS = 700;
const ZOOMS: Record<string, number> = { '+': 1.25, '=': 1.25, '-': 0.8 };

function between(from: CameraPose, to: CameraPose, share: number): CameraPose {
  const mix = (a: number, b: number): number => a + (b - a) * share * share * (3 - 2 * share);
  return {
    target: from.target.map((at, axis) => mix(at, to.target[axis])) as CameraPose['target'],
    azimuthDeg: from.azimuthDeg + mix(0, signedDeg(to.azimuthDeg - from.azimuthDeg)),
    downDeg: mix(from.downDeg, to.downDeg),
    spanM: Math.exp(mix(Math.log(from.spanM), Math.log(to.spanM))),
  };
}

/** Gives the canvas a rig for the chosen view, and moves it on request, by pointer and by key. Call `stop` after. */
export function driveCamera(get: () => RootState): { rig(): Rig; stop(): void } {
  const canvas = get().gl.domElement;
  let rig: Rig;
  let flight = 0;
  let isAwaitingZones = false;

  const show = (pose: CameraPose): void => {
    rig.pose = pose;
    get().invalidate();
  };
  const fitted = (): CameraPose =>
    poseToFit(
      useDocument.getState(),
      useZones.getState().zones,
      rig.view,
      rig.aspect,
      useCameraRequest.getState().isWhole,
    );
  const takeOver = (): void => {
    cancelAnimationFrame(flight);
    isAwaitingZones = false;
  };
  const obey = ({ pose, isSmooth } = useCameraRequest.getState()): void => {
    takeOver();
    isAwaitingZones = !pose && !useZones.getState().zones;
    if (!pose || !isSmooth || matchMedia('(prefers-reduced-motion: reduce)').matches)
      return show(pose ?? fitted());
    const [from, started] = [rig.pose, performance.now()];
    const step = (): void => {
      const share = Math.min(1, (performance.now() - started) / FLIGHT_MS);
      show(between(from, pose, share));
      if (share < 1) flight = requestAnimationFrame(step);
    };
    step();
  };
  const mount = (): void => {
    const { size, set, invalidate } = get();
    rig = new Rig(useView.getState().camera);
    rig.aspect = size.width / size.height || 1;
    rig.controls.connect(canvas);
    rig.controls.enabled = usePointer.getState().cameraHolds === 0;
    rig.controls.addEventListener('start', takeOver);
    rig.controls.addEventListener('change', () => {
      rig.project();
      invalidate();
    });
    set({ camera: rig.camera });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || !rig.controls.enabled)
      return;
    const [arrow, zoom] = [ARROWS.get(event.key), ZOOMS[event.key]];
    // With a selection, the arrow keys are the editor's.
    if (arrow && useSelection.getState().items.length === 0) rig.nudge(...arrow, event.shiftKey);
    else if (zoom) rig.zoom(zoom);
    else return;
    event.preventDefault();
    takeOver();
    get().invalidate();
  };

  mount();
  obey();
  canvas.addEventListener('keydown', onKeyDown);
  const subscriptions = [
    useCameraRequest.subscribe((request) => obey(request)),
    usePointer.subscribe(({ cameraHolds }) => (rig.controls.enabled = cameraHolds === 0)),
    useView.subscribe(({ camera }) => {
      if (camera === rig.view) return;
      rig.controls.dispose();
      mount();
      obey({});
    }),
    useZones.subscribe(({ zones, status }, last) => {
      // Another site has been opened, and the first fit went by the zones of the last one.
      if (!zones && last.zones && status !== 'failed') obey();
      if (!zones || !isAwaitingZones) return;
      isAwaitingZones = false;
      if (!holds(rig.camera, zones)) show(fitted());
    }),
  ];
  return {
    rig: () => rig,
    stop: () => {
      takeOver();
      subscriptions.forEach((unsubscribe) => unsubscribe());
      canvas.removeEventListener('keydown', onKeyDown);
      rig.controls.dispose();
    },
  };
}
