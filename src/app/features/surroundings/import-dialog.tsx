import './surroundings.css';
import { Alert, Button, Group, Loader, NativeSelect, Stack } from '@mantine/core';
import { useCallback, useState, type ReactNode } from 'react';
import { InputError } from '../../../base/errors.ts';
import type { NamedFile } from '../../../formats/zip.ts';
import { NAME_THE_SYSTEM } from '../../../geo/reference-systems/convert.ts';
import { withSurroundings } from '../../../geo/surroundings/edit.ts';
import { middleOfSite, USUAL_RADIUS_M, type Search } from '../../../geo/surroundings/search.ts';
import { summaryOf, warningsOfImport } from '../../../geo/surroundings/summary.ts';
import { closeDialog } from '../../core/shell/dialog.tsx';
import { fitCamera } from '../../core/state/camera.ts';
import { useDocument } from '../../core/state/document.ts';
import { select } from '../../core/state/selection.ts';
import { useComputed } from '../../core/state/use-computed.ts';
import { setView } from '../../core/state/view.ts';
import { attempt } from '../../core/ui/notify.ts';
import { LengthField, QuantityField } from '../../core/ui/quantity-field.tsx';
import { countOf } from '../../core/ui/words.ts';
import { changeSurroundings, useJustImported } from './changes.ts';
import { CoordinatesField } from './origin-field.tsx';
import { PreviewMap } from './preview-map.tsx';
import { run } from './run.ts';
import { heightsText } from './words.ts';

const UNITS = [
  { value: 'm', label: 'Metres' },
  { value: 'ft', label: 'Feet' },
];

/** Shows what a file would add. The site is not changed until the user says so. */
export function ImportDialog({ source }: { source: NamedFile }): ReactNode {
  const { file, site } = useDocument();
  const [search, setSearch] = useState<Partial<Search>>({ origin: site.origin, radiusM: USUAL_RADIUS_M });
  const change = (part: Partial<Search>): void => setSearch({ ...search, ...part });
  const { value, error, isWorking } = useComputed(
    useCallback(async () => {
      const origin = search.origin ?? (await run('middleOf', [source, search]));
      // The pattern files and the roof plan play no part, and may be large.
      const light = { ...file, files: {}, plan: undefined };
      return run('tryImport', [source, light, { ...search, origin, around: middleOfSite(site.antennas) }]);
    }, [source, search, file, site.antennas]),
  );
  const summary = value && summaryOf(value.site);
  const isPlaced = search.origin !== undefined;
  const notes = value && isPlaced ? [...value.found.notes, ...warningsOfImport(value.site)] : [];
  const columns = value?.found.columns ?? [];
  const needsMore =
    error?.includes(NAME_THE_SYSTEM) ||
    (columns.length > 0 && summary?.assumedHeights === summary?.buildings);
  const finish = (): Promise<void> =>
    attempt('Could not add the buildings', () => {
      if (value) changeSurroundings((open) => withSurroundings(open, value.found));
      closeDialog();
      select([]);
      setView({ tab: 'site' });
      useJustImported.setState(true);
      fitCamera();
    });

  return (
    <div className="buildings-dialog">
      <div className="buildings-preview" aria-busy={isWorking}>
        {error !== undefined ? (
          <Alert color="red" title="Nothing can be imported yet">
            {error}
          </Alert>
        ) : value ? (
          <PreviewMap {...value} onPick={isPlaced ? undefined : (origin) => change({ origin })} />
        ) : (
          <Loader aria-label="Reading the file" />
        )}
      </div>
      <Stack gap="xs">
        <CoordinatesField value={search.origin} onChange={(origin) => change({ origin })} />
        <LengthField
          label="Radius"
          step={50}
          metres={search.radiusM}
          onCommit={(radiusM) => {
            if (radiusM <= 0) throw new InputError('must be above zero');
            change({ radiusM });
          }}
        />
        <details className="more" open={needsMore || undefined}>
          <summary>How to read the file</summary>
          <Stack gap="xs">
            <QuantityField
              label="Reference system"
              placeholder="As the file says, or such as EPSG:2056"
              value={search.referenceSystem}
              onCommit={(text) => change({ referenceSystem: text || undefined })}
            />
            <Group gap="xs" grow>
              <NativeSelect
                label="Height column"
                data={[{ value: '', label: 'Automatic' }, ...columns]}
                value={search.heightColumn ?? ''}
                onChange={({ currentTarget }) => change({ heightColumn: currentTarget.value || undefined })}
              />
              <NativeSelect
                label="Heights in"
                data={UNITS}
                value={search.heightUnit ?? 'm'}
                onChange={({ currentTarget }) =>
                  change({ heightUnit: currentTarget.value as Search['heightUnit'] })
                }
              />
            </Group>
          </Stack>
        </details>
        {value && !isPlaced && (
          <Alert color="gray" p="xs">
            The site is not on the map yet. Type its position above, or click where x = y = 0 lies.
          </Alert>
        )}
        {summary && isPlaced && (
          <output>
            <b>{countOf(summary.buildings, 'building')}.</b> {heightsText(summary)}
            {site.surroundings && ' They replace the earlier import, and your corrections stay.'}
          </output>
        )}
        {notes.length > 0 && (
          <ul className="warnings note">
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        )}
        <Group justify="end" gap="xs" mt="auto">
          <Button variant="default" onClick={closeDialog}>
            Cancel
          </Button>
          <Button disabled={!value || !isPlaced} loading={isWorking && isPlaced} onClick={finish}>
            Add the buildings
          </Button>
        </Group>
      </Stack>
    </div>
  );
}
