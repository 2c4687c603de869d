import { IconArrowBackUp, IconArrowForwardUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Feature } from '../../core/shell/features.ts';
import { redo, undo, useCanRedo, useCanUndo } from '../../core/state/document.ts';
import { IconButton } from '../../core/ui/icon-button.tsx';
import { onEditingKey } from './keys.ts';

function HistoryButtons(): ReactNode {
  return (
    <>
      <IconButton label="Undo" icon={IconArrowBackUp} disabled={!useCanUndo()} onClick={undo} />
      <IconButton label="Redo" icon={IconArrowForwardUp} disabled={!useCanRedo()} onClick={redo} />
    </>
  );
}

export default {
  order: 6,
  Toolbar: HistoryButtons,
  onStart: () => window.addEventListener('keydown', onEditingKey),
} satisfies Feature;
