import { Button, Group, Input, SimpleGrid, Slider } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { PlanEntry } from '../../../site/schema/layout.ts';
import { degreesFromText, metresFromText } from '../../../units/parse.ts';
import { compassDeg } from '../../core/edit/plane.ts';
import { edit, useDocument } from '../../core/state/document.ts';
import { setView } from '../../core/state/view.ts';
import { startTool } from '../../core/tools/active-tool.ts';
import { IconButton } from '../../core/ui/icon-button.tsx';
import { attempt } from '../../core/ui/notify.ts';
import { LengthField, QuantityField } from '../../core/ui/quantity-field.tsx';
import { Section } from '../../core/ui/section.tsx';
import { choosePlan, showScaleDialog } from './choose-plan.tsx';
import { pictureOf } from './picture.ts';
import { usePlanLook } from './plan-look.ts';
import AlignTool from './align-tool.tsx';

const change = (recipe: (plan: PlanEntry) => unknown): void => edit(({ plan }) => plan && recipe(plan));

function align(): void {
  setView({ camera: 'plan' });
  startTool('plan', <AlignTool />);
}

export function PlanSection(): ReactNode {
  const plan = useDocument((state) => state.file.plan);
  const opacity = usePlanLook((look) => look.opacity);
  if (!plan) {
    const add = (
      <Button variant="default" onClick={choosePlan}>
        Add a plan…
      </Button>
    );
    return (
      <Section title="Roof plan" aside={add}>
        <p className="note">A picture, a PDF or a DXF to trace over. You can also drop it on the window.</p>
      </Section>
    );
  }
  const rescale = (): Promise<void> =>
    attempt('Could not show the plan', async () => showScaleDialog(await pictureOf(plan.image)));
  return (
    <Section
      title="Roof plan"
      aside={
        <IconButton
          label="Remove the roof plan"
          icon={IconTrash}
          onClick={() => edit((draft) => delete draft.plan)}
        />
      }
    >
      <SimpleGrid cols={3} spacing="xs">
        <LengthField
          label="Plan width"
          metres={metresFromText(plan.width)}
          onCommit={(metres) => change((draft) => (draft.width = metres))}
        />
        <QuantityField
          label="Top edge faces"
          rightSection="°"
          step={1}
          value={plan.rotationDeg ?? 0}
          onCommit={(text) => change((draft) => (draft.rotationDeg = compassDeg(degreesFromText(text))))}
        />
        <LengthField
          label="Shown at height"
          metres={metresFromText(plan.z ?? 0)}
          onCommit={(metres) => change((draft) => (draft.z = metres))}
        />
      </SimpleGrid>
      <Group gap="xs" wrap="nowrap">
        <Input.Label size="xs" labelElement="div">
          Opacity
        </Input.Label>
        <Slider
          flex={1}
          size="sm"
          thumbLabel="Opacity of the roof plan"
          label={null}
          max={1}
          step={0.05}
          value={opacity}
          onChange={(value) => usePlanLook.setState({ opacity: value })}
        />
      </Group>
      <Group gap="xs" grow>
        <Button variant="default" onClick={align}>
          Line up
        </Button>
        <Button variant="default" onClick={rescale}>
          Scale again…
        </Button>
      </Group>
    </Section>
  );
}
