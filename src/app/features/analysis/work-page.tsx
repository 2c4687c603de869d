import { Button, NativeSelect, SegmentedControl } from '@mantine/core';
import { Fragment, useCallback, useEffect, type ReactNode } from 'react';
import { operatorLabel } from '../../../analysis/spot.ts';
import { formatChange, formatCut, requestsOf, workplanLine } from '../../../analysis/power-wording.ts';
import type { Workplan } from '../../../analysis/workplan/workplan.ts';
import { placeTitle } from '../../../analysis/wording.ts';
import { keyOf, nameOf, type PlaceName } from '../../../places/place.ts';
import type { Access } from '../../../site/site.ts';
import { useAssessment } from '../../core/state/assessment.ts';
import type { Tier } from '../../../rules/standard.ts';
import { useDocument } from '../../core/state/document.ts';
import { download, fileNameFrom } from '../../core/ui/files.ts';
import { attempt, notify } from '../../core/ui/notify.ts';
import { Section } from '../../core/ui/section.tsx';
import { LIMIT_CHOICES } from '../../core/ui/words.ts';
import { run } from './run.ts';
import { closedPlacesOf } from './access.tsx';
import { lockedFloorsOf } from './place-list.tsx';
import { multiplyPowers } from './apply.ts';
import { Answered, Figures, Finding, Warnings } from './parts.tsx';
import { setAnalysis, useAnalysis } from './state.ts';
import { useAnswer, type Question } from '../../core/state/use-answer.ts';
import { useNamer } from './use-namer.ts';

export function WorkPage(): ReactNode {
  const answer = useAssessment();
  const { workPlace, workAccess } = useAnalysis();
  const closed = closedPlacesOf(useDocument((state) => state.site));
  const named = useNamer();
  if (!answer.value) return <Answered answer={answer}>{() => null}</Answered>;
  const places: (PlaceName & { access?: Access })[] = [
    ...answer.value.places,
    ...lockedFloorsOf(answer.value),
    ...closed,
  ];
  const place = places.find((each) => workPlace && keyOf(each) === keyOf(workPlace)) ?? places.at(0);
  if (!place)
    return (
      <p className="section note">
        Draw an area or a route where the work is, and this page gives what to turn down.
      </p>
    );
  const ownTier = place.access === 'public' ? 'public' : 'occupational';
  const access = workAccess ?? ownTier;
  const choose = (key: string): void => {
    const chosen = places.find((each) => keyOf(each) === key);
    setAnalysis({ workPlace: chosen && nameOf(chosen), workAccess: undefined });
  };
  return (
    <>
      <Section title="What must be turned down?">
        <NativeSelect
          size="xs"
          label="Place of work"
          data={places.map((each) => ({ value: keyOf(each), label: placeTitle(named(each)) }))}
          value={keyOf(place)}
          onChange={({ currentTarget }) => choose(currentTarget.value)}
        />
        <SegmentedControl
          aria-label="Limit to meet"
          fullWidth
          data={LIMIT_CHOICES}
          value={access}
          onChange={(value) => setAnalysis({ workAccess: value as Tier })}
        />
        <p className="note">
          Workers with no RF training come under the public limit. The smaller the place, the less must come
          down.
        </p>
      </Section>
      <PlanAnswer place={place} access={access === ownTier ? undefined : access} />
    </>
  );
}

/** Without an `access`, the plan meets every limit that governs the place. */
function PlanAnswer({ place: { id, kind, within }, access }: { place: PlaceName; access?: Tier }): ReactNode {
  // The list is ranked, so without this the page would move on to the next place once a plan is applied.
  useEffect(() => setAnalysis({ workPlace: { id, kind, within } }), [id, kind, within]);
  const question = useCallback<Question<Workplan>>(
    (site, { channel }) => run('workplan', [site, id, access, kind], { channel, isBrief: true }),
    [id, kind, access],
  );
  return <Answered answer={useAnswer('work plan', question)}>{(plan) => <Plan found={plan} />}</Answered>;
}

function Plan({ found }: { found: Workplan }): ReactNode {
  const plan = { ...found, area: useNamer()({ id: found.area, kind: found.kind }).id };
  const siteName = useDocument((state) => state.site.name);
  const { reductions, area } = plan;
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
        <Finding severity={reductions.length > 0 ? 'caution' : 'within'}>{workplanLine(plan)}</Finding>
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
      <Warnings warnings={plan.warnings} />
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
