import { Button, Loader, NativeSelect, SegmentedControl } from '@mantine/core';
import { useCallback, useState, type ReactNode } from 'react';
import type { StandardId } from '../../../rules/catalogue.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { closeDialog } from '../../core/shell/dialog.tsx';
import { edit, openSite, useDocument } from '../../core/state/document.ts';
import { useComputed } from '../../core/state/use-computed.ts';
import { attempt, notify } from '../../core/ui/notify.ts';
import { StandardSelect } from '../../core/ui/standard-select.tsx';
import { countOf } from '../../core/ui/words.ts';
import { ColumnMap } from './column-map.tsx';
import { Corrections } from './corrections.tsx';
import { Notes, Problems } from './findings.tsx';
import type { Target } from './outcome.ts';
import { Preview } from './preview.tsx';
import { pickAndAdd, run, sourceFrom, takeTable, useSession } from './session.ts';
import type { Source } from './tasks.ts';

const TARGETS = [
  { value: 'new', label: 'New site' },
  { value: 'add', label: 'Add to this site' },
  { value: 'replace', label: 'Replace antennas' },
];

const keys = new WeakMap<object, number>();
let keysGiven = 0;

/** A number for an object's identity, which a copy sent to a worker loses. */
export function keyOf(object: object): number {
  if (!keys.has(object)) keys.set(object, ++keysGiven);
  return keys.get(object) ?? 0;
}

function apply(site: SiteFile, target: Target): void {
  const { antennas, files, origin } = site;
  if (target === 'new') openSite(site, 'new');
  else edit((draft) => void Object.assign(draft, { antennas }, files && { files }, origin && { origin }));
}

/** The mapping, the corrections and the result, before anything changes. */
export function Review({ source }: { source: Source }): ReactNode {
  const { patternFiles, choices } = useSession();
  const open = useDocument((document) => document.file);
  const openStandard = useDocument((document) => document.site.standard);
  const [target, setTarget] = useState<Target>('new');
  const [standard, setStandard] = useState<StandardId>();
  const { name, content, table } = source;
  const { value, error, isWorking } = useComputed(
    useCallback(() => {
      const libraryKey = `${keyOf(open)} ${keyOf(patternFiles)}`;
      const request = { name, table, choices, patternFiles, open, libraryKey, target, standard };
      return run('review', [request], { isBrief: true });
    }, [name, table, choices, patternFiles, open, target, standard]),
  );
  if (!value) return <output>{error ?? `Reading ${name}…`}</output>;

  const { plan, site, problems, warnings } = value;
  const counts = `${countOf(plan.antennas.length, 'antenna')} with ${countOf(value.transmitters, 'transmitter')}`;
  const doubted = problems.flatMap(
    ({ column, reading }) => column ?? Object.values(reading?.columns ?? {}).flat(),
  );
  const confirm = (): Promise<void> =>
    attempt('Could not import that', () => {
      if (!site) return;
      apply(site, target);
      closeDialog();
      notify(`Imported ${counts}.`);
    });

  return (
    <div className="import" aria-busy={isWorking}>
      <div className="import-bar">
        <span>
          <strong>{name}</strong>: {countOf(table.rows.length, table.turned ? 'column' : 'row')}, and{' '}
          {value.patterns > 0
            ? `${countOf(value.patterns, 'pattern')} to match models with`
            : 'no pattern files'}
        </span>
        {table.sheets && (
          <NativeSelect
            aria-label="Sheet"
            value={table.sheets.read}
            data={[table.sheets.read, ...table.sheets.others].sort().map((sheet) => ({
              value: sheet,
              label: table.sheets?.hidden.includes(sheet) ? `${sheet} (hidden)` : sheet,
            }))}
            onChange={({ currentTarget: { value: sheet } }) =>
              attempt('Could not read that sheet', async () =>
                takeTable(await sourceFrom(content, name, sheet)),
              )
            }
          />
        )}
        <Button variant="default" onClick={pickAndAdd}>
          Add pattern files…
        </Button>
      </div>
      <ColumnMap table={table} columns={plan.columns} doubted={doubted} />
      <Problems problems={error ? [{ cause: 'value', message: error }] : problems} />
      <Corrections plan={plan}>
        {target === 'new' && <StandardSelect value={standard ?? openStandard} onChange={setStandard} />}
      </Corrections>
      <Notes notes={[...plan.notes, ...warnings]} />
      <h3>
        {counts} <span className="note">* assumed, and marked so in the site</span>
      </h3>
      <Preview antennas={plan.antennas} />

      <div className="import-bar import-actions">
        <SegmentedControl
          aria-label="Where to import"
          value={target}
          data={TARGETS}
          onChange={(to) => setTarget(to as Target)}
        />
        {isWorking && <Loader size="xs" aria-label="Checking" />}
        <Button variant="default" onClick={closeDialog}>
          Cancel
        </Button>
        <Button disabled={!site || isWorking || error !== undefined} onClick={confirm}>
          Import
        </Button>
      </div>
    </div>
  );
}
