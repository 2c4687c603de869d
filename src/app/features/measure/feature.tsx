import { IconRuler2 } from '@tabler/icons-react';
import { lazy } from 'react';
import type { Feature } from '../../core/shell/features.ts';
import { startTool } from '../../core/tools/active-tool.ts';

const Tape = lazy(() => import('./tape.tsx'));

export default {
  order: 8,
  tools: [
    { id: 'tape', order: 50, label: 'Measure', icon: IconRuler2, run: () => startTool('tape', <Tape />) },
  ],
} satisfies Feature;
