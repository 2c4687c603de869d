import { Loader, NativeSelect, Progress } from '@mantine/core';
import type { ReactNode } from 'react';
import { standardOf } from '../../../rules/catalogue.ts';
import type { Tier } from '../../../rules/standard.ts';
import { signOf } from '../../../rules/zones.ts';
import { WITHIN_COLOUR } from '../../core/exposure/levels.ts';
import { useDocument } from '../../core/state/document.ts';
import type { Answer } from '../../core/state/use-answer.ts';

interface AnsweredProps<T> {
  answer: Answer<T>;
  children(value: T): ReactNode;
}

/** An answer that is out of date stays in place, so that the panel does not jump, but is marked and out of reach. */
export function Answered<T>({ answer, children }: AnsweredProps<T>): ReactNode {
  const { value, error, isStale, progress } = answer;
  return (
    <div className="answer" aria-busy={isStale}>
      {isStale && (
        <output className="answer-status card">
          <Loader size={12} aria-hidden />
          {value ? 'Out of date. Working it out again…' : 'Working it out…'}
          {progress !== undefined && <Progress aria-label="Progress" value={100 * progress} flex={1} />}
        </output>
      )}
      {error !== undefined && (
        <p className="section" role="alert">
          No answer: {error}.
        </p>
      )}
      <div inert={isStale}>{value && children(value)}</div>
    </div>
  );
}

/** A finding in words, edged with the colour of the limit that is exceeded, if any. */
export function Finding({ over, children }: { over?: Tier; children: ReactNode }): ReactNode {
  const standard = standardOf(useDocument((state) => state.site.standard));
  return (
    <p
      className="verdict finding"
      style={{ borderColor: over ? signOf(standard, over).colour : WITHIN_COLOUR }}
    >
      {children}
    </p>
  );
}

interface IdSelectProps {
  label: string;
  items: readonly { id: string; proposed?: boolean }[];
  value: string;
  onChange(id: string): void;
}

export function IdSelect({ label, items, value, onChange }: IdSelectProps): ReactNode {
  const data = items.map(({ id, proposed }) => ({ value: id, label: proposed ? `${id} (proposed)` : id }));
  return (
    <NativeSelect
      size="xs"
      label={label}
      data={data}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}

/** Rows of a name and its figures. */
export function Figures({
  label,
  head,
  rows,
}: {
  label: string;
  head?: string[];
  rows: ReactNode[][];
}): ReactNode {
  return (
    <table className="figures" aria-label={label}>
      {head && (
        <thead>
          <tr>
            {head.map((cell, i) =>
              cell ? (
                <th key={i} scope="col">
                  {cell}
                </th>
              ) : (
                <td key={i} aria-hidden />
              ),
            )}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map(([name, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{name}</th>
            {cells.map((cell, i) => (
              <td key={i}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Warnings({ warnings }: { warnings: string[] }): ReactNode {
  return (
    warnings.length > 0 && (
      <details className="note">
        <summary>Assumptions and warnings ({warnings.length})</summary>
        <ul className="warnings">
          {warnings.map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
      </details>
    )
  );
}
