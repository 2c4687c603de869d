import { NativeSelect, Switch, UnstyledButton } from '@mantine/core';
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { standardOf } from '../../../rules/catalogue.ts';
import type { Criterion } from '../../../rules/criterion.ts';
import { allowedLine } from '../../../rules/wording.ts';
import { EXTRA_COLOUR, signOf, ZONE_LEVELS } from '../../../rules/zones.ts';
import { formatNumber } from '../../../units/format.ts';
import { bandsOf, CRITERION_BANDS, criterionSharesOf, LOW_SHARES } from '../../core/exposure/levels.ts';
import {
  setShown,
  STANDARD_LIMITS,
  toggleZone,
  useAllowedShare,
  useExtraCriteria,
  usePaintedCriterion,
  useShown,
} from '../../core/exposure/shown.ts';
import type { MapBand } from '../../core/scene/map-layer.tsx';
import { useDocument } from '../../core/state/document.ts';
import { setView, useView } from '../../core/state/view.ts';
import { useZones } from '../../core/state/zones.ts';

function Swatch({ band: { colour, opacity, hatch } }: { band: MapBand }): ReactNode {
  const backgroundColor = `color-mix(in srgb, ${colour} ${100 * Math.min(1, opacity + 0.08)}%, transparent)`;
  return <span className="swatch" data-hatch={hatch} style={{ backgroundColor }} />;
}

const useBands = (): MapBand[] => bandsOf(standardOf(useDocument((state) => state.site.standard)));

interface ZoneSwitchProps {
  band: MapBand;
  label: string;
  signal: string;
  isOn: boolean;
  onChange(isOn: boolean): void;
}

const ZoneSwitch = ({ band, label, signal, isOn, onChange }: ZoneSwitchProps): ReactNode => (
  <Switch
    labelPosition="left"
    checked={isOn}
    onChange={({ currentTarget }) => onChange(currentTarget.checked)}
    label={
      <>
        <Swatch band={band} />
        {label}
        <span className="signal">{signal}</span>
      </>
    }
  />
);

function ZoneSwitches(): ReactNode {
  const standard = standardOf(useDocument((state) => state.site.standard));
  const shown = useView((view) => view.zones);
  const zoneIds = useShown((state) => state.zoneIds);
  // An earlier or coarser result must not say that there is no zone.
  const zones = useZones((state) => (state.status === 'ready' ? state.zones?.zones : undefined));
  const bands = useBands();
  return (
    <>
      {ZONE_LEVELS.map(({ id, label }, i) => (
        <ZoneSwitch
          key={id}
          band={bands[LOW_SHARES.length + 1 + i]}
          label={label}
          signal={zones?.[i].triangles === 0 ? 'none' : signOf(standard, id).word}
          isOn={shown[id]}
          onChange={(isOn) => setView({ zones: { ...shown, [id]: isOn } })}
        />
      ))}
      {useExtraCriteria().map(({ id, label, limitVm }) => (
        <ZoneSwitch
          key={id}
          band={{ colour: EXTRA_COLOUR, opacity: 0.5 }}
          label={`Above the ${label}`}
          signal={limitVm === undefined ? '' : `${formatNumber(limitVm)} V/m`}
          isOn={zoneIds.includes(id)}
          onChange={() => toggleZone(id)}
        />
      ))}
    </>
  );
}

/** Each band is labelled with the level at which it begins. `bands[0]` is the clear one. */
const Ramp = ({ bands, labels, unit }: { bands: MapBand[]; labels: string[]; unit: string }): ReactNode => (
  <div className="ramp">
    {labels.map((label, i) => (
      <span key={label}>
        <Swatch band={bands[i + 1]} />
        {label}
      </span>
    ))}
    <span className="note">{unit}</span>
  </div>
);

const percentOf = (share: number): string => `${formatNumber(100 * share)}%`;

function CriterionRamp({ criterion }: { criterion: Criterion }): ReactNode {
  const { limitVm } = criterion;
  const labels = criterionSharesOf(criterion).map((share) =>
    limitVm === undefined ? percentOf(share) : formatNumber(limitVm * Math.sqrt(share)),
  );
  return (
    <>
      <Ramp bands={CRITERION_BANDS} labels={labels} unit={limitVm === undefined ? 'of it' : 'V/m'} />
      <p className="note">Where it holds. A roof shows its top storey.</p>
    </>
  );
}

function HeatMapKey(): ReactNode {
  const { showsHeatMap, mapLegend, slice } = useView();
  const hasPlaces = useDocument(({ site }) => site.areas.length + site.structures.length > 0);
  const extras = useExtraCriteria();
  const criterion = usePaintedCriterion();
  const bands = useBands();
  const allowedShare = useAllowedShare();
  const hasHeatMap = hasPlaces && !mapLegend;
  const isPainted = hasHeatMap && showsHeatMap;
  return (
    <>
      {mapLegend}
      {hasHeatMap && (
        <Switch
          className="ruled"
          labelPosition="left"
          label="Heat map: exposure of a standing person"
          checked={showsHeatMap}
          onChange={({ currentTarget: { checked } }) => setView({ showsHeatMap: checked })}
        />
      )}
      {isPainted && extras.length > 0 && (
        <NativeSelect
          size="xs"
          aria-label="Limit that the heat map shows"
          data={[
            { value: STANDARD_LIMITS, label: 'Public and occupational limits' },
            ...extras.map(({ id, label }) => ({ value: id, label })),
          ]}
          value={criterion?.id ?? STANDARD_LIMITS}
          onChange={({ currentTarget }) => setShown({ criterionId: currentTarget.value })}
        />
      )}
      {isPainted && criterion && <CriterionRamp criterion={criterion} />}
      {((isPainted && !criterion) || slice) && (
        <Ramp
          bands={bands}
          labels={[...LOW_SHARES, 1].map((share) => percentOf(share * allowedShare))}
          unit="of the public limit"
        />
      )}
      {allowedShare < 1 && <p className="note">{allowedLine(100 * allowedShare)}</p>}
    </>
  );
}

export function Legend(): ReactNode {
  const [isOpen, setIsOpen] = useState(
    () => matchMedia('(min-width: 761px) and (min-height: 500px)').matches,
  );
  const Chevron = isOpen ? IconChevronDown : IconChevronUp;
  return (
    <section className="legend card" aria-label="Legend">
      <UnstyledButton aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        {isOpen ? 'Zones: value at a point' : 'Legend'}
        <Chevron size={14} />
      </UnstyledButton>
      {isOpen && <ZoneSwitches />}
      {isOpen && <HeatMapKey />}
    </section>
  );
}
