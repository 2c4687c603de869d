import { UnstyledButton } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { IconCheck, IconCircleCheckFilled, IconHandFinger, IconX } from '@tabler/icons-react';
import { useEffect, useRef, useState, type ReactNode, Fragment } from 'react';
import { BelowScene } from '../../core/shell/below-scene.tsx';
import { useView } from '../../core/state/view.ts';
import { RevealButton } from '../../core/walk/reveal-button.tsx';
import { LessonControl } from './lesson-control.tsx';
import { PLACEHOLDER, type Lesson } from './lesson.ts';
import { FORMATS } from './measure.ts';
import type { Question, Step, Task } from './schema.ts';
import { useValues } from './use-values.ts';

type Fill = (text: string) => ReactNode;

const isMet = ({ until }: Task, amounts: Map<string, number>): boolean =>
  until.every(
    ({ value, atLeast, atMost }) => amounts.get(value)! >= atLeast && amounts.get(value)! <= atMost,
  );

function Quiz({ question, fill }: { question: Question; fill: Fill }): ReactNode {
  const [chosen, setChosen] = useState<number>();
  const feedback = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    if (chosen !== undefined) feedback.current?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);
  const answer = chosen === undefined ? undefined : question.choices[chosen];
  return (
    <fieldset className="quiz">
      <legend>{fill(question.text)}</legend>
      <div className="answers">
        {question.choices.map(({ text, correct }, index) => (
          <UnstyledButton key={index} aria-pressed={index === chosen} onClick={() => setChosen(index)}>
            <span>{fill(text)}</span>
            {index === chosen && (correct ? <IconCheck size="1.2em" /> : <IconX size="1.2em" />)}
          </UnstyledButton>
        ))}
      </div>
      <p aria-live="polite" ref={feedback}>
        {answer && <b>{answer.correct ? 'Right. ' : 'Not quite. '}</b>}
        {answer && fill(answer.why)}
      </p>
    </fieldset>
  );
}

export function StepView({ lesson, step }: { lesson: Lesson; step: Step }): ReactNode {
  const units = useView((view) => view.units);
  const { value: amounts, error, isWorking } = useValues(lesson, step);
  const shown = (name: string): string =>
    amounts ? FORMATS[lesson.values.get(name)!.measure](amounts.get(name)!, units) : '…';
  const fill: Fill = (text) =>
    text.split(PLACEHOLDER).map((part, i) => (i % 2 === 0 ? part : <b key={i}>{shown(part)}</b>));
  // Large type leaves the panel no room for the question, so on a wide screen it goes under the scene.
  const isWide = useMediaQuery('(min-width: 761px)', true);
  const isBelow = useView((view) => view.isPresenting) && isWide;
  const Holder = isBelow ? BelowScene : Fragment;
  const isDone = step.try && amounts && isMet(step.try, amounts);

  return (
    <article className="step" aria-busy={isWorking}>
      <h3>{fill(step.title)}</h3>
      {step.text.split('\n').map((paragraph, index) => (
        <p key={index}>{fill(paragraph)}</p>
      ))}
      {error && <p role="alert">The figures could not be computed: {error}</p>}
      {(step.try || step.controls.length > 0) && (
        <div className="task">
          {step.try && (
            <p aria-live="polite">
              {isDone ? <IconCircleCheckFilled size="1.3em" /> : <IconHandFinger size="1.3em" stroke={1.6} />}
              <span>
                <b>{isDone ? 'Done. ' : 'Try it. '}</b>
                {fill(isDone ? step.try.done : step.try.text)}
              </span>
            </p>
          )}
          {step.controls.map((control, index) => (
            <LessonControl key={index} control={control} />
          ))}
        </div>
      )}
      {step.show.length > 0 && (
        <div className="readouts">
          {step.show.map((name) => (
            <label key={name}>
              <span className="note">{lesson.values.get(name)?.label ?? name}</span>
              <output aria-live="off">{shown(name)}</output>
            </label>
          ))}
        </div>
      )}
      {step.walk && !step.zones && <RevealButton />}
      {step.question && (
        <Holder>
          <Quiz question={step.question} fill={fill} />
        </Holder>
      )}
    </article>
  );
}
