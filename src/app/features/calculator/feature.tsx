import { IconCalculator } from '@tabler/icons-react';
import { lazy } from 'react';
import { showDialog } from '../../core/shell/dialog.tsx';
import type { Feature } from '../../core/shell/features.ts';
import { HeaderButton } from '../../core/ui/header-button.tsx';

const Calculator = lazy(() => import('./calculator.tsx'));

const open = (): void =>
  showDialog({ title: 'Safe distance for one radio', size: 860, content: <Calculator /> });

export default {
  order: 60,
  Toolbar: () => <HeaderButton label="Safe distance" icon={IconCalculator} onClick={open} />,
} satisfies Feature;
