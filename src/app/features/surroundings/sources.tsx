import { Button, Code, CopyButton, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Coordinates } from '../../../geo/frame.ts';
import { USUAL_RADIUS_M } from '../../../geo/surroundings/search.ts';
import { takeFiles } from '../../core/shell/take-files.ts';
import { useDocument } from '../../core/state/document.ts';
import { pickFiles } from '../../core/ui/files.ts';
import { OriginField } from './origin-field.tsx';

function queryFor({ latitude, longitude }: Coordinates): string {
  const around = `(around:${USUAL_RADIUS_M},${latitude.toFixed(5)},${longitude.toFixed(5)})`;
  return `[out:json];\n(\n  wr["building"]${around};\n  wr["building:part"]${around};\n);\nout geom;`;
}

/** Where to get a file of buildings. The app itself fetches nothing. */
export function Sources(): ReactNode {
  const origin = useDocument(({ site }) => site.origin);
  return (
    <Stack gap="sm">
      <Text>
        Drop a file of buildings on the window: GeoJSON, OpenStreetMap XML, Overpass JSON, KML, KMZ, CityJSON
        or a zipped shapefile. It stays on this machine.
      </Text>
      <OriginField />
      <Text>
        Your country&apos;s mapping agency has the best heights. For anywhere else, use <b>Export</b> on
        openstreetmap.org{origin ? ', or run this on overpass-turbo.eu and export it as GeoJSON:' : '.'}
      </Text>
      {origin && <Code block>{queryFor(origin)}</Code>}
      <Group justify="end" gap="xs">
        {origin && (
          <CopyButton value={queryFor(origin)}>
            {({ copied, copy }) => (
              <Button variant="default" onClick={copy}>
                {copied ? 'Copied' : 'Copy the query'}
              </Button>
            )}
          </CopyButton>
        )}
        <Button onClick={() => pickFiles().then(takeFiles)}>Choose a file…</Button>
      </Group>
    </Stack>
  );
}
