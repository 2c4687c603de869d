import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useRef, type ReactNode } from 'react';
import { Vector3, type Group } from 'three';
import type { Vec3 } from '../../../geometry/vectors.ts';

interface Props {
  position: Vec3;
  text: string;
  isStrong?: boolean;
  /** Moves it down the screen. */
  dropPx?: number;
}

const MOST_STACKED = 3;

const projected = new Vector3();
const placed = { frame: -1, boxes: [] as { x: number; y: number; width: number }[] };

/** A label that would cover one already placed in this frame goes above it. */
function place(label: HTMLElement, x: number, wantedY: number, frame: number): void {
  if (placed.frame !== frame) Object.assign(placed, { frame, boxes: [] });
  const { offsetWidth: width, offsetHeight: height } = label;
  let y = wantedY;
  for (let tries = 0; tries < MOST_STACKED; tries++) {
    const under = placed.boxes.find(
      (box) => Math.abs(box.x - x) < (box.width + width) / 2 && Math.abs(box.y - y) < height,
    );
    if (under) y = under.y - height - 1;
  }
  placed.boxes.push({ x, y, width });
  label.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
}

/** Text that floats just above a point of the scene. */
export function Label({ position, text, isStrong = false, dropPx = 0 }: Props): ReactNode {
  const anchor = useRef<Group>(null);
  const element = useRef<HTMLElement>(undefined);
  const canvas = useThree((state) => state.gl.domElement);
  const invalidate = useThree((state) => state.invalidate);

  useEffect(() => {
    const className = isStrong ? 'scene-label strong' : 'scene-label';
    const label = Object.assign(document.createElement('span'), {
      className,
      textContent: text,
      hidden: true,
    });
    canvas.after((element.current = label));
    invalidate();
    return () => label.remove();
  }, [canvas, text, isStrong, invalidate]);

  useEffect(() => invalidate(), [dropPx, invalidate]);

  useFrame(({ camera, size, gl }) => {
    if (!anchor.current || !element.current) return;
    const { x, y, z } = anchor.current.getWorldPosition(projected).project(camera);
    element.current.hidden = Math.abs(z) > 1;
    if (!element.current.hidden) {
      place(
        element.current,
        (size.width * (x + 1)) / 2,
        (size.height * (1 - y)) / 2 + dropPx,
        gl.info.render.frame,
      );
    }
  });
  return <group ref={anchor} position={position} />;
}
