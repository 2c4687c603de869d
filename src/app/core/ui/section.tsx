import type { ReactNode } from 'react';

interface Props {
  title: string;
  /** At the right of the title. */
  aside?: ReactNode;
  children?: ReactNode;
}

/** A titled block of a side panel. */
export function Section({ title, aside, children }: Props): ReactNode {
  return (
    <section className="section" aria-label={title}>
      <header>
        <h2>{title}</h2>
        {aside}
      </header>
      {children}
    </section>
  );
}
