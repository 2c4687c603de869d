import { useMemo, useState } from 'react';
import type { Assessment } from '../../../analysis/assessment.ts';
import type { Site } from '../../../site/site.ts';
import { useDocument } from '../../core/state/document.ts';
import { useComputed } from '../../core/state/use-computed.ts';
import { analyst } from './analyst.ts';

export interface Answer<T> {
  value?: T;
  error?: string;
  /** The value, if there is one, is for the site or the question as it was before. */
  isStale: boolean;
}

/** Asks again whenever the site or the memoised question changes, but waits for a drag to end. */
export function useAnswer<T>(question: ((site: Site) => Promise<T>) | undefined): Answer<T> {
  const site = useDocument((state) => state.site);
  const isGesturing = useDocument((state) => state.isGesturing);
  const [settled, setSettled] = useState(site);
  if (!isGesturing && settled !== site) setSettled(site);
  const { value, error, isWorking } = useComputed(
    useMemo(() => question && (() => question(settled)), [question, settled]),
  );
  return { value, error, isStale: isWorking || settled !== site };
}

/** The panel and the scene both show it, and a change of page asks again. */
let last: { site: Site; assessment: Promise<Assessment> } | undefined;

function assessOnce(site: Site): Promise<Assessment> {
  if (last?.site === site) return last.assessment;
  const assessment = analyst.ask((questions) => questions.assess(site));
  last = { site, assessment };
  assessment.catch(() => last?.assessment === assessment && (last = undefined));
  return assessment;
}

export const useAssessment = (): Answer<Assessment> => useAnswer(assessOnce);

/** In minutes, if any area has a stay time. */
export const stayPeriodOf = ({ areas }: Assessment): number | undefined =>
  areas.find(({ map }) => map?.stay)?.map?.stay?.periodMinutes;
