import { Button, NativeSelect, Progress, SimpleGrid, UnstyledButton } from '@mantine/core';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { presentHeightM, type MountBounds } from '../../../analysis/placement/mount-bounds.ts';
import type { Placement } from '../../../analysis/placement/place.ts';
import { formatTotal, placementLine, restraintOf } from '../../../analysis/power-wording.ts';
import { formatSpot, placeTitle } from '../../../analysis/wording.ts';
import { only, type Range } from '../../../geometry/vectors.ts';
import type { Antenna } from '../../../site/site.ts';
import { formatNumber } from '../../../units/format.ts';
import { degreesFromText } from '../../../units/parse.ts';
import { hasWebGl } from '../../core/scene/stage.ts';
import { useDocument } from '../../core/state/document.ts';
import { useAnswer, type Question } from '../../core/state/use-answer.ts';
import { useView } from '../../core/state/view.ts';
import { LengthField, QuantityField } from '../../core/ui/quantity-field.tsx';
import { Section } from '../../core/ui/section.tsx';
import {
  applyMount,
  dropSearch,
  isRunning,
  searchMounts,
  useMountSearch,
  usePlacement,
} from './mount-search.ts';
import { run } from './run.ts';
import { setAnalysis, useAnalysis } from './state.ts';
import type { MountFloor } from './tasks.ts';
import { namedAllowance, useNamer } from './use-namer.ts';

const ENDS = ['from', 'to'] as const;

export function MountSection({ antenna }: { antenna: Antenna }): ReactNode {
  const question = useCallback<Question<MountFloor[]>>(
    (site, { channel }) => run('mountFloors', [site, antenna.id], { channel, isBrief: true }),
    [antenna.id],
  );
  const { value: floors = [] } = useAnswer('floors to mount on', question);
  const floorId = useAnalysis((state) => state.mountFloorId);
  const named = useNamer();
  const floor = floors.find(({ id }) => id === floorId) ?? floors.at(0);
  if (!floor) return null;
  return (
    <Section title="Where does it fit best?">
      <NativeSelect
        size="xs"
        label="Area or roof to search"
        data={floors.map((each) => ({ value: each.id, label: placeTitle(named(each)) }))}
        value={floor.id}
        onChange={({ currentTarget }) => setAnalysis({ mountFloorId: currentTarget.value })}
      />
      <MountForm key={JSON.stringify([antenna.id, floor.id])} antenna={antenna} floor={floor} />
    </Section>
  );
}

function MountForm({ antenna, floor }: { antenna: Antenna; floor: MountFloor }): ReactNode {
  const site = useDocument((state) => state.site);
  const search = useMountSearch((state) => state.search);
  const placement = usePlacement();
  const [bounds, setBounds] = useState<MountBounds>({});
  useEffect(() => dropSearch, []);

  const shown: Required<MountBounds> = {
    heightM: only(presentHeightM(site, antenna, { z: floor.z, outline: floor.region[0][0] })),
    azimuthDeg: only(antenna.azimuthDeg),
    downtiltDeg: antenna.downtiltDeg,
    ...bounds,
  };
  const change = (key: keyof MountBounds, end: keyof Range, value: number): void =>
    setBounds({ ...bounds, [key]: { ...shown[key], [end]: value } });
  const angleFields = (key: keyof MountBounds, name: string): ReactNode =>
    ENDS.map((end) => (
      <QuantityField
        key={end}
        label={`${name} ${end}`}
        value={`${formatNumber(shown[key][end], 5)}°`}
        step={1}
        onCommit={(text) => change(key, end, degreesFromText(text))}
      />
    ));
  const start = (): void => {
    // The floor must not follow the antenna once a mount is applied.
    setAnalysis({ mountFloorId: floor.id });
    searchMounts(antenna.id, floor, { ...bounds });
  };

  return (
    <>
      <SimpleGrid cols={2} spacing="xs" verticalSpacing={4}>
        {ENDS.map((end) => (
          <LengthField
            key={end}
            label={`Height ${end}`}
            metres={shown.heightM[end]}
            onCommit={(metres) => change('heightM', end, metres)}
          />
        ))}
        {angleFields('azimuthDeg', 'Azimuth')}
        {angleFields('downtiltDeg', 'Downtilt')}
      </SimpleGrid>
      <p className="note">
        Heights are of the antenna’s centre above that floor. Azimuths run clockwise: 0° to 360° tries them
        all.
      </p>
      {search && isRunning(search) ? (
        <>
          <Progress aria-label="Progress of the search" value={100 * search.progress} />
          <Button variant="default" onClick={dropSearch}>
            Stop
          </Button>
        </>
      ) : (
        <Button onClick={start}>Search for mounts</Button>
      )}
      {search?.error !== undefined && (
        <p className="finding" role="alert">
          No answer: {search.error}.
        </p>
      )}
      {search?.placement && !placement && (
        <p className="note">The site has changed since the search. Search again.</p>
      )}
      {placement && <Candidates placement={placement} antenna={antenna} />}
    </>
  );
}

function Candidates({ placement, antenna }: { placement: Placement; antenna: Antenna }): ReactNode {
  const units = useView((view) => view.units);
  const named = useNamer();
  return (
    <>
      <p className="finding">{placementLine(placement)}</p>
      <ol className="candidates" aria-label="Candidates">
        {placement.candidates.map((candidate, i) => {
          const { position, azimuthDeg, downtiltDeg, fivePercent: allowed = candidate } = candidate;
          return (
            <li key={i}>
              <UnstyledButton
                aria-pressed={position.every((value, axis) => value === antenna.position[axis])}
                onClick={() => applyMount(candidate)}
              >
                <b>{i + 1}</b>
                <span>
                  {formatSpot(position, units)}
                  <span className="note">
                    Azimuth {formatNumber(azimuthDeg, 4)}°, downtilt {formatNumber(downtiltDeg)}°. Held back
                    by {restraintOf(namedAllowance(allowed, named), placement.overWithoutIt)}.
                  </span>
                </span>
                <b>{formatTotal(allowed.transmitters)}</b>
              </UnstyledButton>
            </li>
          );
        })}
      </ol>
      {placement.warnings
        .filter((warning) => warning.startsWith('Candidate'))
        .map((warning) => (
          <p key={warning} className="note">
            {warning}
          </p>
        ))}
      <p className="note">
        Click a candidate{hasWebGl && ', or anywhere on the map,'} to move the antenna there. “Set this power”
        then gives it those watts.
      </p>
    </>
  );
}
