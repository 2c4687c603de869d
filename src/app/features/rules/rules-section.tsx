import './rules.css';
import { useState, type ReactNode } from 'react';
import { nationalRuleOf } from '../../../rules/national.ts';
import { uncertaintyOf } from '../../../rules/uncertainty.ts';
import { useDocument } from '../../core/state/document.ts';
import { Section } from '../../core/ui/section.tsx';
import { BudgetEditor } from './budget-editor.tsx';
import { ExtraLimitsEditor } from './extra-limits-editor.tsx';
import { NationalRuleEditor } from './national-rule-editor.tsx';

/** One line that names a setting and its state, and opens to its editor. */
function Fold({ title, state, children }: { title: string; state?: string; children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="rules-fold" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {title} <span className="note">{state || 'None'}</span>
      </summary>
      {isOpen && <div className="rules-stack">{children}</div>}
    </details>
  );
}

export default function RulesSection(): ReactNode {
  const site = useDocument((state) => state.site);
  const uncertainty = uncertaintyOf(site);
  return (
    <Section title="Further rules">
      <Fold title="National rule" state={nationalRuleOf(site)?.name}>
        <NationalRuleEditor site={site} />
      </Fold>
      <Fold title="Limits of your own" state={site.extraLimits?.map(({ id }) => id).join(', ')}>
        <ExtraLimitsEditor limits={site.extraLimits ?? []} />
      </Fold>
      <Fold title="Uncertainty" state={uncertainty && `±${uncertainty.expandedDb.toFixed(1)} dB`}>
        <BudgetEditor uncertainty={uncertainty} />
      </Fold>
    </Section>
  );
}
