import { Modal } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { Guarded } from '../ui/guarded.tsx';

interface Dialog {
  title: string;
  content: ReactNode;
  /** A Mantine size, or pixels. */
  size?: string | number;
}

const useDialog = create<{ dialog?: Dialog; isOpen: boolean; shown: number }>(() => ({
  isOpen: false,
  shown: 0,
}));

/** It starts afresh, even in place of one of its own kind. */
export const showDialog = (dialog: Dialog): void =>
  useDialog.setState(({ shown }) => ({ dialog, isOpen: true, shown: shown + 1 }));
export const closeDialog = (): void => useDialog.setState({ isOpen: false });

export function DialogHost(): ReactNode {
  const { dialog, isOpen, shown } = useDialog();
  const isPhone = useMediaQuery('(max-width: 600px)');
  return (
    <Modal
      opened={isOpen}
      onClose={closeDialog}
      title={dialog?.title}
      size={dialog?.size ?? 'lg'}
      fullScreen={isPhone}
      transitionProps={{ duration: 0 }}
      closeButtonProps={{ 'aria-label': 'Close' }}
    >
      <Guarded key={shown}>{dialog?.content}</Guarded>
    </Modal>
  );
}
