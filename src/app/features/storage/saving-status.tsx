import { Button, Stack, Tooltip } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconAlertTriangle, IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { saveFile } from '../../core/state/save-file.ts';
import { useSaving } from './autosave.ts';

const NOTICE_ID = 'storage';
const CAUSES = {
  full: "This browser's storage is full. Remove old sites under File, Recent sites, or save this one as a file.",
  blocked: 'This browser does not let Isofield store anything. Save your work as a file before you leave.',
};

export function announceFailures(): void {
  useSaving.subscribe(({ cause }, last) => {
    if (cause === last.cause) return;
    if (!cause) return void notifications.hide(NOTICE_ID);
    notifications.show({
      id: NOTICE_ID,
      title: 'Your changes are not being saved',
      color: 'red',
      autoClose: false,
      closeButtonProps: { 'aria-label': 'Dismiss' },
      message: (
        <Stack gap="xs" align="start">
          {CAUSES[cause]}
          <Button onClick={saveFile}>Save as file</Button>
        </Stack>
      ),
    });
  });
}

export function SavingStatus(): ReactNode {
  const status = useSaving((state) => state.status);
  if (status === 'idle') return null;
  if (status === 'failed') {
    return (
      <Button color="red.9" leftSection={<IconAlertTriangle size={14} />} onClick={saveFile}>
        Not saved: download
      </Button>
    );
  }
  return (
    <Tooltip label="Kept in this browser only. For a copy of your own, use File, Save as file.">
      <span className="note saving-status">
        {status === 'saved' && <IconCheck size={14} />}
        {status === 'saved' ? 'Saved in this browser' : 'Saving…'}
      </span>
    </Tooltip>
  );
}
