import { UnstyledButton } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Assessment, Check, Premise, Standing } from '../../../analysis/assessment.ts';
import { sentences, verdictLine } from '../../../analysis/wording.ts';
import { inspect } from '../../core/edit/commands.ts';
import { SurfacesOffer } from '../../core/fields/reflection-field.tsx';
import { Slot } from '../../core/shell/slot.tsx';
import { useDocument } from '../../core/state/document.ts';
import { indexOfItem, LISTS } from '../../core/state/items.ts';
import { Section } from '../../core/ui/section.tsx';
import { Finding, useFirstFew } from './parts.tsx';
import { gapsOf, severityOfSite } from './severity.ts';
import { useNamer } from './use-namer.ts';

const FIRST_CHECKS = 2;

const NEXT_STEPS: Partial<Record<Standing, string>> = {
  'not-assessed': ' For a verdict, draw the roof and its neighbours.',
};

function show({ subject }: Check): void {
  const { site } = useDocument.getState();
  const item = LISTS.map((list) => ({ list, id: subject })).find((each) => indexOfItem(site, each) >= 0);
  if (item) inspect([item]);
}

/** Doubts about the model. A click opens what each one is about. */
function Checks({ checks }: { checks: Check[] }): ReactNode {
  const [shown, more] = useFirstFew(checks, FIRST_CHECKS, 'doubts');
  return (
    checks.length > 0 && (
      <div>
        <ul className="checks" aria-label="Doubts about the model">
          {shown.map((check) => (
            <li key={check.message}>
              <UnstyledButton onClick={() => show(check)}>
                <IconAlertTriangle size={15} aria-hidden />
                {check.message}
              </UnstyledButton>
            </li>
          ))}
        </ul>
        {more}
      </div>
    )
  );
}

/** Every premise is named at once, and explained on request. */
function Basis({ basis }: { basis: Premise[] }): ReactNode {
  return (
    basis.length > 0 && (
      <details className="note">
        <summary>
          <b>It rests on:</b> {basis.map(({ title }) => title.toLowerCase()).join(', ')}
        </summary>
        <ul className="warnings">
          {basis.map(({ title, text }) => (
            <li key={title}>
              <b>{title}.</b> {text}
            </li>
          ))}
        </ul>
      </details>
    )
  );
}

export function Summary({ result }: { result: Assessment }): ReactNode {
  const { standing, existing, newcomer, checks, coverage, basis } = result;
  const line = verdictLine({ ...result, places: result.places.map(useNamer()) });
  const [, headline, detail] = /^([^:]*): (.*)$/s.exec(line) ?? [];
  const clearance = basis.find(({ title }) => title === 'Clearance');
  const spelt = [...gapsOf(result), ...(clearance ? [clearance] : [])];
  return (
    <Section title="Does it comply?">
      <Finding severity={severityOfSite(result)}>
        <b className="standing">{headline}</b>
        <span className="sentence">{detail}</span>
        {NEXT_STEPS[standing]}
      </Finding>
      {existing && standing !== 'not-assessed' && (
        <p className="note">
          As it stands today, without {newcomer ? 'what is proposed' : 'the proposed measures'}, the site{' '}
          {existing.compliant ? 'complies' : 'does not comply'}.
        </p>
      )}
      <Checks checks={checks} />
      <Slot name="VerdictActions" />
      {standing !== 'not-assessed' && (
        <p className="note">{sentences(coverage, ...spelt.map(({ text }) => text))}</p>
      )}
      <Basis basis={basis.filter((premise) => !spelt.includes(premise))} />
      <SurfacesOffer />
    </Section>
  );
}
