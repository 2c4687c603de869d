import { Button, NativeSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { boxAround, type Vec3 } from '../../../geometry/vectors.ts';
import { clearanceOf } from '../../../scene/people.ts';
import { sceneOf } from '../../../scene/scene.ts';
import { formatLength } from '../../../units/format.ts';
import { bearingDeg } from '../../core/edit/plane.ts';
import { Shares } from '../../core/exposure/gauges.tsx';
import { useDocument } from '../../core/state/document.ts';
import { centreOf, standingPlaceOf } from '../../core/state/landmarks.ts';
import { select } from '../../core/state/selection.ts';
import { setView, useView } from '../../core/state/view.ts';
import { Section } from '../../core/ui/section.tsx';
import { LIMIT_CHOICES } from '../../core/ui/words.ts';
import { RevealButton } from '../../core/walk/reveal-button.tsx';
import { startWalk, stopWalk } from '../../core/walk/session.ts';
import { useWalk } from '../../core/walk/state.ts';

const PACES = [1, 10, 60].map((pace) => ({
  value: String(pace),
  label: pace === 1 ? 'Real time' : `${pace}× faster`,
}));

/** From where the person stands, facing the antennas, with the monitor set to the limit that holds there. */
export function walkTheRoof(): void {
  const { site, opened } = useDocument.getState();
  const [x, y, z] = useView.getState().probe?.at ?? standingPlaceOf(site);
  const feet: Vec3 = [x, y, sceneOf(site).floorUnder([x, y, z + 0.01])];
  const at = sceneOf(site).isBlocked(feet) ? standingPlaceOf(site) : feet;
  const middle = centreOf(boxAround(site.antennas.map(({ position }) => position)));
  const areas = sceneOf(site).areasAt(at);
  const isControlled = areas.length > 0 && areas.every(({ access }) => access === 'occupational');
  select([]);
  setView({ mode: 'walk' });
  startWalk({
    at,
    headingDeg: bearingDeg(at, middle),
    tier: isControlled ? 'occupational' : 'public',
  });
  const unsubscribe = useDocument.subscribe((state) => {
    if (state.opened === opened) return;
    if (useView.getState().mode === 'walk') setView({ mode: undefined });
    unsubscribe();
  });
}

function finish(): void {
  stopWalk();
  setView({ mode: undefined });
}

export default function WalkPanel(): ReactNode {
  const tier = useWalk((walk) => walk.tier);
  const pace = useWalk((walk) => walk.pace);
  const reading = useWalk((walk) => walk.reading);
  const clearanceM = useDocument(({ site }) => clearanceOf(site));
  const units = useView((view) => view.units);
  return (
    <>
      <Section title="Walk the roof" aside={<Button onClick={finish}>Finish</Button>}>
        <p className="note">
          Walk with the arrow keys, W A S D or the pad, or tap a place to go there. The walker keeps{' '}
          {formatLength(clearanceM, units)} from every antenna: touching one, or working on it, needs it
          switched off.
        </p>
        <RevealButton />
        <SimpleGrid cols={2} spacing="xs">
          <NativeSelect
            label="Monitor set to"
            data={LIMIT_CHOICES}
            value={tier}
            onChange={({ currentTarget: { value } }) =>
              useWalk.setState({ tier: value === 'public' ? value : 'occupational' })
            }
          />
          <NativeSelect
            label="Clock"
            data={PACES}
            value={String(pace)}
            onChange={({ currentTarget: { value } }) => useWalk.setState({ pace: Number(value) })}
          />
        </SimpleGrid>
      </Section>
      {reading && (
        <Section title="By antenna">
          <Shares reading={reading} tier={tier} />
          <p className="note">
            The mean over the body, {formatLength(reading.x, units)} east and {formatLength(reading.y, units)}{' '}
            north. The average takes the time before the walk as free of exposure.
          </p>
        </Section>
      )}
    </>
  );
}
