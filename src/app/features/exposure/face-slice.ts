import { useEffect } from 'react';
import { radFromDeg, type Box, type Vec3 } from '../../../geometry/vectors.ts';
import { stage } from '../../core/scene/stage.ts';
import { aimCamera, useCameraRequest } from '../../core/state/camera.ts';
import { useView, type Slice } from '../../core/state/view.ts';
import { isSection } from './is-section.ts';
import { axesOf, reachOf } from './slice-grid.ts';

/** Chosen: the view is this many times as wide as the slice. */
const FRAME_RATIO = 1.1;

function face(slice: Slice, box: Box): void {
  const { through } = slice;
  const { along } = axesOf(slice);
  const [back, forth] = reachOf(box, through, along);
  const middle = through.map((at, axis) => at + (along[axis] * (back + forth)) / 2);
  const aspect = stage.rig?.().aspect ?? 1;
  const spanM = Math.max(
    (forth - back) / Math.max(1, aspect),
    (box.max[2] - box.min[2]) * Math.min(1, aspect),
  );
  aimCamera({
    target: middle.with(2, (box.min[2] + box.max[2]) / 2) as Vec3,
    azimuthDeg: slice.azimuthDeg - 90,
    downDeg: 0,
    spanM: FRAME_RATIO * spanM,
  });
}

/** An elevation looks north, and so would see a slice that runs north edge on. This turns it to face an upright slice. */
export function useFacing(slice: Slice, box: Box): void {
  const mustFace = useView(isSection);
  const request = useCameraRequest();
  useEffect(() => {
    const azimuthDeg = stage.rig?.().pose.azimuthDeg ?? 0;
    const isFacing = Math.abs(Math.cos(radFromDeg(azimuthDeg - slice.azimuthDeg))) < 1e-3;
    if (mustFace && !isFacing) face(slice, box);
  }, [mustFace, slice, box, request]);
}
