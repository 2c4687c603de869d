import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../../base/errors.ts';
import { useDocument } from './document.ts';

export interface Computed<T> {
  /** The last result for this site, which is out of date while `isWorking`. */
  value?: T;
  error?: string;
  isWorking: boolean;
}

type Work<T> = (() => Promise<T>) | undefined;

interface Outcome<T> extends Pick<Computed<T>, 'value' | 'error'> {
  work: Work<T>;
  opened: number;
}

/**
 * Runs `work` whenever it changes, so memoise it. One run is under way at a time, and the newest goes next,
 * which lets results follow a drag without queueing up behind it.
 */
export function useComputed<T>(work: Work<T>): Computed<T> {
  const opened = useDocument((state) => state.opened);
  const [outcome, setOutcome] = useState<Outcome<T>>();
  const isRunning = useRef(false);
  const isCurrent = outcome?.work === work && outcome?.opened === opened;

  useEffect(() => {
    if (!work || isCurrent || isRunning.current) return;
    isRunning.current = true;
    const finish = (result: Pick<Computed<T>, 'value' | 'error'>): void => {
      isRunning.current = false;
      setOutcome({ ...result, work, opened });
    };
    Promise.resolve()
      .then(work)
      .then(
        (value) => finish({ value }),
        (error) => finish({ error: messageOf(error) }),
      );
  }, [work, opened, isCurrent, outcome]);

  if (!work) return { isWorking: false };
  return {
    value: outcome?.opened === opened ? outcome.value : undefined,
    error: isCurrent ? outcome?.error : undefined,
    isWorking: !isCurrent,
  };
}
