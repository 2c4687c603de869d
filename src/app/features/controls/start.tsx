import { lazy } from 'react';
import { setView } from '../../core/state/view.ts';
import { startTool } from '../../core/tools/active-tool.ts';

export const CONTROL_LISTS = ['barriers', 'entrances', 'signs'] as const;
export type ControlList = (typeof CONTROL_LISTS)[number];

export const NOUNS: Record<ControlList, string> = {
  barriers: 'Barrier',
  entrances: 'Entrance',
  signs: 'Sign',
};

const ControlTool = lazy(() => import('./control-tool.tsx'));

export function startControl(list: ControlList): void {
  setView({ camera: 'plan' });
  startTool('draw', <ControlTool key={list} list={list} />);
}
