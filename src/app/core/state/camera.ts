import { create } from 'zustand';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { useDocument } from './document.ts';

export interface CameraPose {
  target: Vec3;
  /** The way the camera faces, clockwise from north. */
  azimuthDeg: number;
  downDeg: number;
  /** What the shorter side of the view spans at the target. */
  spanM: number;
  /** Across the shorter side. */
  fieldOfViewDeg?: number;
}

interface CameraRequest {
  /** Without one, the installation is fitted into the view. */
  pose?: CameraPose;
  /** Fits the streets and the neighbours too. */
  isWhole?: boolean;
  isSmooth?: boolean;
}

/** The last request. The camera itself moves outside React. */
export const useCameraRequest = create<CameraRequest>(() => ({}));

export const aimCamera = (pose: CameraPose, isSmooth = false): void =>
  useCameraRequest.setState({ pose, isSmooth }, true);

export const fitCamera = (): void => useCameraRequest.setState({}, true);

export const fitWholeSite = (): void => useCameraRequest.setState({ isWhole: true }, true);

useDocument.subscribe(({ opened }, last) => {
  if (opened !== last.opened) fitCamera();
});
