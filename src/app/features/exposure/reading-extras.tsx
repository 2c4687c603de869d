import { Button } from '@mantine/core';
import { useCallback, type ReactNode } from 'react';
import { levelLine } from '../../../analysis/wording.ts';
import { EXTRA_COLOUR, WITHIN_COLOUR } from '../../core/exposure/levels.ts';
import { useExtraCriteria } from '../../core/exposure/shown.ts';
import type { Probe } from '../../core/exposure/use-reading.ts';
import { useDocument } from '../../core/state/document.ts';
import { useComputed } from '../../core/state/use-computed.ts';
import { setView } from '../../core/state/view.ts';
import { behindWallAt } from './behind-wall.ts';
import { run } from './run.ts';

/** Against the limits beside the standard's. */
function ExtraLevels({ probe }: { probe: Probe }): ReactNode {
  const site = useDocument((state) => state.site);
  const { value: levels = [], isWorking } = useComputed(
    useCallback(() => run('extraLevelsAt', [site, probe], { isBrief: true }), [site, probe]),
  );
  return (
    <div className="reading" aria-busy={isWorking}>
      {levels.map((level) => (
        <p
          key={level.criterion}
          className="verdict"
          style={{ borderColor: level.percent > 100 ? EXTRA_COLOUR : WITHIN_COLOUR }}
        >
          {levelLine(level)}
          <span className="note"> (by its own method, if it holds here)</span>
        </p>
      ))}
    </div>
  );
}

/** A click on a facade reads a point on the wall. Its paint is for a person behind it. */
function StandInside({ probe }: { probe: Probe }): ReactNode {
  const site = useDocument((state) => state.site);
  const inside = probe.body ? undefined : behindWallAt(site, probe.at);
  return (
    inside && (
      <Button variant="default" onClick={() => setView({ probe: { at: inside.feet, body: true } })}>
        Stand behind this wall of {inside.id}
      </Button>
    )
  );
}

export default function ReadingExtras({ probe }: { probe: Probe }): ReactNode {
  const hasExtras = useExtraCriteria().length > 0;
  return (
    <>
      {hasExtras && <ExtraLevels probe={probe} />}
      <StandInside probe={probe} />
    </>
  );
}
