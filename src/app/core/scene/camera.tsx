import { useFrame, useThree } from '@react-three/fiber';
import { useLayoutEffect, type ReactNode } from 'react';
import { showBearings } from './bearings.tsx';
import { driveCamera } from './drive-camera.ts';
import { stage } from './stage.ts';

function suitToSize(size: { width: number; height: number }): void {
  const rig = stage.rig?.();
  if (!rig) return;
  rig.aspect = size.width / size.height || 1;
  rig.project();
  showBearings(rig.pose, Math.min(size.width, size.height));
}

export function Camera(): ReactNode {
  const get = useThree((state) => state.get);
  useLayoutEffect(() => {
    const { rig, stop } = driveCamera(get);
    Object.assign(stage, { get, rig });
    return () => {
      stop();
      if (stage.get === get) Object.assign(stage, { get: undefined, rig: undefined });
    };
  }, [get]);
  useFrame(({ size }) => suitToSize(size), -1);
  return null;
}
