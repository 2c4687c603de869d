import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { shieldsOf } from '../../../propagation/shield.ts';
import { LOSS_CAUTION, suggestedLossesFor } from '../../../propagation/suggested-losses.ts';
import { isShield } from '../../../scene/viewpoint.ts';
import type { StructureEntry } from '../../../site/schema/layout.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { OptionalField } from '../../core/fields/optional-field.tsx';
import { edit, useDocument } from '../../core/state/document.ts';

const FACES = [
  { name: 'wallLoss', label: 'Wall loss' },
  { name: 'roofLoss', label: 'Roof loss' },
] as const;

/** What regulators allow for the structure's material. Nothing is filled in until one is chosen. */
function Suggestions({ index, face }: { index: number; face: (typeof FACES)[number] }): ReactNode {
  const material = useDocument(({ site }) => site.structures[index]?.material);
  const losses = suggestedLossesFor(material);
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button
          className="wide beside-field"
          variant="default"
          disabled={losses.length === 0}
          aria-label={`Regulators’ values for the ${face.label.toLowerCase()}`}
          rightSection={<IconChevronDown size={14} />}
        >
          Regulators’ values
        </Button>
      </Menu.Target>
      <Menu.Dropdown w={350}>
        {losses.map(({ regime, element, lossDb, source }, i) => (
          <Fragment key={i}>
            {regime !== losses[i - 1]?.regime && <Menu.Label>{regime}</Menu.Label>}
            <Menu.Item
              title={source}
              rightSection={<b>{lossDb} dB</b>}
              onClick={() => edit((draft) => (draft.structures![index][face.name] = `${lossDb} dB`))}
            >
              {element}
            </Menu.Item>
          </Fragment>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

/** What a structure's walls and roof take off the level inside it. */
export function LossFields({ index }: { index: number }): ReactNode {
  const locate = (file: SiteFile): StructureEntry | undefined => file.structures?.[index];
  const isUncounted = useDocument(({ site }) => {
    const structure = site.structures[index];
    return structure && isShield(structure) && shieldsOf([structure]).length === 0;
  });
  return (
    <>
      {FACES.map((face) => (
        <Fragment key={face.name}>
          <OptionalField {...face} placeholder="0 dB" unit="dB" step={1} locate={locate} />
          <Suggestions index={index} face={face} />
        </Fragment>
      ))}
      {isUncounted && (
        <p className="verdict whole">
          These losses do not count while the height is assumed. Type the real one.
        </p>
      )}
      <p className="note whole">A loss counts for places inside, and only if you state it. {LOSS_CAUTION}</p>
    </>
  );
}
