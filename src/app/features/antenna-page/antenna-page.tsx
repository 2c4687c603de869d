import { Alert, Center, Loader, NativeSelect } from '@mantine/core';
import { useCallback, useState, type ReactNode } from 'react';
import type { Curves } from '../../../antenna/curves.ts';
import { KINDS } from '../../../antenna/kinds/index.ts';
import { radiatorOf } from '../../../field/emitter.ts';
import { standardOf } from '../../../rules/catalogue.ts';
import { limitWm2 } from '../../../rules/limits.ts';
import { TIERS } from '../../../rules/standard.ts';
import { signOf } from '../../../rules/zones.ts';
import type { Antenna, Site, Transmitter } from '../../../site/site.ts';
import { formatFrequency, formatNumber, formatPower } from '../../../units/format.ts';
import { ratioFromDb } from '../../../units/physics.ts';
import { useDocument } from '../../core/state/document.ts';
import { useComputed } from '../../core/state/use-computed.ts';
import { tasksOf } from '../../core/state/engine.ts';
import { CutPlot } from './cut-plot.tsx';
import { DensityPlot, type LimitLine } from './density-plot.tsx';
import './antenna-page.css';

const run = tasksOf<typeof import('./tasks.ts')>('antenna-page');

interface Props {
  site: Site;
  antenna: Antenna;
  transmitter: Transmitter;
}

function limitsOf({ site, transmitter }: Props): LimitLine[] {
  const standard = standardOf(site.standard);
  return TIERS.map((tier) => ({
    label: `${tier} limit`,
    wm2: limitWm2(standard, tier, transmitter.frequencyMHz),
    colour: signOf(standard, tier).colour,
  })).filter(({ wm2 }) => Number.isFinite(wm2));
}

function aimOf({ azimuthDeg, downDeg }: Curves['beam']): string {
  const part = (deg: number, positive: string, negative: string): string[] =>
    Math.abs(deg) < 0.05 ? [] : [`${formatNumber(Math.abs(deg))}° ${deg > 0 ? positive : negative}`];
  const parts = [...part(azimuthDeg, 'right of', 'left of'), ...part(downDeg, 'below', 'above')];
  return parts.length > 0 ? `${parts.join(' and ')} boresight` : 'on boresight';
}

function Plots(props: Props): ReactNode {
  const { site, antenna, transmitter } = props;
  const limits = limitsOf(props);
  const averageW = transmitter.inputW * transmitter.duty * transmitter.powerReduction;
  const watts = averageW * site.reflection;
  // Well past where the far-field formula meets the lowest limit.
  const reachM =
    3 *
    Math.sqrt(
      (watts * ratioFromDb(transmitter.pattern.gainDbi)) /
        (4 * Math.PI * Math.min(...limits.map(({ wm2 }) => wm2))),
    );
  const { value: curves, error } = useComputed(
    useCallback(
      () => run('curvesOf', [radiatorOf(site, antenna, transmitter), reachM], { isBrief: true }),
      [site, antenna, transmitter, reachM],
    ),
  );
  if (error)
    return (
      <Alert color="gray" title="The antenna could not be modelled">
        {error}
      </Alert>
    );
  if (!curves)
    return (
      <Center h={520}>
        <Loader size="sm" aria-label="Fitting the array" />
      </Center>
    );

  return (
    <div className="antenna-plots">
      <div className="antenna-cuts">
        <CutPlot plane="Horizontal" cut={curves.horizontal} />
        <CutPlot plane="Vertical" cut={curves.vertical} />
      </div>
      <div>
        <DensityPlot curves={curves} watts={watts} limits={limits} />
        <p className="note">
          Point values from this transmitter alone, {aimOf(curves.beam)}: {formatPower(averageW)} on average
          into {formatNumber(transmitter.pattern.gainDbi)} dBi, as {KINDS[curves.kind].phrase}
          {site.reflection !== 1 && `, with a reflection factor of ${site.reflection}`}. The site uses the{' '}
          {site.model} model.
        </p>
        {curves.models.auto.warnings.map((warning) => (
          <p key={warning} className="note">
            <b>Warning:</b> {warning}.
          </p>
        ))}
      </div>
    </div>
  );
}

/** An antenna's two cuts with the array fitted to them, and what the three models give along its beam. */
export default function AntennaPage({ id }: { id: string }): ReactNode {
  const site = useDocument((state) => state.site);
  const [index, setIndex] = useState(0);
  const antenna = site.antennas.find((each) => each.id === id);
  const transmitter = antenna?.transmitters[index];
  if (!antenna || !transmitter) return <p className="note">This antenna has no transmitter to plot.</p>;
  const options = antenna.transmitters.map(({ name, frequencyMHz }, i) => ({
    value: String(i),
    label: `${name ?? i + 1}: ${formatFrequency(frequencyMHz)}`,
  }));
  return (
    <>
      {options.length > 1 && (
        <NativeSelect
          aria-label="Transmitter"
          w={300}
          maw="100%"
          mb="xs"
          data={options}
          value={String(index)}
          onChange={(event) => setIndex(Number(event.currentTarget.value))}
        />
      )}
      <Plots key={index} site={site} antenna={antenna} transmitter={transmitter} />
    </>
  );
}
