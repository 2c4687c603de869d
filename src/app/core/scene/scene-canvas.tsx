import { useThree } from '@react-three/fiber';
import { useEffect, useState, type ReactNode } from 'react';
import { Slot } from '../shell/slot.tsx';
import { useDocument } from '../state/document.ts';
import { usePointer } from '../state/pointer.ts';
import { useView } from '../state/view.ts';
import { Antennas } from './antennas.tsx';
import { Camera } from './camera.tsx';
import { Canvas } from './canvas.tsx';
import { Ground } from './ground.tsx';
import { PICKABLE, Picking } from './picking.tsx';
import { Structures } from './structures.tsx';
import { ZoneSurfaces } from './zones.tsx';

/** A context that the browser has not given back by now is replaced. */
const RESTORE_MS = 2000;
const KEYS = '3D view. Arrow keys turn it, Shift and arrows slide it, plus and minus zoom.';

function watch(canvas: HTMLCanvasElement, redraw: () => void, onGone: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const stop = new AbortController();
  const restored = (): void => {
    clearTimeout(timer);
    redraw();
  };
  Object.assign(canvas, { tabIndex: 0, role: 'application', ariaLabel: KEYS });
  canvas.addEventListener('webglcontextlost', () => (timer = setTimeout(onGone, RESTORE_MS)), {
    signal: stop.signal,
  });
  canvas.addEventListener('webglcontextrestored', restored, { signal: stop.signal });
  const subscriptions = [useView.subscribe(redraw), useDocument.subscribe(redraw)];
  return () => {
    clearTimeout(timer);
    stop.abort();
    subscriptions.forEach((unsubscribe) => unsubscribe());
  };
}

function Upkeep({ renew }: { renew(next: (count: number) => number): void }): ReactNode {
  const canvas = useThree((state) => state.gl.domElement);
  const invalidate = useThree((state) => state.invalidate);
  useEffect(
    () =>
      watch(
        canvas,
        () => invalidate(),
        () => renew((count) => count + 1),
      ),
    [canvas, invalidate, renew],
  );
  return null;
}

export function SceneCanvas(): ReactNode {
  const [generation, setGeneration] = useState(0);
  const cursor = usePointer(({ tool }) => tool && (tool.cursor ?? 'crosshair'));
  return (
    <Canvas key={generation} cursor={cursor}>
      <Upkeep renew={setGeneration} />
      <Camera />
      <Picking />
      <hemisphereLight args={['#ffffff', '#c9d0d8', 2.4]} position={[0, 0, 1]} />
      <directionalLight intensity={0.9} position={[-0.5, -0.6, 1]} />
      <Ground />
      <group name={PICKABLE}>
        <Structures />
        <Antennas />
      </group>
      <ZoneSurfaces />
      <Slot name="Layer" />
    </Canvas>
  );
}
