import { Button, Stack, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { criterionZonesOf } from '../../../../workers/criterion-zones.ts';
import { isAbort } from '../../../../workers/engine.ts';
import type { MapFormat } from '../../../geo/export/map-file.ts';
import { closeDialog, showDialog } from '../../core/shell/dialog.tsx';
import { useDocument } from '../../core/state/document.ts';
import { engine } from '../../core/state/engine.ts';
import { download, fileNameFrom } from '../../core/ui/files.ts';
import { attempt } from '../../core/ui/notify.ts';
import { OriginField } from './origin-field.tsx';
import { run } from './run.ts';

const TYPES = { kmz: 'application/vnd.google-earth.kmz', geojson: 'application/geo+json' };

function AskForOrigin({ format }: { format: MapFormat }): ReactNode {
  const isPlaced = useDocument(({ site }) => site.origin !== undefined);
  const finish = (): Promise<void> => {
    closeDialog();
    return attempt('Could not export the map', () => exportMap(format));
  };
  return (
    <Stack gap="sm">
      <Text>A map needs to know where the site is.</Text>
      <OriginField />
      <Button disabled={!isPlaced} onClick={finish}>
        Export
      </Button>
    </Stack>
  );
}

export async function exportMap(format: MapFormat): Promise<void> {
  const { site, emitters } = useDocument.getState();
  if (!site.origin)
    return showDialog({
      title: 'Put the site on the map',
      size: 'sm',
      content: <AskForOrigin format={format} />,
    });
  const id = notifications.show({
    message: 'Preparing the map…',
    loading: true,
    autoClose: false,
    withCloseButton: false,
    role: 'status',
  });
  try {
    const channel = `map as ${format}`;
    const zones = await engine.zones(emitters, { channel });
    const criterionZones = await criterionZonesOf(engine, site, { channel });
    const { places } = await engine.assess(site, { maps: false, channel });
    download(
      fileNameFrom(site.name, format),
      await run('mapFileFrom', [format, site, { zones, criterionZones, places }]),
      TYPES[format],
    );
  } catch (error) {
    if (!isAbort(error)) throw error;
  } finally {
    notifications.hide(id);
  }
}
