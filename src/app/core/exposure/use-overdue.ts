import { useEffect, useState } from 'react';
import type { Computed } from '../state/use-computed.ts';

/** Chosen: long enough that a result which follows a drag does not flicker. */
const GRACE_MS = 300;

/** Whether the value on show has been out of date for long enough to be marked so. */
export function useOverdue({ value, isWorking }: Computed<unknown>): boolean {
  const [overdue, setOverdue] = useState<unknown>();
  useEffect(() => {
    const timer = isWorking ? setTimeout(() => setOverdue(value), GRACE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [value, isWorking]);
  return isWorking && overdue === value;
}
