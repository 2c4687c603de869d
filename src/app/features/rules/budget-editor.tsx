import { Button } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import {
  DECISION_RULES,
  INFLUENCE_IDS,
  PROPOSED_ALLOWANCE_DB,
  type BudgetRow,
  type Distribution,
  type Uncertainty,
} from '../../../rules/uncertainty.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { MOST_OTHER_ROWS } from '../../../site/schema/uncertainty.ts';
import { formatNumber } from '../../../units/format.ts';
import { OptionalField } from '../../core/fields/optional-field.tsx';
import { edit } from '../../core/state/document.ts';
import { setOptional } from '../../core/state/drafts.ts';
import { IconButton } from '../../core/ui/icon-button.tsx';
import { QuantityField } from '../../core/ui/quantity-field.tsx';
import { ChoiceField } from './choice-field.tsx';

type BudgetEntry = NonNullable<SiteFile['uncertainty']>;

const DISTRIBUTION_NAMES: Record<Distribution, string> = {
  rectangular: 'Rectangular',
  normal: 'Normal',
  'u-shaped': 'U-shaped',
  triangular: 'Triangular',
};

const editBudget = (change: (draft: BudgetEntry) => unknown): void =>
  edit((draft) => change(draft.uncertainty!));

/** `index` counts the user's own rows, which follow the built-in ones. */
function Row({ row, index }: { row: BudgetRow; index: number }): ReactNode {
  const { influence, name, halfWidthDb, proposed, coveredDb, coveredBy } = row;
  const set = (key: 'name' | 'halfWidth' | 'distribution', text: string): void =>
    editBudget((budget) => {
      if (!influence) return Object.assign(budget.others![index], { [key]: text });
      const entry: Record<string, unknown> = { ...budget.influences?.[influence] };
      setOptional(entry, key, text || undefined);
      budget.influences = { ...budget.influences, [influence]: entry };
    });
  return (
    <fieldset className="rules-influence" aria-label={name}>
      {influence ? (
        <span>{name}</span>
      ) : (
        <div className="rules-name">
          <QuantityField aria-label="Name" value={name} onCommit={(text) => set('name', text)} />
          <IconButton
            label="Remove this row"
            icon={IconX}
            onClick={() => editBudget(({ others }) => others?.splice(index, 1))}
          />
        </div>
      )}
      <QuantityField
        aria-label="Half-width"
        leftSection="±"
        unit="dB"
        step={0.1}
        value={`${formatNumber(halfWidthDb, 6)} dB`}
        data-assumed={proposed || undefined}
        title={proposed ? 'A proposed value' : undefined}
        onCommit={(text) => set('halfWidth', text)}
      />
      <ChoiceField
        aria-label="Distribution"
        names={DISTRIBUTION_NAMES}
        value={row.distribution}
        onChange={(distribution) => set('distribution', distribution)}
      />
      {coveredBy && (
        <p className="note">
          {coveredDb < halfWidthDb ? `${formatNumber(coveredDb, 2)} dB of it is` : 'Not added: it is'} covered
          by {coveredBy}.
        </p>
      )}
    </fieldset>
  );
}

export function BudgetEditor({ uncertainty }: { uncertainty?: Uncertainty }): ReactNode {
  if (!uncertainty) {
    return (
      <>
        <p className="note">
          State how uncertain the calculation is, and choose how the verdict allows for that.
        </p>
        <Button
          variant="default"
          leftSection={<IconPlus size={14} />}
          onClick={() => edit((draft) => (draft.uncertainty = {}))}
        >
          Add a budget
        </Button>
      </>
    );
  }
  const { rule, rows, sentence } = uncertainty;
  const addRow = (): void =>
    editBudget(
      (budget) =>
        (budget.others = [...(budget.others ?? []), { name: 'Another influence', halfWidth: '1 dB' }]),
    );
  return (
    <>
      <ChoiceField
        label="Decision rule"
        names={DECISION_RULES}
        value={rule}
        onChange={(id) => editBudget((budget) => (budget.rule = id))}
      />
      {rule === 'shared-risk' && (
        <OptionalField
          label="Allowance"
          locate={(file) => file.uncertainty}
          name="allowance"
          unit="dB"
          placeholder={`${PROPOSED_ALLOWANCE_DB} dB, proposed`}
        />
      )}
      <output className="rules-card">{sentence}</output>
      {rows.some(({ proposed }) => proposed) && (
        <p className="note">Values in dotted italics are proposed. Type your own over them.</p>
      )}
      {rows.map((row, i) => (
        <Row key={i} row={row} index={i - INFLUENCE_IDS.length} />
      ))}
      <div className="rules-halves">
        <Button
          variant="default"
          disabled={rows.length >= INFLUENCE_IDS.length + MOST_OTHER_ROWS}
          onClick={addRow}
        >
          Add influence
        </Button>
        <Button variant="default" onClick={() => edit((draft) => delete draft.uncertainty)}>
          Remove budget
        </Button>
      </div>
    </>
  );
}
