import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Problem } from '../../../inventory/choices.ts';
import { leaveOut, readColumnsAs } from './session.ts';

const MOST_LISTED = 30;

function Findings({
  label,
  title,
  lines,
}: {
  label: string;
  title: string;
  lines: [string, ReactNode?][];
}): ReactNode {
  if (lines.length === 0) return null;
  return (
    <section className={`import-findings import-${label.toLowerCase()}`}>
      <h3>{title}</h3>
      <ul aria-label={label}>
        {lines.slice(0, MOST_LISTED).map(([text, remedy]) => (
          <li key={text}>
            {text}
            {remedy}
          </li>
        ))}
        {lines.length > MOST_LISTED && <li>and {lines.length - MOST_LISTED} more</li>}
      </ul>
    </section>
  );
}

function Remedy({ cause, field, reading, column }: Problem): ReactNode {
  if (cause === 'unit') return ' Choose the unit under its header.';
  if (field === 'patternFile') return ' Add it with the button above.';
  if (cause === 'missing') return ' Choose its column, or supply it below.';
  return (
    <>
      {reading && (
        <Button size="compact-xs" variant="default" onClick={() => readColumnsAs(reading.columns)}>
          {reading.purpose[0].toUpperCase() + reading.purpose.slice(1)}
        </Button>
      )}
      {column !== undefined && (
        <Button size="compact-xs" variant="default" onClick={() => leaveOut(column)}>
          Leave it out
        </Button>
      )}
    </>
  );
}

/** What stops the import, each with the way to settle it. */
export const Problems = ({ problems }: { problems: Problem[] }): ReactNode => (
  <Findings
    label="Problems"
    title="To settle before importing"
    lines={problems.map((problem) => [
      problem.message.replace(/(?<![?.!])$/, '.'),
      <Remedy key="remedy" {...problem} />,
    ])}
  />
);

export const Notes = ({ notes }: { notes: string[] }): ReactNode => (
  <Findings label="Notes" title="Assumed, matched or left out" lines={notes.map((note) => [note])} />
);
