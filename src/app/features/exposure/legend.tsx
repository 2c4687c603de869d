import { Switch, UnstyledButton } from '@mantine/core';
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { standardOf } from '../../../rules/catalogue.ts';
import { signOf, ZONE_LEVELS } from '../../../rules/zones.ts';
import { bandsOf, LOW_SHARES } from '../../core/exposure/levels.ts';
import type { MapBand } from '../../core/scene/map-layer.tsx';
import { useDocument } from '../../core/state/document.ts';
import { setView, useView } from '../../core/state/view.ts';
import { useZones } from '../../core/state/zones.ts';

function Swatch({ band: { colour, opacity, hatch } }: { band: MapBand }): ReactNode {
  const backgroundColor = `color-mix(in srgb, ${colour} ${100 * Math.min(1, opacity + 0.08)}%, transparent)`;
  return <span className="swatch" data-hatch={hatch} style={{ backgroundColor }} />;
}

function Entries(): ReactNode {
  const standard = standardOf(useDocument((state) => state.site.standard));
  const hasAreas = useDocument((state) => state.site.areas.length > 0);
  const { zones: shown, showsHeatMap, mapLegend, slice } = useView();
  // An earlier or coarser result must not say that there is no zone.
  const zones = useZones((state) => (state.status === 'ready' ? state.zones?.zones : undefined));
  const bands = bandsOf(standard);
  const hasHeatMap = hasAreas && !mapLegend;
  return (
    <>
      {ZONE_LEVELS.map(({ id, label }, i) => (
        <Switch
          key={id}
          labelPosition="left"
          checked={shown[id]}
          onChange={({ currentTarget: { checked } }) => setView({ zones: { ...shown, [id]: checked } })}
          label={
            <>
              <Swatch band={bands[LOW_SHARES.length + 1 + i]} />
              {label}
              <span className="signal">
                {zones?.[i].triangles === 0 ? 'none' : signOf(standard, id).word}
              </span>
            </>
          }
        />
      ))}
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
      {((hasHeatMap && showsHeatMap) || slice) && (
        <div className="ramp">
          {[...LOW_SHARES, 1].map((share, i) => (
            <span key={share}>
              <Swatch band={bands[i + 1]} />
              {100 * share}%
            </span>
          ))}
          <span className="note">of the public limit</span>
        </div>
      )}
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
      {isOpen && <Entries />}
    </section>
  );
}
