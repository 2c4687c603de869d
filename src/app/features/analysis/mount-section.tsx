import { Button, Progress, SimpleGrid, UnstyledButton } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { presentHeightM, type MountBounds } from '../../../analysis/placement/mount-bounds.ts';
import type { Placement } from '../../../analysis/placement/place.ts';
import { formatFactor, placementLine } from '../../../analysis/power-wording.ts';
import { formatSpot } from '../../../analysis/wording.ts';
import { only, type Range } from '../../../geometry/vectors.ts';
import { contains } from '../../../geometry/polygon.ts';
import type { Antenna, Area } from '../../../site/site.ts';
import { formatNumber } from '../../../units/format.ts';
import { degreesFromText } from '../../../units/parse.ts';
import { hasWebGl } from '../../core/scene/stage.ts';
import { useDocument } from '../../core/state/document.ts';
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
import { IdSelect } from './parts.tsx';
import { setAnalysis, useAnalysis } from './state.ts';

const ENDS = ['from', 'to'] as const;

export function MountSection({ antenna }: { antenna: Antenna }): ReactNode {
  const areas = useDocument((state) => state.site.areas);
  const areaId = useAnalysis((state) => state.mountAreaId);
  const [x, y, z] = antenna.position;
  const under = areas.filter((each) => each.z <= z && contains(each.outline, x, y)).sort((a, b) => b.z - a.z);
  const area = areas.find(({ id }) => id === areaId) ?? under[0] ?? areas[0];
  if (!area) return null;
  return (
    <Section title="Where does it fit best?">
      <IdSelect
        label="Area to search"
        items={areas}
        value={area.id}
        onChange={(id) => setAnalysis({ mountAreaId: id })}
      />
      <MountForm key={JSON.stringify([antenna.id, area.id])} antenna={antenna} area={area} />
    </Section>
  );
}

function MountForm({ antenna, area }: { antenna: Antenna; area: Area }): ReactNode {
  const site = useDocument((state) => state.site);
  const search = useMountSearch((state) => state.search);
  const placement = usePlacement();
  const [bounds, setBounds] = useState<MountBounds>({});
  useEffect(() => dropSearch, []);

  const shown: Required<MountBounds> = {
    heightM: only(presentHeightM(site, antenna, area)),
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
    // The area must not follow the antenna once a mount is applied.
    setAnalysis({ mountAreaId: area.id });
    searchMounts(antenna.id, area.id, { ...bounds });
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
        Heights are of the antenna’s centre above the area. Azimuths run clockwise: 0° to 360° tries them all.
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
  return (
    <>
      <p className="finding">{placementLine(placement)}</p>
      <ol className="candidates" aria-label="Candidates">
        {placement.candidates.map((candidate, i) => {
          const { position, azimuthDeg, downtiltDeg, factor, fivePercentFactor, limitedBy } = candidate;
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
                    Azimuth {formatNumber(azimuthDeg, 4)}°, downtilt {formatNumber(downtiltDeg)}°
                    {!placement.overWithoutIt && `, limited by ${limitedBy}`}
                  </span>
                </span>
                <b>{formatFactor(fivePercentFactor ?? factor)}</b>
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
        Click a candidate{hasWebGl && ', or anywhere on the map,'} to move the antenna there.
      </p>
    </>
  );
}
