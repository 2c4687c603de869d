import { Button, SegmentedControl } from '@mantine/core';
import { Fragment, useCallback, type ReactNode } from 'react';
import { operatorLabel } from '../../../analysis/spot.ts';
import { formatChange, formatCut, requestsOf, workplanLine } from '../../../analysis/power-wording.ts';
import type { Workplan } from '../../../analysis/workplan/workplan.ts';
import type { Tier } from '../../../rules/standard.ts';
import { useDocument } from '../../core/state/document.ts';
import { download, fileNameFrom } from '../../core/ui/files.ts';
import { attempt, notify } from '../../core/ui/notify.ts';
import { Section } from '../../core/ui/section.tsx';
import { LIMIT_CHOICES } from '../../core/ui/words.ts';
import { run } from './run.ts';
import { multiplyPowers } from './apply.ts';
import { Answered, Figures, Finding, IdSelect, Warnings } from './parts.tsx';
import { setAnalysis, useAnalysis } from './state.ts';
import { useAnswer, type Question } from '../../core/state/use-answer.ts';

export function WorkPage(): ReactNode {
  const areas = useDocument((state) => state.site.areas);
  const { workAreaId, workAccess } = useAnalysis();
  const area = areas.find(({ id }) => id === workAreaId) ?? areas[0];
  if (!area)
    return (
      <p className="section note">Draw an area where the work is, and this page gives what to turn down.</p>
    );
  const access = workAccess ?? area.access;
  return (
    <>
      <Section title="What must be turned down?">
        <IdSelect
          label="Work area"
          items={areas}
          value={area.id}
          onChange={(id) => setAnalysis({ workAreaId: id, workAccess: undefined })}
        />
        <SegmentedControl
          aria-label="Limit to meet"
          fullWidth
          data={LIMIT_CHOICES}
          value={access}
          onChange={(value) => setAnalysis({ workAccess: value as Tier })}
        />
        <p className="note">
          Workers with no RF training come under the public limit. The smaller the area, the less must come
          down.
        </p>
      </Section>
      <PlanAnswer areaId={area.id} access={access} />
    </>
  );
}

function PlanAnswer({ areaId, access }: { areaId: string; access: Tier }): ReactNode {
  const question = useCallback<Question<Workplan>>(
    (site, { channel }) => run('workplan', [site, areaId, access], { channel, isBrief: true }),
    [areaId, access],
  );
  return <Answered answer={useAnswer('work plan', question)}>{(plan) => <Plan plan={plan} />}</Answered>;
}

function Plan({ plan }: { plan: Workplan }): ReactNode {
  const siteName = useDocument((state) => state.site.name);
  const { reductions, area, access } = plan;
  const requests = requestsOf(plan, siteName);
  const save = (): void =>
    download(
      fileNameFrom(`${siteName} ${area} work plan`, 'txt'),
      `${requests.map(({ text }) => text).join('\n\n')}\n`,
      'text/plain',
    );
  const apply = (): void => {
    multiplyPowers(reductions);
    notify('The site now has the reduced powers. Undo brings back the full ones.');
  };
  return (
    <>
      <Section title="Plan">
        <Finding over={reductions.length > 0 ? access : undefined}>{workplanLine(plan)}</Finding>
        {reductions.length > 0 && (
          <Button.Group>
            <Button fullWidth variant="default" onClick={save}>
              Save as text
            </Button>
            <Button
              fullWidth
              variant="default"
              onClick={() => attempt('The plan could not be applied', apply)}
            >
              Apply to the site
            </Button>
          </Button.Group>
        )}
        <Warnings warnings={plan.warnings} />
      </Section>
      {requests.map(({ operator, text }) => (
        <Section key={operator} title={operatorLabel(operator)} aside={<Copy text={text} />}>
          <Figures
            label="Reductions"
            rows={reductions
              .filter((each) => each.operator === operator)
              .map((each, i) => [
                <Fragment key={i}>
                  <b>{each.antenna}</b> <span className="note">{each.band}</span>
                </Fragment>,
                <Fragment key={i}>
                  {formatCut(each.factor)}
                  {each.factor > 0 && <div className="note">{formatChange(each)}</div>}
                </Fragment>,
              ])}
          />
        </Section>
      ))}
    </>
  );
}

/** Browsers give the clipboard only to pages served securely. */
function Copy({ text }: { text: string }): ReactNode {
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(text);
    notify('The request is copied.');
  };
  return (
    isSecureContext && (
      <Button
        size="compact-xs"
        variant="default"
        onClick={() => attempt('The request could not be copied', copy)}
      >
        Copy request
      </Button>
    )
  );
}
