import { Alert, Button, Group, Loader, Stack, Text, TextInput } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { useCallback, type ReactNode } from 'react';
import { useDocument } from '../../core/state/document.ts';
import { saveFile } from '../../core/state/save-file.ts';
import { useComputed } from '../../core/state/use-computed.ts';
import { linkFrom, MOST_LINK_CHARACTERS } from './link.ts';

/** Mail and chat programs start to cut links at about this length. */
const SAFE_CHARACTERS = 2000;
const THIS_MACHINE = ['localhost', '127.0.0.1', '[::1]'];

export default function ShareDialog(): ReactNode {
  const file = useDocument((state) => state.file);
  const { value: link, error } = useComputed(useCallback(() => linkFrom(file), [file]));
  const clipboard = useClipboard();
  if (error) return <Alert color="red">{error}</Alert>;
  if (!link) return <Loader size="sm" aria-label="Loading" />;
  const length = link.characters.toLocaleString('en');
  if (!link.fragment) {
    return (
      <Stack align="start" gap="sm">
        <Text>
          This site is too large for a link: it needs {length} characters, and a link holds{' '}
          {MOST_LINK_CHARACTERS.toLocaleString('en')}. Send it as a file instead.
        </Text>
        <Button onClick={saveFile}>Save as file</Button>
      </Stack>
    );
  }
  const address = location.origin + location.pathname + link.fragment;
  return (
    <Stack gap="sm">
      <Text>
        The link holds the site itself. Nothing is uploaded, and whoever opens it gets their own copy.
      </Text>
      <Group gap="xs">
        <TextInput
          aria-label="Link"
          readOnly
          flex={1}
          value={address}
          onFocus={({ target }) => target.select()}
        />
        <Button onClick={() => clipboard.copy(address)}>{clipboard.copied ? 'Copied' : 'Copy link'}</Button>
      </Group>
      {clipboard.error && (
        <Alert>The browser did not allow copying. Select the link and copy it yourself.</Alert>
      )}
      {link.leftOut.length > 0 && (
        <Alert>The link has no room for {link.leftOut.join(' or ')}. Results are the same.</Alert>
      )}
      {link.characters > SAFE_CHARACTERS && (
        <p className="note">
          It is {length} characters long. If a mail or chat program cuts it, send a file.
        </p>
      )}
      {THIS_MACHINE.includes(location.hostname) && (
        <p className="note">
          Isofield is running on your own machine, so the link opens only where it runs at the same address.
        </p>
      )}
    </Stack>
  );
}
