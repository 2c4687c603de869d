import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useRef, type ReactNode } from 'react';
import { Vector3, type Group } from 'three';
import type { Vec3 } from '../../base/geometry.ts';

interface Props {
  position: Vec3;
  text: string;
  isStrong?: boolean;
}

const projected = new Vector3();

/** Text that floats just above a point of the scene. */
export function Label({ position, text, isStrong = false }: Props): ReactNode {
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

  useFrame(({ camera, size }) => {
    if (!anchor.current || !element.current) return;
    const { x, y, z } = anchor.current.getWorldPosition(projected).project(camera);
    element.current.hidden = Math.abs(z) > 1;
    element.current.style.left = `${Math.round((size.width * (x + 1)) / 2)}px`;
    element.current.style.top = `${Math.round((size.height * (1 - y)) / 2)}px`;
  });
  return <group ref={anchor} position={position} />;
}
