import { Button, Loader, Progress, UnstyledButton } from '@mantine/core';
import { IconFocus2 } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { formatSpot } from '../../../analysis/wording.ts';
import type { Vec3 } from '../../../geometry/vectors.ts';
import type { PlaceName } from '../../../places/place.ts';
import type { Answer } from '../../core/state/use-answer.ts';
import { useView } from '../../core/state/view.ts';
import { goTo } from './go-to.ts';
import { SEVERITY_COLOURS, type Severity } from './severity.ts';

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

/** A finding in words, edged and tinted by how bad it is. */
export function Finding({ severity, children }: { severity: Severity; children: ReactNode }): ReactNode {
  const colour = SEVERITY_COLOURS[severity];
  return (
    <p
      className="verdict finding"
      data-severity={severity}
      style={{ borderColor: colour, background: `color-mix(in srgb, ${colour} 10%, transparent)` }}
    >
      {children}
    </p>
  );
}

export function GoTo({ at, place, children }: { at: Vec3; place: PlaceName; children: string }): ReactNode {
  const units = useView((view) => view.units);
  return (
    <Button variant="default" leftSection={<IconFocus2 size={14} />} onClick={() => goTo(at, place)}>
      {children}: {formatSpot(at, units)}
    </Button>
  );
}

/** The first few of a list, and the button that shows the rest. */
export function useFirstFew<Item>(items: Item[], count: number, noun: string): [Item[], ReactNode] {
  const [showsAll, setShowsAll] = useState(false);
  // The button takes as much room as one more item.
  if (items.length <= count + 1) return [items, null];
  const button = (
    <UnstyledButton className="note" td="underline" fz="xs" onClick={() => setShowsAll(!showsAll)}>
      {showsAll ? 'Show fewer' : `Show all ${items.length} ${noun}`}
    </UnstyledButton>
  );
  return [showsAll ? items : items.slice(0, count), button];
}

/** A section that shows only its title until it is asked for. */
export const Folded = ({
  title,
  isOpen,
  children,
}: {
  title: string;
  isOpen?: boolean;
  children: ReactNode;
}): ReactNode => (
  <details className="folded" open={isOpen}>
    <summary>{title}</summary>
    {children}
  </details>
);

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
      <Folded title={`Assumptions and warnings (${warnings.length})`}>
        <ul className="warnings note">
          {[...new Set(warnings)].map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
      </Folded>
    )
  );
}
