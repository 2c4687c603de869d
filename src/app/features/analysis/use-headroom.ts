import { useCallback } from 'react';
import type { Headroom } from '../../../analysis/headroom/headroom.ts';
import { useAnswer, type Answer, type Question } from '../../core/state/use-answer.ts';
import { run } from './run.ts';

/** For antennas that are turned up or down together. */
export function useHeadroom(antennaIds: readonly string[]): Answer<Headroom> {
  const key = JSON.stringify(antennaIds);
  const question = useCallback<Question<Headroom>>(
    (site, { channel }) => run('headroom', [site, JSON.parse(key)], { channel, isBrief: true }),
    [key],
  );
  return useAnswer('headroom', question);
}
