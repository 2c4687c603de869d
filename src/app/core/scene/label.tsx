import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useRef, type ReactNode } from 'react';
import { Vector3, type Group } from 'three';
import type { Vec3 } from '../../../geometry/vectors.ts';

interface Props {
  position: Vec3;
  text: string;
  isStrong?: boolean;
  /** Of a stripe at its left. */
  colour?: string;
  /** Moves it down the screen. */
  dropPx?: number;
}

/** Where a label's bottom centre is, in pixels. */
interface Placed {
  x: number;
  y: number;
  width: number;
}

/** Chosen: how many others a label climbs over. A plain one that still finds no room is left out until the view is closer. */
const MOST_CLIMBED = { plain: 2, strong: 8 };
/** Chosen: of the gap between a label and its point, which its leader line spans. */
const GAP_PX = 7;

const projected = new Vector3();
const placed = { frame: -1, boxes: [] as Placed[] };

/** A label that would cover one already placed in this frame goes above it, with a leader line down to its point. */
function place(label: HTMLElement, [pointX, pointY]: number[], viewWidth: number, isStrong: boolean): void {
  const { offsetWidth: width, offsetHeight: height } = label;
  const x = Math.max(width / 2, Math.min(viewWidth - width / 2, pointX));
  let y = pointY;
  const covered = (): Placed | undefined =>
    placed.boxes.find(
      (box) => Math.abs(box.x - x) < (box.width + width) / 2 && Math.abs(box.y - y) <= height,
    );
  for (let left = MOST_CLIMBED[isStrong ? 'strong' : 'plain'], under; left > 0 && (under = covered()); left--)
    y = under.y - height - 2;
  label.hidden = !isStrong && covered() !== undefined;
  if (label.hidden) return;
  placed.boxes.push({ x, y, width });
  label.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
  label.style.setProperty('--leader', `${Math.round(pointY - y) + GAP_PX}px`);
  label.style.setProperty('--aside', `${Math.round(pointX - x)}px`);
}

/** Text that floats just above a point of the scene. */
export function Label({ position, text, isStrong = false, colour, dropPx = 0 }: Props): ReactNode {
  const anchor = useRef<Group>(null);
  const element = useRef<HTMLElement>(undefined);
  const canvas = useThree((state) => state.gl.domElement);
  const invalidate = useThree((state) => state.invalidate);

  useEffect(() => {
    const className = isStrong ? 'scene-label strong' : 'scene-label';
    const label = Object.assign(document.createElement('span'), { className, hidden: true });
    label.append(Object.assign(document.createElement('span'), { textContent: text }));
    if (colour) label.style.borderLeft = `0.3125rem solid ${colour}`;
    canvas.after((element.current = label));
    invalidate();
    return () => {
      label.remove();
      invalidate();
    };
  }, [canvas, text, isStrong, colour, invalidate]);

  useEffect(() => invalidate(), [dropPx, invalidate]);

  useFrame(({ camera, size, gl }) => {
    if (!anchor.current || !element.current) return;
    const { frame } = gl.info.render;
    if (placed.frame !== frame) Object.assign(placed, { frame, boxes: [] });
    const { x, y, z } = anchor.current.getWorldPosition(projected).project(camera);
    element.current.hidden = Math.abs(z) > 1 || Math.abs(x) > 1;
    if (element.current.hidden) return;
    const point = [(size.width * (x + 1)) / 2, (size.height * (1 - y)) / 2 + dropPx];
    place(element.current, point, size.width, isStrong);
  });
  return <group ref={anchor} position={position} />;
}
