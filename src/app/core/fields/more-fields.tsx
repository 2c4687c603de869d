import type { ReactNode } from 'react';

/** Fields that are seldom needed, folded away inside a `.fields` grid. */
export const MoreFields = ({ title, children }: { title: string; children: ReactNode }): ReactNode => (
  <details className="more whole">
    <summary>{title}</summary>
    <div className="fields">{children}</div>
  </details>
);
