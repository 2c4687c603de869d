import { lazy, type ReactNode } from 'react';
import type { Antenna } from '../../../site/site.ts';
import type { Feature } from '../../core/shell/features.ts';
import { useDocument } from '../../core/state/document.ts';
import type { Item } from '../../core/state/items.ts';

const AntennaRules = lazy(() => import('./antenna-rules.tsx'));
const SensitiveUse = lazy(() => import('./sensitive-use.tsx'));

function AntennaSection({ antenna }: { antenna: Antenna }): ReactNode {
  const rules = useDocument(({ site }) => site.rules);
  return rules && <AntennaRules antenna={antenna} rules={rules} />;
}

/** It shows only while some limit depends on it. */
function ItemSection({ item: { list, id } }: { item: Item }): ReactNode {
  const matters = useDocument(({ site }) => Boolean(site.rules || site.extraLimits?.length));
  if (!matters || (list !== 'structures' && list !== 'areas' && list !== 'points')) return null;
  return <SensitiveUse list={list} id={id} />;
}

export default {
  order: 12,
  MethodSection: lazy(() => import('./rules-section.tsx')),
  AntennaSection,
  ItemSection,
} satisfies Feature;
