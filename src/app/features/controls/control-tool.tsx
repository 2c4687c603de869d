import { Checkbox } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Vec2, Vec3 } from '../../../geometry/vectors.ts';
import type { SiteBarrier } from '../../../site/schema/controls.ts';
import type { Site } from '../../../site/site.ts';
import DrawTool from '../../core/draw/draw-tool.tsx';
import { outlineFrom, type Trace } from '../../core/draw/trace.ts';
import { apply, inspect } from '../../core/edit/commands.ts';
import { floorAt, mainFloorOf, mostCommonFloor } from '../../core/edit/floors.ts';
import { freeId } from '../../core/edit/ids.ts';
import { stepFrom } from '../../core/edit/plane.ts';
import { useDocument } from '../../core/state/document.ts';
import { entriesOf } from '../../core/state/items.ts';
import { BehindField, StateField, WordField, wordsOf } from './choices.tsx';
import { NOUNS, type ControlList } from './start.tsx';

/** Chosen: a click this near a wall or an edge may mean the floor on either side of it. */
const EITHER_SIDE_M = 0.15;

const HINTS: Partial<Record<ControlList, string>> = {
  entrances: 'Click a door, a hatch, a gate or the foot of a ladder, or type the place.',
};

/** On a wall or an edge, the floor nearest to the main roof's level is meant: not the penthouse's top, nor the street. */
function footAt(site: Site, at: Vec2): Vec3 {
  const mainZ = mainFloorOf(site)[2];
  const [z] = [45, 135, 225, 315]
    .map((bearingDeg) => floorAt(site, stepFrom(at, bearingDeg, EITHER_SIDE_M)))
    .sort((a, b) => Math.abs(a - mainZ) - Math.abs(b - mainZ));
  return [...at, z];
}

export default function ControlTool({ list }: { list: ControlList }): ReactNode {
  const [proposed, setProposed] = useState(false);
  const [access, setAccess] = useState<SiteBarrier['access']>('occupational');
  const [locked, setLocked] = useState(true);
  const [word, setWord] = useState(() => wordsOf(useDocument.getState().site)[0]);

  const finish = (trace: Trace): void => {
    const added = apply((draft, site) => {
      const id = freeId(entriesOf(site, list), `${NOUNS[list]} 1`);
      const common = { id, ...(proposed && { proposed }) };
      if (list === 'barriers') {
        const outline = outlineFrom(trace);
        (draft.barriers ??= []).push({ ...common, outline, z: mostCommonFloor(site, outline), access });
        return id;
      }
      const position = footAt(site, trace.corners[0]);
      if (list === 'entrances') (draft.entrances ??= []).push({ ...common, position, locked });
      else (draft.signs ??= []).push({ ...common, position, word });
      return id;
    });
    inspect([{ list, id: added }]);
  };
  return (
    <DrawTool
      title={NOUNS[list]}
      hint={HINTS[list]}
      form={list === 'barriers' ? 'outline' : 'spot'}
      onFinish={finish}
    >
      {list === 'barriers' && <BehindField w={160} value={access} onChange={setAccess} />}
      {list === 'signs' && <WordField w={160} value={word} onChange={setWord} />}
      <StateField w={100} value={proposed} onChange={setProposed} />
      {list === 'entrances' && (
        <Checkbox label="Locked" mb={6} checked={locked} onChange={() => setLocked(!locked)} />
      )}
    </DrawTool>
  );
}
