import './surroundings.css';
import type { ReactNode } from 'react';
import { useDocument } from '../../core/state/document.ts';

/** Open data's licences ask for their credit wherever the data shows. */
export default function Credit(): ReactNode {
  const attribution = useDocument(({ site }) => site.surroundings?.attribution);
  return attribution && <p className="data-credit">Buildings: {attribution}</p>;
}
