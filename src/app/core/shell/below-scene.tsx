import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';

/** Shows its children in a strip under the scene, which makes room for them. */
export function BelowScene({ children }: { children: ReactNode }): ReactNode {
  const stage = document.querySelector('main.stage');
  return stage ? createPortal(children, stage) : children;
}
