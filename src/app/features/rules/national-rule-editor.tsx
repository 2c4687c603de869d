import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { standardOf } from '../../../rules/catalogue.ts';
import { installationsOf, type Installation } from '../../../rules/criteria.ts';
import { NATIONAL_RULE_IDS, NATIONAL_RULES, nationalRuleOf } from '../../../rules/national.ts';
import { antennasNamed } from '../../../rules/wording.ts';
import type { Site } from '../../../site/site.ts';
import { formatSafeDistance } from '../../../units/format.ts';
import { OptionalField } from '../../core/fields/optional-field.tsx';
import { edit } from '../../core/state/document.ts';
import { setOptional } from '../../core/state/drafts.ts';
import { useView } from '../../core/state/view.ts';
import { attempt } from '../../core/ui/notify.ts';
import { ChoiceField } from './choice-field.tsx';

const NAMES: Record<string, string> = {
  '': 'None',
  ...Object.fromEntries(NATIONAL_RULE_IDS.map((id) => [id, NATIONAL_RULES[id].name])),
};

function InstallationCard({ installation }: { installation: Installation }): ReactNode {
  const units = useView((view) => view.units);
  const { name, antennas, limitVm, perimeterM, objectionRadiusM } = installation;
  return (
    <fieldset className="rules-card" aria-label={name}>
      <div className="rules-pair">
        <strong>{name}</strong>
        <strong>{limitVm} V/m</strong>
      </div>
      <p className="note">{antennasNamed(antennas)}</p>
      {perimeterM !== undefined && (
        <div className="rules-pair">
          Perimeter <span>{formatSafeDistance(perimeterM, units)}</span>
        </div>
      )}
      <div className="rules-pair">
        Objection radius <span>{formatSafeDistance(objectionRadiusM, units)}</span>
      </div>
    </fieldset>
  );
}

export function NationalRuleEditor({ site }: { site: Site }): ReactNode {
  const rule = nationalRuleOf(site);
  const installations = installationsOf(site);
  return (
    <>
      <ChoiceField
        aria-label="National rule"
        names={NAMES}
        value={site.rules ?? ''}
        onChange={(id) => edit((draft) => setOptional(draft, 'rules', id || undefined))}
      />
      <p className="note">
        {rule?.summary ?? 'Lower limits that a country sets beside the standard, such as for homes.'}
      </p>
      {rule && !rule.standards.some((id) => id === site.standard) && (
        <Button
          variant="default"
          onClick={() =>
            attempt('The standard cannot be changed', () =>
              edit((draft) => (draft.standard = rule.standards[0])),
            )
          }
        >
          Use {standardOf(rule.standards[0]).name} as the standard
        </Button>
      )}
      {installations && (
        <OptionalField
          label="Cap on pattern loss"
          description="Data sheets from before November 2024 take 15 dB."
          inputWrapperOrder={['label', 'input', 'description', 'error']}
          locate={(file) => file}
          name="maxPatternLoss"
          unit="dB"
          placeholder="30 dB"
        />
      )}
      {installations?.map((installation) => (
        <InstallationCard key={installation.id} installation={installation} />
      ))}
      {rule?.warningsOf(site).map((warning) => (
        <p key={warning} className="note">
          {warning}
        </p>
      ))}
      {rule && (
        <details className="more">
          <summary>What it was checked against</summary>
          <p className="note">{rule.checkedAgainst}</p>
        </details>
      )}
    </>
  );
}
