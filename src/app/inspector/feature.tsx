import { IconAntenna } from '@tabler/icons-react';
import type { Feature } from '../shell/features.ts';
import { AntennasPanel } from './antennas-panel.tsx';

export default {
  order: 20,
  tabs: [{ id: 'antennas', label: 'Antennas', icon: IconAntenna, Content: AntennasPanel }],
} satisfies Feature;
