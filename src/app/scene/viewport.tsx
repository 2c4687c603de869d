import { Canvas } from '@react-three/fiber';
import type { ReactNode } from 'react';
import { Slot } from '../shell/slot.tsx';
import { stage } from './stage.ts';

export function Viewport(): ReactNode {
  return (
    <div className="viewport">
      <Canvas frameloop="demand" flat onCreated={({ get }) => (stage.get = get)}>
        <Slot name="Layer" />
      </Canvas>
      <div className="scene-tools card">
        <Slot name="SceneTools" />
      </div>
      <Slot name="Overlay" />
    </div>
  );
}
