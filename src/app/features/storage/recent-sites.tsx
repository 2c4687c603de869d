import { Alert, Button, Group, Loader, Stack, Text } from '@mantine/core';
import { IconDownload, IconTrash } from '@tabler/icons-react';
import { useEffect, useState, type ReactNode } from 'react';
import { closeDialog } from '../../core/shell/dialog.tsx';
import { download, fileNameFrom } from '../../core/ui/files.ts';
import { IconButton } from '../../core/ui/icon-button.tsx';
import { attempt } from '../../core/ui/notify.ts';
import { countOf } from '../../core/ui/words.ts';
import { openStored, useSaving } from './autosave.ts';
import { removeStored, storedData, summaries, type Summary } from './site-store.ts';

function RecentSite({ summary, onRemoved }: { summary: Summary; onRemoved(): void }): ReactNode {
  const { id, name, antennas, about, savedAtMs } = summary;
  const isOpen = useSaving(({ slot }) => slot?.id === id);
  const [isAsking, setIsAsking] = useState(false);
  const when = new Date(savedAtMs).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
  const open = (): Promise<void> =>
    attempt('Could not open that site', () => openStored(id).then(closeDialog));
  const save = (): Promise<void> =>
    attempt('Could not download that site', async () =>
      download(fileNameFrom(name, 'json'), JSON.stringify(await storedData(id), null, 2), 'application/json'),
    );
  const remove = (): Promise<void> =>
    attempt('Could not remove that site', () => removeStored(id).then(onRemoved));

  return (
    <Group component="li" className="card" gap={4} px="sm" py={8} wrap="nowrap">
      <Stack gap={0} flex={1} miw={0}>
        <Text fw={600} truncate>
          {name}
        </Text>
        <span className="note">
          {isAsking ? 'This cannot be undone.' : `${countOf(antennas, 'antenna')} · ${when}`}
        </span>
        {about && (
          <Text className="note" fz="xs" c="dimmed" truncate>
            {about}
          </Text>
        )}
      </Stack>
      {isAsking ? (
        <>
          <Button
            key="keep"
            variant="default"
            onClick={() => setIsAsking(false)}
            ref={(keep) => keep?.focus()}
          >
            Keep
          </Button>
          <Button color="red.9" onClick={remove}>
            Remove for good
          </Button>
        </>
      ) : (
        <>
          <Button variant="default" disabled={isOpen} aria-label={`Open ${name}`} onClick={open}>
            {isOpen ? 'In use' : 'Open'}
          </Button>
          <IconButton label={`Download ${name}`} icon={IconDownload} onClick={save} />
          <IconButton
            label={`Remove ${name}`}
            icon={IconTrash}
            disabled={isOpen}
            onClick={() => setIsAsking(true)}
          />
        </>
      )}
    </Group>
  );
}

export default function RecentSites(): ReactNode {
  const [list, setList] = useState<Summary[] | 'blocked'>();
  const load = (): void => void summaries().then(setList, () => setList('blocked'));
  useEffect(load, []);
  if (list === undefined) return <Loader size="sm" aria-label="Loading" />;
  if (list === 'blocked') return <Alert>This browser does not let Isofield store sites.</Alert>;
  return (
    <Stack gap="sm">
      <Stack component="ul" gap={6} m={0} p={0}>
        {list.map((summary) => (
          <RecentSite key={summary.id} summary={summary} onRemoved={load} />
        ))}
      </Stack>
      <p className="note">
        {list.length === 0 && 'Nothing yet. '}Every site that you open or change is kept here, in this browser
        only. Clearing the browser's data removes them, so save a file of any site that matters.
      </p>
    </Stack>
  );
}
