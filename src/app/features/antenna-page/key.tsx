import type { ReactNode } from 'react';

/** A sample of a plotted line, for a legend. */
export function Key({ line }: { line: string }): ReactNode {
  return (
    <svg className="plot-key" width="26" height="8" aria-hidden>
      <path className={`plot-line ${line}`} d="M0,4H26" />
    </svg>
  );
}
