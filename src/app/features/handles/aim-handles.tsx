import { IconAngle, IconRotateClockwise2 } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { poseOf } from '../../../field/pose.ts';
import { clamp, middleOf, type Vec3 } from '../../../geometry/vectors.ts';
import type { Antenna } from '../../../site/site.ts';
import { tilt, turn } from '../../core/edit/arrange.ts';
import { apply, selected } from '../../core/edit/commands.ts';
import { bearingDeg, stepFrom } from '../../core/edit/plane.ts';
import { metresPerPixel, useProjection } from '../../core/tools/projection.ts';
import { Sketch, SketchLine } from '../../core/tools/sketch.tsx';
import { drag, isSideOn, levelPoint } from './drag.ts';
import { Handle } from './handle.tsx';

export const RING_PX = 48;
/** The tilt handle slides down a track beside the ring. */
const TRACK_PX = RING_PX + 30;
const PX_PER_DEG = 4;

function dragAzimuth(press: MouseEvent, { position, azimuthDeg }: Antenna): void {
  const items = selected();
  const isFlat = isSideOn(press);
  drag(press, (event) => {
    const point = levelPoint(event, position);
    const toDeg = isFlat ? azimuthDeg + event.clientX - press.clientX : point && bearingDeg(position, point);
    const stepDeg = event.shiftKey ? 15 : 1;
    return toDeg === undefined ? undefined : turn(items, stepDeg * Math.round(toDeg / stepDeg) - azimuthDeg);
  });
}

function dragTilt(press: MouseEvent): void {
  const items = selected();
  drag(press, ({ clientY }) => tilt(items, Math.round((2 * (clientY - press.clientY)) / PX_PER_DEG) / 2));
}

/** They sit on one antenna, and turn or tilt every selected one by as much. */
export function AimHandles({ antenna }: { antenna: Antenna }): ReactNode {
  const project = useProjection();
  const { position, azimuthDeg, downtiltDeg } = antenna;
  const centre = project(position);
  if (!centre) return null;
  const radiusM = RING_PX * metresPerPixel(position);
  const onRing = (deg: number): Vec3 => [...stepFrom(position, deg, radiusM), position[2]];
  const tiltDeg = middleOf(downtiltDeg);
  const { forward } = poseOf(azimuthDeg, tiltDeg);
  const ahead = position.map((at, axis) => at + 2.4 * radiusM * forward[axis]) as Vec3;
  const tiltText = downtiltDeg.from === downtiltDeg.to ? tiltDeg : `${downtiltDeg.from} to ${downtiltDeg.to}`;
  return (
    <>
      <Sketch>
        <SketchLine points={Array.from({ length: 37 }, (_, i) => onRing(10 * i))} look="guide" />
        <SketchLine points={[position, ahead]} />
        <line
          className="guide"
          x1={centre[0] + TRACK_PX}
          x2={centre[0] + TRACK_PX}
          y1={centre[1] - RING_PX}
          y2={centre[1] + RING_PX}
        />
      </Sketch>
      <Handle
        label="Turn"
        reading={`Azimuth ${azimuthDeg}°`}
        at={project(onRing(azimuthDeg))}
        icon={IconRotateClockwise2}
        onPress={(press) => dragAzimuth(press, antenna)}
        onNudge={(right, up) => apply(turn(selected(), right + up))}
      />
      <Handle
        label="Tilt"
        reading={`Downtilt ${tiltText}°`}
        at={[centre[0] + TRACK_PX, centre[1] + clamp(tiltDeg * PX_PER_DEG, -RING_PX, RING_PX)]}
        icon={IconAngle}
        onPress={dragTilt}
        onNudge={(right, up) => apply(tilt(selected(), right - up))}
      />
    </>
  );
}
