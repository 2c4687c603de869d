import type { ReactNode } from 'react';
import { Guarded } from '../ui/guarded.tsx';
import { notifyError } from '../ui/notify.ts';
import { features } from './features.ts';

function failed(message: string): ReactNode {
  queueMicrotask(() => notifyError('A part of the app stopped working', message));
  return null;
}

/** Every feature's component for one place in the app. */
export function Slot({ name }: { name: 'Toolbar' | 'SceneTools' | 'Overlay' | 'Layer' }): ReactNode {
  return features.map(
    ({ [name]: Part }, index) =>
      Part && (
        <Guarded key={index} loading={null} failed={failed}>
          <Part />
        </Guarded>
      ),
  );
}
