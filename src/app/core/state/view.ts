import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Vec3 } from '../../../geometry/vectors.ts';
import type { ZoneId } from '../../../rules/zones.ts';
import type { LengthUnit } from '../../../units/format.ts';
import { useDocument } from './document.ts';

export type CameraView = 'orbit' | 'plan' | 'elevation';

/** A plane of point values: level at a height, or upright along an azimuth. */
export interface Slice {
  kind: 'level' | 'upright';
  through: Vec3;
  azimuthDeg: number;
}

/** How the site is shown. Nothing here changes a result, or is saved with the site. */
export interface ViewState {
  units: LengthUnit;
  camera: CameraView;
  zones: Record<ZoneId, boolean>;
  zoneQuality: 'normal' | 'fine';
  /** Their antennas are not drawn, but still count. */
  hiddenOperators: string[];
  showsHeatMap: boolean;
  showsLabels: boolean;
  slice?: Slice;
  /** While set, the heat map is off, and this stands in its place in the legend. */
  mapLegend?: ReactNode;
  /** Where the reading is taken. With `body`, it is where the feet are. */
  probe?: { at: Vec3; body: boolean };
  /** The figure over the person's head is left out, as where it would answer a lesson's question. */
  hidesReading?: boolean;
  tab: string;
  dock?: string;
  /** A feature that has taken the side panel and hidden the editing tools, such as a lesson. */
  mode?: string;
  isPresenting: boolean;
  /** The person is being walked about, and a monitor takes the place of the reading. */
  isWalking: boolean;
}

export const ALL_ZONES: ViewState['zones'] = { public: true, occupational: true, 'occupational-x10': true };

export const NO_ZONES: ViewState['zones'] = { public: false, occupational: false, 'occupational-x10': false };

export const useView = create<ViewState>(() => ({
  units: 'm',
  camera: 'orbit',
  zones: ALL_ZONES,
  zoneQuality: 'normal',
  hiddenOperators: [],
  showsHeatMap: true,
  showsLabels: false,
  tab: 'exposure',
  isPresenting: false,
  isWalking: false,
}));

export const setView = useView.setState;

/** Whether the editing tools are at hand. */
export const isEditable = ({ mode, isPresenting }: ViewState): boolean => !mode && !isPresenting;

useDocument.subscribe(({ opened }, last) => {
  if (opened !== last.opened) setView({ hiddenOperators: [], slice: undefined, probe: undefined });
});
