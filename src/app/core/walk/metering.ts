import { messageOf } from '../../../base/errors.ts';
import { readingAt } from '../exposure/use-reading.ts';
import { useDocument } from '../state/document.ts';
import { useWalk, useWalker, type TrailPoint } from './state.ts';

const TICK_MS = 200;

/** Starts the monitor afresh. It reads at every step, so that no beam is crossed unseen. Gives a way to stop it. */
export function startMetering(): () => void {
  let pending: Pick<TrailPoint, 'at' | 'seconds'>[] = [];
  let [seconds, lastMs] = [0, performance.now()];
  let isStopped = false;

  const clock = (): number => {
    const now = performance.now();
    seconds += (useWalk.getState().pace * (now - lastMs)) / 1000;
    lastMs = now;
    return seconds;
  };
  const note = (): void => void pending.push({ at: useWalker.getState().at, seconds: clock() });
  const tick = async (): Promise<void> => {
    if (isStopped) return;
    const [places, now] = [pending, clock()];
    const { site, emitters } = useDocument.getState();
    pending = [];
    try {
      const readings = await Promise.all(
        places.map(({ at }) => readingAt(site, emitters, { at, body: true })),
      );
      if (isStopped) return;
      const prints = places.map((place, i) => ({ ...place, percent: readings[i].governingPercent }));
      const trail = [...useWalk.getState().trail, ...prints];
      useWalk.setState({
        seconds: now,
        ...(prints.length > 0 && { trail, reading: readings.at(-1), error: undefined }),
      });
    } catch (error) {
      pending.unshift(...places);
      if (!isStopped) useWalk.setState({ reading: undefined, error: messageOf(error) });
    }
    setTimeout(tick, TICK_MS);
  };

  useWalk.setState({ seconds: 0, trail: [], reading: undefined, heldOffBy: undefined, error: undefined });
  const subscriptions = [
    useWalker.subscribe(({ at }, last) => at !== last.at && note()),
    useDocument.subscribe(({ emitters }, last) => emitters !== last.emitters && note()),
  ];
  note();
  void tick();
  return () => {
    isStopped = true;
    subscriptions.forEach((unsubscribe) => unsubscribe());
  };
}
