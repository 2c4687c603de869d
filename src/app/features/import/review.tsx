import { Button, NativeSelect, SegmentedControl } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { countTransmitters, planImport } from '../../../inventory/import.ts';
import { closeDialog } from '../../core/shell/dialog.tsx';
import { useDocument } from '../../core/state/document.ts';
import { attempt, notify } from '../../core/ui/notify.ts';
import { countOf } from '../../core/ui/words.ts';
import { apply, libraryFor, outcomeOf, type Target } from './apply.ts';
import { ColumnMap } from './column-map.tsx';
import { Corrections } from './corrections.tsx';
import { Preview } from './preview.tsx';
import { pickAndAdd, sourceFrom, takeTable, useSession, type Source } from './session.ts';

const MOST_LISTED = 50;
const TARGETS = [
  { value: 'new', label: 'New site' },
  { value: 'add', label: 'Add to this site' },
  { value: 'replace', label: 'Replace antennas' },
];

function Lines({
  label,
  lines,
  className,
}: {
  label: string;
  lines: string[];
  className: string;
}): ReactNode {
  if (lines.length === 0) return null;
  return (
    <ul className={className} aria-label={label}>
      {lines.slice(0, MOST_LISTED).map((line) => (
        <li key={line}>{line}</li>
      ))}
      {lines.length > MOST_LISTED && <li>and {lines.length - MOST_LISTED} more</li>}
    </ul>
  );
}

/** The mapping, the corrections and the result, before anything changes. */
export function Review({ source }: { source: Source }): ReactNode {
  const { patternFiles, choices } = useSession();
  const open = useDocument((document) => document.file);
  const [target, setTarget] = useState<Target>('new');
  const { name, content, table } = source;
  const library = useMemo(() => libraryFor(open, patternFiles), [open, patternFiles]);
  const plan = useMemo(() => planImport(table, library, choices), [table, library, choices]);
  const { site, problems, warnings } = useMemo(
    () => outcomeOf(plan, target, open, name),
    [plan, target, open, name],
  );
  const counts = `${countOf(plan.antennas.length, 'antenna')} with ${countOf(countTransmitters(plan.antennas), 'transmitter')}`;

  const confirm = (): Promise<void> =>
    attempt('Could not import that', () => {
      if (!site) return;
      apply(site, target);
      closeDialog();
      notify(`Imported ${counts}.`);
    });

  return (
    <div className="import">
      <div className="import-bar">
        <span>
          <strong>{name}</strong>: {countOf(table.rows.length, 'row')}, and {countOf(library.size, 'pattern')}{' '}
          to match models with
        </span>
        {table.sheets && (
          <NativeSelect
            aria-label="Sheet"
            value={table.sheets.read}
            data={[table.sheets.read, ...table.sheets.others].sort()}
            onChange={({ currentTarget: { value } }) =>
              attempt('Could not read that sheet', async () =>
                takeTable(await sourceFrom(content, name, value)),
              )
            }
          />
        )}
        <Button variant="default" onClick={pickAndAdd}>
          Add pattern files…
        </Button>
      </div>
      <ColumnMap table={table} columns={plan.columns} />
      <Corrections plan={plan} />
      <Lines label="Problems" className="import-problems" lines={problems.map(({ message }) => message)} />
      <Lines label="Notes" className="import-notes note" lines={[...plan.notes, ...warnings]} />
      <h3>
        {counts} <span className="note">* assumed, and marked so in the site</span>
      </h3>
      <Preview antennas={plan.antennas} />

      <div className="import-bar import-actions">
        <SegmentedControl
          aria-label="Where to import"
          value={target}
          data={TARGETS}
          onChange={(value) => setTarget(value as Target)}
        />
        <Button variant="default" onClick={closeDialog}>
          Cancel
        </Button>
        <Button disabled={!site} onClick={confirm}>
          Import
        </Button>
      </div>
    </div>
  );
}
