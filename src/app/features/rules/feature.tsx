import { lazy, type ReactNode } from 'react';
import type { Antenna } from '../../../site/site.ts';
import type { Feature } from '../../core/shell/features.ts';
import { useDocument } from '../../core/state/document.ts';

const AntennaRules = lazy(() => import('./antenna-rules.tsx'));

function AntennaSection({ antenna }: { antenna: Antenna }): ReactNode {
  const rules = useDocument(({ site }) => site.rules);
  return rules && <AntennaRules antenna={antenna} rules={rules} />;
}

export default {
  order: 12,
  MethodSection: lazy(() => import('./rules-section.tsx')),
  AntennaSection,
} satisfies Feature;
