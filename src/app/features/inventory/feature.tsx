import { IconTable } from '@tabler/icons-react';
import { lazy } from 'react';
import type { Feature } from '../../core/shell/features.ts';

export default {
  order: 21,
  docks: [
    {
      id: 'inventory',
      label: 'Inventory',
      icon: IconTable,
      Content: lazy(() => import('./inventory-table.tsx')),
    },
  ],
} satisfies Feature;
