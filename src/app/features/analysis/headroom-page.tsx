import { Button, NativeSelect, Switch } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Headroom } from '../../../analysis/headroom/headroom.ts';
import { formatChange, formatTotal, headroomParts } from '../../../analysis/power-wording.ts';
import { groupBy } from '../../../base/group.ts';
import { listed } from '../../../formats/listed.ts';
import type { Antenna } from '../../../site/site.ts';
import { antennaItems, apply } from '../../core/edit/commands.ts';
import { useDocument } from '../../core/state/document.ts';
import { select, useSelection } from '../../core/state/selection.ts';
import { useView } from '../../core/state/view.ts';
import { attempt } from '../../core/ui/notify.ts';
import { Section } from '../../core/ui/section.tsx';
import { multiplyPowers } from './apply.ts';
import { MountSection } from './mount-section.tsx';
import { Answered, Figures, Finding, GoTo, Warnings } from './parts.tsx';
import { setAnalysis, useAnalysis } from './state.ts';
import { useHeadroom } from './use-headroom.ts';
import { namedHeadroom, useNamer } from './use-namer.ts';

/** Chosen: a power that was set to the headroom, and so rounded down, still reads as fitting. */
const FITS_FROM = 0.99;

const idsOf = (antennas: Antenna[]): string[] => antennas.map(({ id }) => id);

/** The antennas that were selected last, or else those that are proposed, or else the first. */
function useChosen(antennas: Antenna[]): Antenna[] {
  const selectedIds = useSelection(
    useShallow(({ items }) => items.filter(({ list }) => list === 'antennas').map(({ id }) => id)),
  );
  const lastIds = useAnalysis((state) => state.antennaIds);
  useEffect(() => {
    if (selectedIds.length > 0) setAnalysis({ antennaIds: selectedIds });
  }, [selectedIds]);
  const ids = selectedIds.length > 0 ? selectedIds : lastIds;
  const choices = [
    antennas.filter(({ id }) => ids?.includes(id)),
    antennas.filter(({ proposed }) => proposed),
  ];
  return choices.find((some) => some.length > 0) ?? antennas.slice(0, 1);
}

/** Each antenna, each operator's antennas together, and the proposed ones together. */
function choicesAmong(antennas: Antenna[], chosen: Antenna[]): { value: string; label: string }[] {
  const operators = [...groupBy(antennas, ({ operator }) => operator)].filter(([operator]) => operator);
  const together: [string, Antenna[]][] = [
    ['All the proposed antennas', antennas.filter(({ proposed }) => proposed)],
    ...operators.map(([operator, own]): [string, Antenna[]] => [`All of ${operator}`, own]),
    [listed(idsOf(chosen), 4), chosen],
  ];
  const all = [
    ...together.filter(([, some]) => some.length > 1),
    ...antennas.map((each): [string, Antenna[]] => [
      each.proposed ? `${each.id} (proposed)` : each.id,
      [each],
    ]),
  ].map(([label, some]) => ({ value: JSON.stringify(idsOf(some)), label }));
  return [...groupBy(all, ({ value }) => value).values()].map(([first]) => first);
}

function Result({ result }: { result: Headroom }): ReactNode {
  const units = useView((view) => view.units);
  const { factor, limit, limitedBy, transmitters } = result.fivePercent;
  const [answer, reasons] = headroomParts(namedHeadroom(result, useNamer()), units);
  const isSeveral = transmitters.some(({ antenna }) => antenna !== transmitters[0].antenna);
  const set = (): void => multiplyPowers(transmitters.map((each) => ({ ...each, factor })));
  return (
    <>
      <Section
        title="Most power, in all"
        aside={
          <output className="headroom-power" aria-label="Headroom">
            {formatTotal(transmitters)}
          </output>
        }
      >
        <Finding severity={factor < FITS_FROM ? 'over' : 'within'}>{answer}</Finding>
        <p className="finding">{reasons}</p>
        <Figures
          label="Most power"
          rows={transmitters.map((each) => [
            isSeveral ? `${each.antenna}, ${each.band}` : each.band,
            formatChange(each),
          ])}
        />
        <GoTo at={limit.at} place={{ ...limit, id: limitedBy }}>
          Limiting spot
        </GoTo>
        <Button onClick={() => attempt('The power could not be set', set)}>Set this power</Button>
      </Section>
      <Warnings warnings={result.warnings} />
    </>
  );
}

const HeadroomAnswer = ({ antennaIds }: { antennaIds: string[] }): ReactNode => (
  <Answered answer={useHeadroom(antennaIds)}>{(result) => <Result result={result} />}</Answered>
);

export function HeadroomPage(): ReactNode {
  const antennas = useDocument((state) => state.site.antennas);
  const chosen = useChosen(antennas);
  if (chosen.length === 0)
    return (
      <p className="section note">Add an antenna, and this page gives the most power that it may have.</p>
    );
  const propose = (isProposed: boolean): void =>
    apply((draft) =>
      chosen.forEach((each) => (draft.antennas[antennas.indexOf(each)].proposed = isProposed)),
    );
  return (
    <>
      <Section title="How much power fits?">
        <NativeSelect
          size="xs"
          label="Antenna"
          data={choicesAmong(antennas, chosen)}
          value={JSON.stringify(idsOf(chosen))}
          onChange={({ currentTarget }) => select(antennaItems(JSON.parse(currentTarget.value)))}
        />
        <Switch
          label="Proposed: the verdict shows the site with and without it"
          checked={chosen.every(({ proposed }) => proposed)}
          onChange={({ currentTarget }) => propose(currentTarget.checked)}
        />
      </Section>
      <HeadroomAnswer antennaIds={idsOf(chosen)} />
      {chosen.length === 1 ? (
        <MountSection antenna={chosen[0]} />
      ) : (
        <p className="section note">Choose one antenna to search for its best mount.</p>
      )}
    </>
  );
}
