import { useCallback, useMemo, type ReactNode } from 'react';
import { seenFrom } from '../../../field/emitter.ts';
import { standardOf } from '../../../rules/catalogue.ts';
import { bandsOf, bandValuesOf } from '../../core/exposure/levels.ts';
import { gridOver } from '../../core/scene/map-grid.ts';
import { MapLayer } from '../../core/scene/map-layer.tsx';
import { useDocument } from '../../core/state/document.ts';
import { engine } from '../../core/state/engine.ts';
import { useComputed } from '../../core/state/use-computed.ts';
import { useErrorNotice } from '../../core/ui/notify.ts';

const SAMPLES = { still: 36_000, dragging: 4000 };

/** The exposure of someone standing at each place on the site's areas. */
export function HeatMap(): ReactNode {
  const emitters = useDocument((state) => state.emitters);
  const site = useDocument((state) => state.site);
  const standard = useDocument((state) => state.site.standard);
  const samples = useDocument((state) => SAMPLES[state.isGesturing ? 'dragging' : 'still']);
  const bands = useMemo(() => bandsOf(standardOf(standard)), [standard]);
  const work = useCallback(() => {
    const { areas } = site;
    const maps = areas.map(async (area) => {
      const { id, outline, holes, z } = area;
      const grid = gridOver(outline, z, samples / areas.length, 0.08);
      const levels = await engine.map(seenFrom(site, emitters, area), grid, { body: true });
      return { id, grid, outline, holes, values: bandValuesOf(levels) };
    });
    return Promise.all(maps);
  }, [emitters, site, samples]);
  const { value: maps, error } = useComputed(work);
  useErrorNotice('The heat map could not be drawn', error);
  return maps?.map(({ id, ...map }) => <MapLayer key={id} {...map} bands={bands} />);
}
