import { UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  choices: { id: string; title: string; about: string }[];
  onChoose(id: string): void;
}

export function ChoiceList({ choices, onChoose }: Props): ReactNode {
  return (
    <div className="choices">
      {choices.map(({ id, title, about }) => (
        <UnstyledButton key={id} onClick={() => onChoose(id)}>
          <b>{title}</b>
          <span className="note">{about}</span>
        </UnstyledButton>
      ))}
    </div>
  );
}
