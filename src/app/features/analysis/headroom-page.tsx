import { Button, Switch } from '@mantine/core';
import { useCallback, useEffect, type ReactNode } from 'react';
import type { Headroom } from '../../../analysis/headroom/headroom.ts';
import { formatChange, formatFactor, headroomLine } from '../../../analysis/power-wording.ts';
import type { Antenna } from '../../../site/site.ts';
import { editAntenna, useDocument } from '../../core/state/document.ts';
import { select, useSelection } from '../../core/state/selection.ts';
import { useView } from '../../core/state/view.ts';
import { attempt } from '../../core/ui/notify.ts';
import { Section } from '../../core/ui/section.tsx';
import { run } from './run.ts';
import { multiplyPowers } from './apply.ts';
import { MountSection } from './mount-section.tsx';
import { Answered, Figures, Finding, IdSelect, Warnings } from './parts.tsx';
import { GoTo } from './place-sections.tsx';
import { setAnalysis, useAnalysis } from './state.ts';
import { useAnswer, type Question } from '../../core/state/use-answer.ts';

/** The antenna that was selected last, or else the first that is proposed. */
function useAntenna(): Antenna | undefined {
  const antennas = useDocument((state) => state.site.antennas);
  const selectedId = useSelection(({ items }) =>
    items.length === 1 && items[0].list === 'antennas' ? items[0].id : undefined,
  );
  const lastId = useAnalysis((state) => state.antennaId);
  useEffect(() => {
    if (selectedId !== undefined) setAnalysis({ antennaId: selectedId });
  }, [selectedId]);
  return (
    antennas.find(({ id }) => id === (selectedId ?? lastId)) ??
    antennas.find(({ proposed }) => proposed) ??
    antennas[0]
  );
}

export function HeadroomPage(): ReactNode {
  const antennas = useDocument((state) => state.site.antennas);
  const antenna = useAntenna();
  if (!antenna)
    return (
      <p className="section note">Add an antenna, and this page gives the most power that it may have.</p>
    );
  const { id, proposed } = antenna;
  return (
    <>
      <Section title="How much power fits?">
        <IdSelect
          label="Antenna"
          items={antennas}
          value={id}
          onChange={(chosen) => select([{ list: 'antennas', id: chosen }])}
        />
        <Switch
          label="Proposed: the verdict shows the site with and without it"
          checked={proposed}
          onChange={({ currentTarget: { checked } }) =>
            editAntenna(id, (draft) => (draft.proposed = checked))
          }
        />
      </Section>
      <HeadroomAnswer key={id} antennaId={id} />
      <MountSection antenna={antenna} />
    </>
  );
}

function HeadroomAnswer({ antennaId }: { antennaId: string }): ReactNode {
  const question = useCallback<Question<Headroom>>(
    (site, { channel }) => run('headroom', [site, antennaId], { channel, isBrief: true }),
    [antennaId],
  );
  return <Answered answer={useAnswer('headroom', question)}>{(result) => <HeadroomResult result={result} />}</Answered>;
}

function HeadroomResult({ result }: { result: Headroom }): ReactNode {
  const units = useView((view) => view.units);
  const { antenna, factor, limit, transmitters, overWithoutIt } = result;
  const apply = (): void =>
    multiplyPowers(transmitters.map(({ transmitter }) => ({ antenna, transmitter, factor })));
  return (
    <Section
      title="Headroom"
      aside={
        <output className="headroom-factor" aria-label="Headroom">
          {formatFactor(factor)}
        </output>
      }
    >
      <Finding over={factor < 0.99 ? limit.access : undefined}>{headroomLine(result, units)}</Finding>
      <GoTo at={limit.at} body={limit.kind === 'area'}>
        Limiting spot
      </GoTo>
      {!overWithoutIt && (
        <>
          <Figures label="Most power" rows={transmitters.map((each) => [each.band, formatChange(each)])} />
          <Button onClick={() => attempt('The power could not be set', apply)}>Set this power</Button>
        </>
      )}
      <Warnings warnings={result.warnings} />
    </Section>
  );
}
