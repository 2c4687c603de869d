import { Button } from '@mantine/core';
import { IconPlus, IconTrash, IconX } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { warningsOnLimit, type ExtraLimit } from '../../../rules/extra-limits.ts';
import { MOST_EXTRA_LIMITS } from '../../../site/schema/limits.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { numberFromText } from '../../../units/number.ts';
import { OptionalField } from '../../core/fields/optional-field.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { copyOf } from '../../core/state/drafts.ts';
import { IconButton } from '../../core/ui/icon-button.tsx';
import { QuantityField } from '../../core/ui/quantity-field.tsx';
import { ChoiceField } from './choice-field.tsx';

type LimitEntry = NonNullable<SiteFile['extraLimits']>[number];

const PLACE_NAMES: Record<ExtraLimit['places'], string> = {
  public: 'Public places',
  sensitive: 'Sensitive places',
  all: 'Every place',
};
const SOURCE_NAMES: Record<ExtraLimit['sources'], string> = {
  all: 'All together',
  'each-operator': 'Each operator',
};

function addLimit(taken: readonly ExtraLimit[]): void {
  let number = 1;
  while (taken.some(({ id }) => id === `Limit ${number}`)) number++;
  const limit = { id: `Limit ${number}`, rows: [{ frequency: '0.1-300000 MHz', limit: '6 V/m' }] };
  edit((draft) => (draft.extraLimits = [...(draft.extraLimits ?? []), limit]));
}

function removeLimit(index: number): void {
  edit((draft) => {
    draft.extraLimits?.splice(index, 1);
    if (draft.extraLimits?.length === 0) delete draft.extraLimits;
  });
}

function LimitCard({ limit, index }: { limit: ExtraLimit; index: number }): ReactNode {
  const locate = (file: SiteFile): LimitEntry | undefined => file.extraLimits?.[index];
  const change = (make: (draft: LimitEntry) => unknown): void => edit((draft) => make(locate(draft)!));
  const rows = useDocument(({ file }) => locate(file)?.rows);
  const site = useDocument((state) => state.site);
  return (
    <fieldset className="rules-card" aria-label={limit.id}>
      <div className="rules-name">
        <QuantityField
          aria-label="Name"
          value={limit.id}
          onCommit={(id) => change((draft) => (draft.id = id))}
        />
        <IconButton label="Remove this limit" icon={IconTrash} onClick={() => removeLimit(index)} />
      </div>
      <div className="rules-halves">
        <ChoiceField
          label="Holds at"
          names={PLACE_NAMES}
          value={limit.places}
          onChange={(places) => change((draft) => (draft.places = places))}
        />
        <ChoiceField
          label="Sources"
          names={SOURCE_NAMES}
          value={limit.sources}
          onChange={(sources) => change((draft) => (draft.sources = sources))}
        />
        <OptionalField
          label="Averaging time"
          locate={locate}
          name="averagingTime"
          unit="min"
          placeholder="6 min"
        />
        <OptionalField
          label="Height above floor"
          locate={locate}
          name="height"
          unit="m"
          placeholder="Worst up to 2 m"
        />
      </div>
      <div className="rules-rows">
        <span className="note">Frequencies</span>
        <span className="note">Limit</span>
        <span
          className="note"
          title="The power density goes with frequency to this power, from the row's lowest frequency"
        >
          Exponent
        </span>
        {rows?.map((row, i) => (
          <Fragment key={i}>
            <QuantityField
              className="first"
              aria-label={`Frequencies, row ${i + 1}`}
              value={row.frequency}
              onCommit={(text) =>
                change((draft) => (draft.rows[i].frequency = /[a-z]\s*$/i.test(text) ? text : `${text} MHz`))
              }
            />
            <QuantityField
              aria-label={`Limit, row ${i + 1}`}
              unit="V/m"
              value={row.limit}
              onCommit={(text) => change((draft) => (draft.rows[i].limit = text))}
            />
            <QuantityField
              aria-label={`Exponent, row ${i + 1}`}
              value={row.exponent ?? 0}
              onCommit={(text) => change((draft) => (draft.rows[i].exponent = numberFromText(text || '0')))}
            />
            {rows.length > 1 && (
              <IconButton
                label={`Remove row ${i + 1}`}
                icon={IconX}
                onClick={() => change((draft) => draft.rows.splice(i, 1))}
              />
            )}
          </Fragment>
        ))}
      </div>
      <Button
        variant="subtle"
        size="compact-xs"
        w="fit-content"
        onClick={() => change((draft) => draft.rows.push(copyOf(draft.rows.at(-1)!)))}
      >
        Add a row
      </Button>
      {warningsOnLimit(site, limit).map((warning) => (
        <p key={warning} className="note">
          {warning}
        </p>
      ))}
    </fieldset>
  );
}

export function ExtraLimitsEditor({ limits }: { limits: readonly ExtraLimit[] }): ReactNode {
  return (
    <>
      {limits.length === 0 && (
        <p className="note">A region's, a landlord's or a company's limit that holds beside the standard.</p>
      )}
      {limits.map((limit, index) => (
        <LimitCard key={index} limit={limit} index={index} />
      ))}
      <Button
        variant="default"
        leftSection={<IconPlus size={14} />}
        disabled={limits.length >= MOST_EXTRA_LIMITS}
        onClick={() => addLimit(limits)}
      >
        Add a limit
      </Button>
    </>
  );
}
