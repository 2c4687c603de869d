// Under the verdict: what is wrong with the controls, what is proposed, and the one click that proposes it.
import { Button, Group } from '@mantine/core';
import { IconAlertTriangle, IconFence, IconLock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { ControlFindings } from '../../../analysis/controls/findings.ts';
import { additionsLine, measuresOf } from '../../../analysis/controls/wording.ts';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { attemptChange } from '../../core/edit/commands.ts';
import { useAssessment } from '../../core/state/assessment.ts';
import { undo, useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { attempt } from '../../core/ui/notify.ts';
import { Callouts, Line, showInPlan } from './lines.tsx';
import { cancelProposal, markInPlace, propose, removeProposed, useProposal } from './proposal.ts';
import { Remedies } from './remedies.tsx';

function Proposed({ controls: { barriers, entrances, signs } }: { controls: ControlFindings }): ReactNode {
  const units = useView((view) => view.units);
  const lines = (some: Partial<ControlFindings>, Icon: typeof IconFence, show: () => void): ReactNode =>
    measuresOf({ barriers: [], entrances: [], signs: [], ...some }, units).map((text) => (
      <Line key={text} icon={<Icon size={15} aria-hidden />} text={text} onClick={show} />
    ));
  const posts = signs.filter(({ proposed }) => proposed).map(({ position }) => position);
  return (
    <>
      <h3>Proposed measures</h3>
      <ul aria-label="Proposed measures">
        {barriers.map((each) =>
          lines({ barriers: [each] }, IconFence, () =>
            showInPlan(
              [{ list: 'barriers', id: each.id }],
              each.outline.map((corner): Vec3 => [...corner, each.z]),
            ),
          ),
        )}
        {entrances.map((each) =>
          lines({ entrances: [each] }, IconLock, () =>
            showInPlan([{ list: 'entrances', id: each.id }], [each.position]),
          ),
        )}
        {lines({ signs }, IconAlertTriangle, () => showInPlan([], posts))}
      </ul>
      <Group gap={6}>
        <Button variant="default" onClick={() => attemptChange(markInPlace)}>
          Mark as in place
        </Button>
        <Button variant="default" onClick={() => attemptChange(removeProposed)}>
          Remove them
        </Button>
      </Group>
    </>
  );
}

export default function Measures(): ReactNode {
  const { value: result } = useAssessment();
  const file = useDocument((state) => state.file);
  const { isWorking, last } = useProposal();
  if (!result) return null;
  const { standing, controls } = result;
  const fresh = last?.after === file ? last : undefined;
  const isWanted = standing === 'does-not-comply' || controls.missingSigns.length > 0;
  return (
    <div className="measures">
      <Callouts callouts={controls.callouts} />
      {(isWorking || (isWanted && !fresh)) && (
        <Group gap={6}>
          <Button
            loading={isWorking}
            leftSection={<IconFence size={16} />}
            onClick={() => attempt('No measures could be proposed', propose)}
          >
            Propose measures
          </Button>
          {isWorking && (
            <Button variant="default" onClick={cancelProposal}>
              Cancel
            </Button>
          )}
        </Group>
      )}
      {fresh && (
        <Group gap={6} justify="space-between" wrap="nowrap" aria-live="polite">
          <p>{[additionsLine(fresh.result), ...fresh.result.notes].join(' ')}</p>
          {fresh.after !== fresh.before && (
            <Button variant="default" flex="none" aria-label="Undo the proposal" onClick={undo}>
              Undo
            </Button>
          )}
        </Group>
      )}
      {fresh?.result.unresolved.map((unresolved, n) => (
        <Remedies key={n} unresolved={unresolved} />
      ))}
      {controls.measures.length > 0 && <Proposed controls={controls} />}
    </div>
  );
}
