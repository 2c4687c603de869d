import { NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { HeightMark, TiltSign } from '../../../inventory/choices.ts';
import { exampleOf, FIELD_IDS, FIELDS, type Field } from '../../../inventory/fields.ts';
import type { ImportPlan } from '../../../inventory/import.ts';
import { LengthField, QuantityField } from '../../core/ui/quantity-field.tsx';
import { choose, useSession } from './session.ts';

const SIGNS = [
  { value: 'positive-down', label: 'Positive is down' },
  { value: 'negative-down', label: 'Negative is down' },
];
const MARKS = [
  { value: 'centre', label: "Antenna's centre" },
  { value: 'bottom', label: 'Bottom edge' },
  { value: 'top', label: 'Top edge' },
];
const NOT_SUPPLIED = new Set<Field>([
  'id',
  'upperFrequency',
  'band',
  'channel',
  'altitude',
  'totalTilt',
  'antennaAssumed',
  'assumed',
  'patternFile',
]);

/** The sign of tilt, the heights' reference, and values for the rows that lack them. */
export function Corrections({ plan, children }: { plan: ImportPlan; children?: ReactNode }): ReactNode {
  const { supplied = {}, heightFromM } = useSession((session) => session.choices);
  const [asked, setAsked] = useState<Field[]>([]);
  const missing = plan.problems.flatMap(({ cause, field }) => (cause === 'missing' && field ? [field] : []));
  const shown = FIELD_IDS.filter(
    (field) =>
      !NOT_SUPPLIED.has(field) && (missing.includes(field) || field in supplied || asked.includes(field)),
  );
  const others = FIELD_IDS.filter((field) => !NOT_SUPPLIED.has(field) && !shown.includes(field));
  return (
    <div className="import-fields">
      {children}
      <NativeSelect
        label="Sign of tilt"
        value={plan.tiltSign}
        data={
          plan.tiltSign === 'either' ? [{ value: 'either', label: 'Unknown: cover both' }, ...SIGNS] : SIGNS
        }
        onChange={({ currentTarget }) => choose({ tiltSign: currentTarget.value as TiltSign })}
      />
      <NativeSelect
        label="Heights are to"
        value={plan.heightTo}
        data={MARKS}
        onChange={({ currentTarget }) => choose({ heightTo: currentTarget.value as HeightMark })}
      />
      <LengthField
        label="Heights are from"
        metres={heightFromM ?? 0}
        onCommit={(metres) => choose({ heightFromM: metres })}
      />
      {shown.map((field) => (
        <QuantityField
          key={field}
          label={`${field === 'z' ? 'Height' : FIELDS[field].label} where missing`}
          placeholder={exampleOf(field) && `such as ${exampleOf(field)}`}
          value={supplied[field]}
          error={missing.includes(field)}
          onCommit={(text) =>
            choose({ supplied: { ...useSession.getState().choices.supplied, [field]: text } })
          }
        />
      ))}
      <NativeSelect
        label="Supply another value"
        value=""
        data={[
          { value: '', label: 'Choose…' },
          ...others.map((value) => ({ value, label: FIELDS[value].label })),
        ]}
        onChange={({ currentTarget }) => setAsked([...asked, currentTarget.value as Field])}
      />
    </div>
  );
}
