import { create } from 'zustand';
import { clamp } from '../../../geometry/vectors.ts';
import { setParameter } from '../../core/shell/address.ts';
import { closeDialog } from '../../core/shell/dialog.tsx';
import { openFirstSite } from '../../core/shell/first-site.ts';
import { aimCamera, fitCamera } from '../../core/state/camera.ts';
import { edit, openSite, setSiteAside, useDocument } from '../../core/state/document.ts';
import { setTool } from '../../core/state/pointer.ts';
import { select } from '../../core/state/selection.ts';
import { ALL_ZONES, NO_ZONES, setView, useView } from '../../core/state/view.ts';
import { startWalk, stopWalk } from '../../core/walk/session.ts';
import { lessonDataAt } from './catalogue.ts';
import { lessonFrom, siteOfStep, type Lesson } from './lesson.ts';

interface Session {
  lesson?: Lesson;
  /** What follows `?lesson=` in its link. A lesson opened from a file has none. */
  address?: string;
  index: number;
}

export const useLesson = create<Session>(() => ({ index: 0 }));

/** What was there before the first lesson. */
let before: { bringBackSite(): void; bringBackView(): void } | undefined;

export function goToStep(wanted: number): void {
  const { lesson, address } = useLesson.getState();
  if (!lesson) return;
  const index = clamp(wanted, 0, lesson.steps.length - 1);
  const step = lesson.steps[index];
  const { camera, feet, point, walk } = step;
  const at = feet ?? point;
  stopWalk();
  select([]);
  edit((draft) =>
    Object.assign(draft, { model: undefined, reflection: undefined }, siteOfStep(lesson, step)),
  );
  setView({
    camera: step.view,
    zones: step.zones ? ALL_ZONES : NO_ZONES,
    showsHeatMap: step.heatMap,
    showsLabels: step.names,
    hidesReading: !step.reading,
    slice: step.slice,
    probe: at && { at, body: feet !== undefined },
  });
  if (walk && feet) startWalk({ ...walk, at: feet, isRevealed: step.zones });
  if (camera && (!walk || walk.viewpoint === 'above'))
    aimCamera({ ...camera, spanM: camera.span }, index > 0);
  else if (!walk) fitCamera();
  useLesson.setState({ index });
  setParameter('lesson', address);
  setParameter('step', address && index > 0 ? String(index + 1) : undefined);
}

/** The user's site is set aside, with its history, until the lesson is left. */
export function play(data: unknown, name: string, address?: string, index = 0): void {
  const lesson = lessonFrom(data, name);
  stopWalk();
  const { camera, zones, showsHeatMap, showsLabels } = useView.getState();
  before ??= {
    bringBackSite: useDocument.getState().source === 'none' ? openFirstSite : setSiteAside(),
    bringBackView: () =>
      setView({ camera, zones, showsHeatMap, showsLabels, hidesReading: false, mode: undefined }),
  };
  closeDialog();
  setTool(undefined);
  openSite(lesson.site, 'lesson');
  setView({ mode: 'lesson' });
  useLesson.setState({ lesson, address });
  goToStep(index);
}

export async function playFrom(address: string, index = 0): Promise<void> {
  play(await lessonDataAt(address), address, address, index);
}

function end(): void {
  stopWalk();
  before?.bringBackView();
  before = undefined;
  useLesson.setState({ lesson: undefined });
  for (const name of ['lesson', 'step', 'present']) setParameter(name, undefined);
}

export function leave(): void {
  const bringBackSite = before?.bringBackSite;
  end();
  bringBackSite?.();
}

// A site that is dropped on a lesson takes its place.
useDocument.subscribe(({ source }) => {
  if (before && source !== 'lesson') end();
});
