import { IconAntenna, IconBuilding } from '@tabler/icons-react';
import { lazy } from 'react';
import type { Feature } from '../../core/shell/features.ts';

export default {
  order: 20,
  tabs: [
    {
      id: 'antennas',
      label: 'Antennas',
      icon: IconAntenna,
      Content: lazy(() => import('./antennas-panel.tsx')),
    },
    { id: 'site', label: 'Site', icon: IconBuilding, Content: lazy(() => import('./site-panel.tsx')) },
  ],
} satisfies Feature;
