import './lessons.css';
import { Button, Progress } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useDocument } from '../../core/state/document.ts';
import { IconButton } from '../../core/ui/icon-button.tsx';
import { attempt } from '../../core/ui/notify.ts';
import { LESSONS } from './catalogue.ts';
import { goToStep, leave, playFrom, useLesson } from './session.ts';
import { StepView } from './step-view.tsx';

export default function LessonPanel(): ReactNode {
  const { lesson, address, index } = useLesson();
  const opened = useDocument((state) => state.opened);
  const isLast = index + 1 === lesson?.steps.length;
  // The keys that a presenter's remote sends.
  useHotkeys(
    [
      ['PageDown', () => isLast || goToStep(index + 1)],
      ['PageUp', () => index === 0 || goToStep(index - 1)],
    ],
    [],
  );
  if (!lesson) return null;

  const following = LESSONS.find((_, i) => i > 0 && LESSONS[i - 1].id === address);
  const onward = !isLast
    ? { label: 'Next', go: () => goToStep(index + 1) }
    : following
      ? { label: 'Next lesson', go: () => playFrom(following.id) }
      : { label: 'Finish', go: leave };
  return (
    <section className="lesson" aria-label="Lesson">
      <header>
        <h2>{lesson.title}</h2>
        <span className="note" aria-live="polite">
          Step {index + 1} of {lesson.steps.length}
        </span>
        <IconButton label="Leave the lesson" icon={IconX} onClick={leave} />
      </header>
      <Progress
        value={(100 * (index + 1)) / lesson.steps.length}
        size={2}
        radius={0}
        aria-label="Progress through the lesson"
      />
      <StepView key={`${opened} ${index}`} lesson={lesson} step={lesson.steps[index]} />
      <footer>
        <Button size="sm" variant="default" disabled={index === 0} onClick={() => goToStep(index - 1)}>
          Back
        </Button>
        <Button size="sm" onClick={() => attempt('Could not open the lesson', onward.go)}>
          {onward.label}
        </Button>
      </footer>
    </section>
  );
}
