import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { InputError } from '../../../base/errors.ts';
import type { Vec2 } from '../../../geometry/vectors.ts';
import { boundsOf } from '../../../geometry/polygon.ts';
import type { AreaEntry, PointEntry } from '../../../site/schema/layout.ts';
import { STRUCTURE_KINDS } from '../../../site/site.ts';
import { startDrawing } from '../draw/draw-menu.tsx';
import { reshape, setTop } from '../edit/arrange.ts';
import { BareRoofs } from '../edit/bare-roofs.tsx';
import { apply, moveSelected, rename } from '../edit/commands.ts';
import { rounded } from '../edit/plane.ts';
import { edit, useDocument } from '../../core/state/document.ts';
import type { Item } from '../../core/state/selection.ts';
import { LengthField, QuantityField } from '../../core/ui/quantity-field.tsx';
import { Section } from '../../core/ui/section.tsx';
import { choicesOf } from '../../core/ui/words.ts';
import { AccessField } from './access-field.tsx';
import { SelectionActions } from './selection-actions.tsx';

const NOUNS = { structures: 'Structure', areas: 'Area', points: 'Named point' };
const KINDS = choicesOf(STRUCTURE_KINDS);

function OutlineFields({
  list,
  index,
  outline,
}: {
  list: 'structures' | 'areas';
  index: number;
  outline: Vec2[];
}): ReactNode {
  const { min, max } = boundsOf(outline);
  const stretch = (axis: number, metres: number): void => {
    if (metres <= 0) throw new InputError('must be above zero');
    const scale = metres / (max[axis] - min[axis]);
    apply(
      reshape(
        list,
        index,
        outline.map((at) => at.with(axis, rounded(min[axis] + (at[axis] - min[axis]) * scale)) as Vec2),
      ),
    );
  };
  return (
    <>
      <LengthField label="West edge" metres={min[0]} onCommit={(x) => moveSelected([x - min[0], 0, 0])} />
      <LengthField
        className="wide"
        label="Size, west to east"
        metres={max[0] - min[0]}
        onCommit={(metres) => stretch(0, metres)}
      />
      <LengthField label="South edge" metres={min[1]} onCommit={(y) => moveSelected([0, y - min[1], 0])} />
      <LengthField
        className="wide"
        label="Size, south to north"
        metres={max[1] - min[1]}
        onCommit={(metres) => stretch(1, metres)}
      />
    </>
  );
}

function Fields({ list, index }: { list: keyof typeof NOUNS; index: number }): ReactNode {
  const { site, file } = useDocument();
  if (list === 'structures') {
    const { kind, base, top, outline } = site.structures[index];
    return (
      <>
        <NativeSelect
          label="Kind"
          data={KINDS}
          value={kind}
          onChange={({ currentTarget: { value } }) =>
            edit((draft) => (draft.structures![index].kind = value))
          }
        />
        <LengthField
          label="Base"
          metres={base}
          onCommit={(metres) => edit((draft) => (draft.structures![index].base = metres))}
        />
        <LengthField label="Top" metres={top} onCommit={(metres) => apply(setTop(index, metres))} />
        <OutlineFields list={list} index={index} outline={outline} />
      </>
    );
  }
  const entry: Partial<AreaEntry & PointEntry> = file[list]![index];
  const change = (recipe: (draft: typeof entry) => unknown): void =>
    edit((draft) => recipe(draft[list]![index]));
  const optional = (
    label: string,
    key: 'reflection' | 'attenuation' | 'measured',
    placeholder: string,
    unit?: string,
  ): ReactNode => (
    <QuantityField
      label={label}
      placeholder={placeholder}
      unit={unit}
      value={entry[key]}
      onCommit={(text) => change((draft) => (text ? (draft[key] = text) : delete draft[key]))}
    />
  );
  return (
    <>
      <AccessField
        className="whole"
        label="Who may be there"
        value={site[list][index].access}
        onChange={(access) => change((draft) => (draft.access = access))}
      />
      {list === 'areas' ? (
        <>
          <OutlineFields list={list} index={index} outline={site.areas[index].outline} />
          <LengthField
            label="Floor height"
            metres={site.areas[index].z}
            onCommit={(metres) => change((draft) => (draft.z = metres))}
          />
        </>
      ) : (
        <>
          {['East', 'North', 'Height'].map((label, axis) => (
            <LengthField
              key={label}
              label={label}
              metres={site.points[index].position[axis]}
              onCommit={(metres) => change((draft) => (draft.position![axis] = metres))}
            />
          ))}
          {optional('Shielding', 'attenuation', '0 dB', 'dB')}
          {optional('Measured', 'measured', 'V/m or W/m²')}
        </>
      )}
      {optional('Reflection', 'reflection', `Site's: ${site.reflection}`)}
    </>
  );
}

export function LayoutInspector({ item: { list, id } }: { item: Item }): ReactNode {
  const index = useDocument(({ site }) => site[list].findIndex((each) => each.id === id));
  const isParapet = useDocument(
    ({ site }) => list === 'structures' && site.structures[index]?.kind === 'parapet',
  );
  if (list === 'antennas' || index < 0) return null;
  const retrace = (): void => startDrawing(isParapet ? 'parapet' : 'building', { list, id });
  return (
    <Section title={NOUNS[list]}>
      <div className="fields" key={`${list} ${index}`}>
        <QuantityField
          className="whole"
          label="Name"
          value={id}
          onCommit={(name) => rename({ list, id }, name)}
        />
        <Fields list={list} index={index} />
      </div>
      {list === 'structures' && <BareRoofs only={id} />}
      <SelectionActions extra={list === 'points' ? {} : { 'Redraw outline': retrace }} />
    </Section>
  );
}
