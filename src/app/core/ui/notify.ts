import { notifications, notificationsStore } from '@mantine/notifications';
import { useEffect } from 'react';
import { messageOf } from '../../../base/errors.ts';

const closeButtonProps = { 'aria-label': 'Dismiss' };

export function notify(message: string, title?: string): void {
  notifications.show({ title, message, closeButtonProps, role: 'status' });
}

/** Stays until it is dismissed, since it names a place that the user will want to look up. */
export function notifyError(title: string, error: unknown): void {
  const message = messageOf(error);
  notifications.show({
    id: title + message,
    title,
    message,
    color: 'red',
    autoClose: false,
    closeButtonProps,
  });
}

export function dismiss(title: string): void {
  for (const each of notificationsStore.getState().notifications) {
    if (each.title === title && each.id) notifications.hide(each.id);
  }
}

/** Runs `work`, and shows any error under `title`. */
export async function attempt(title: string, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    notifyError(title, error);
  }
}

export function useErrorNotice(title: string, error: string | undefined): void {
  useEffect(() => {
    if (error !== undefined) notifyError(title, error);
  }, [title, error]);
}
