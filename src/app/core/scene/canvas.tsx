// In place of react-three-fiber's own Canvas, which brings in the whole of three.
import { MantineContext } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { createRoot, extend, type ReconcilerRoot } from '@react-three/fiber';
import { use, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Guarded } from '../ui/guarded.tsx';
import * as elements from './elements.ts';

extend({ ...elements });

/** Fills its parent, and draws only when asked to. A failure inside it is thrown outside. */
export function Canvas({ cursor, children }: { cursor?: string; children: ReactNode }): ReactNode {
  const { ref: frame, width, height } = useElementSize();
  const canvas = useRef<HTMLCanvasElement>(null);
  const root = useRef<ReconcilerRoot<HTMLCanvasElement>>(undefined);
  const mantine = use(MantineContext);
  const [failure, setFailure] = useState<unknown>();
  if (failure) throw failure;

  useLayoutEffect(() => {
    if (!canvas.current || width === 0 || height === 0) return;
    const failed = (message: string): ReactNode => void queueMicrotask(() => setFailure(new Error(message)));
    const scene = (
      <MantineContext value={mantine}>
        <Guarded loading={null} failed={failed}>
          {children}
        </Guarded>
      </MantineContext>
    );
    (root.current ??= createRoot(canvas.current))
      .configure({ frameloop: 'demand', flat: true, dpr: [1, 2], size: { width, height, top: 0, left: 0 } })
      .then(() => root.current?.render(scene), setFailure);
  }, [width, height, mantine, children]);

  useLayoutEffect(
    () => () => {
      root.current?.unmount();
      root.current = undefined;
    },
    [],
  );

  return (
    <div ref={frame} className="scene-frame" style={{ cursor }}>
      <canvas ref={canvas} />
    </div>
  );
}
