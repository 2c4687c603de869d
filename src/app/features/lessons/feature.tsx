import { IconSchool } from '@tabler/icons-react';
import { lazy } from 'react';
import { showDialog } from '../../core/shell/dialog.tsx';
import type { Feature } from '../../core/shell/features.ts';
import { setView } from '../../core/state/view.ts';
import { HeaderButton } from '../../core/ui/header-button.tsx';

const LessonList = lazy(() => import('./lesson-list.tsx'));
const LessonPanel = lazy(() => import('./lesson-panel.tsx'));

const showLessons = (): void => showDialog({ title: 'Lessons', size: 700, content: <LessonList /> });

/** `?lesson=beams&step=2&present` */
async function openLinkedLesson(): Promise<boolean> {
  const parameters = new URLSearchParams(location.search);
  const address = parameters.get('lesson');
  if (address === null) return false;
  const { playFrom } = await import('./session.ts');
  await playFrom(address, (Number.parseInt(parameters.get('step') ?? '') || 1) - 1);
  if (parameters.has('present')) setView({ isPresenting: true });
  return true;
}

async function onJson(data: unknown, { name }: File): Promise<boolean> {
  if (!(data instanceof Object && 'steps' in data)) return false;
  (await import('./session.ts')).play(data, name);
  return true;
}

export default {
  order: 80,
  modes: [{ id: 'lesson', Content: LessonPanel }],
  PresenterToolbar: () => <HeaderButton label="Lessons" icon={IconSchool} onClick={showLessons} />,
  onJson,
  firstSite: [{ order: 10, open: openLinkedLesson }],
} satisfies Feature;
