import { Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { takeFiles } from '../../core/shell/take-files.ts';
import { ChoiceList } from '../../core/ui/choice-list.tsx';
import { pickFiles } from '../../core/ui/files.ts';
import { attempt } from '../../core/ui/notify.ts';
import { LESSONS } from './catalogue.ts';
import { playFrom } from './session.ts';

const NUMBERED = LESSONS.map((lesson, index) => ({ ...lesson, title: `${index + 1}. ${lesson.title}` }));

export default function LessonList(): ReactNode {
  return (
    <Stack gap="sm">
      <ChoiceList
        choices={NUMBERED}
        onChoose={(id) => attempt('Could not open the lesson', () => playFrom(id))}
      />
      <Group justify="space-between" gap="xs">
        <p className="note">Your site comes back when you leave. A lesson's address is its link.</p>
        <Button
          variant="default"
          onClick={() => pickFiles({ accept: '.json', multiple: false }).then(takeFiles)}
        >
          Open your own lesson…
        </Button>
      </Group>
    </Stack>
  );
}
