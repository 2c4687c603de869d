import { useEffect } from 'react';
import { create } from 'zustand';
import type { RequestOptions } from '../../../../workers/engine.ts';
import { messageOf } from '../../../base/errors.ts';
import type { Site } from '../../../site/site.ts';
import { useDocument } from './document.ts';
import { engine } from './engine.ts';

export interface Answer<T> {
  value?: T;
  error?: string;
  /** The value, if there is one, is for the site or the question as it was before. */
  isStale: boolean;
  /** From 0 to 1, while the engine reports it. */
  progress?: number;
}

/** It hands `request` to the engine, so that a newer question can cancel it. */
export type Question<T> = (site: Site, request: Required<RequestOptions>) => Promise<T>;

/** The latest question on a channel. Until it is answered, `value` is the answer before it. */
interface Asked extends Omit<Answer<unknown>, 'isStale'> {
  site: Site;
  question: Question<unknown>;
  status: 'working' | 'answered' | 'cancelled';
}

/** Chosen: the bar moves in steps of this, so that the panel is not drawn again for each small job. */
const PROGRESS_STEP = 0.05;

const useAsked = create<Partial<Record<string, Asked>>>(() => ({}));
const watchers = new Map<string, number>();

function ask(channel: string, question: Question<unknown>, site: Site): void {
  const last = useAsked.getState()[channel];
  if (last?.site === site && last.question === question && last.status !== 'cancelled') return;
  let asked: Asked = { site, question, status: 'working', value: last?.value };
  useAsked.setState({ [channel]: asked });
  const update = (change: Partial<Asked>): void => {
    if (useAsked.getState()[channel] === asked)
      useAsked.setState({ [channel]: (asked = { ...asked, ...change }) });
  };
  const onProgress = (progress: number): void => {
    if (progress >= (asked.progress ?? 0) + PROGRESS_STEP) update({ progress });
  };
  question(site, { channel, onProgress }).then(
    (value) => update({ status: 'answered', value, progress: undefined }),
    (error) => update({ status: 'answered', value: undefined, error: messageOf(error), progress: undefined }),
  );
}

function cancel(channel: string): void {
  const asked = useAsked.getState()[channel];
  if (asked?.status !== 'working') return;
  useAsked.setState({ [channel]: { ...asked, status: 'cancelled', progress: undefined } });
  engine.cancel(channel);
}

/** Gives the function that ends the watch. A question that no one waits for any longer is cancelled. */
function watch(channel: string): () => void {
  const add = (step: number): unknown => watchers.set(channel, (watchers.get(channel) ?? 0) + step);
  add(1);
  return () => {
    add(-1);
    setTimeout(() => watchers.get(channel) === 0 && cancel(channel));
  };
}

/**
 * Asks again whenever the site or the memoised question changes, but waits for a drag to end. Components that name the
 * same channel share one answer, which is kept until another site is opened.
 */
export function useAnswer<T>(channel: string, question: Question<T>): Answer<T> {
  const site = useDocument((state) => state.site);
  const opened = useDocument((state) => state.opened);
  const isGesturing = useDocument((state) => state.isGesturing);
  const asked = useAsked((channels) => channels[channel]);
  useEffect(() => watch(channel), [channel]);
  useEffect(() => {
    if (!isGesturing) ask(channel, question, site);
    else if (useAsked.getState()[channel]?.site !== site) cancel(channel);
  }, [channel, question, site, opened, isGesturing]);

  const isCurrent = asked?.status === 'answered' && asked.site === site && asked.question === question;
  return {
    value: asked?.value as T | undefined,
    error: isCurrent ? asked.error : undefined,
    isStale: !isCurrent,
    progress: asked?.progress,
  };
}

useDocument.subscribe(({ opened }, last) => {
  if (opened === last.opened) return;
  Object.keys(useAsked.getState()).forEach(cancel);
  useAsked.setState({}, true);
});
