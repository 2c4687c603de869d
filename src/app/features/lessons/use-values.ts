import { useCallback, useMemo } from 'react';
import { perTier } from '../../../rules/standard.ts';
import { useProbe } from '../../core/exposure/use-reading.ts';
import { useDocument } from '../../core/state/document.ts';
import { engine } from '../../core/state/engine.ts';
import { useComputed, type Computed } from '../../core/state/use-computed.ts';
import { figuresOf, useWalk } from '../../core/walk/state.ts';
import { valueNamesIn, type Lesson } from './lesson.ts';
import { measure, type Situation } from './measure.ts';
import type { Step } from './schema.ts';

function useSituation({ walk }: Step): Situation {
  const site = useDocument((state) => state.site);
  const here = useProbe();
  const walked = useWalk((state) => walk && state);
  return useMemo(() => {
    const standing = { site, here, probe: engine.probe.bind(engine) };
    const last = walked?.trail.at(-1);
    if (!walked || !last) return standing;
    const figures = perTier((tier) => figuresOf(walked, site, tier));
    return {
      ...standing,
      here: { at: last.at, body: true },
      walk: {
        highest: perTier((tier) => figures[tier].highest),
        average: perTier((tier) => figures[tier].average),
      },
    };
  }, [site, here, walked]);
}

/** The values that a step uses, by name, all taken at one moment. */
export function useValues({ values }: Lesson, step: Step): Computed<Map<string, number>> {
  const situation = useSituation(step);
  return useComputed(
    useCallback(async () => {
      const names = valueNamesIn(step);
      const amounts = await Promise.all(names.map((name) => measure(values.get(name)!, situation)));
      return new Map(names.map((name, i) => [name, amounts[i]]));
    }, [values, step, situation]),
  );
}
