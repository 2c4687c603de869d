import { Checkbox, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import type { Vec2 } from '../../../geometry/vectors.ts';
import { figureOf, formatLength } from '../../../units/format.ts';
import { useView } from '../../core/state/view.ts';
import { pictureOfDrawing } from './drawing-picture.ts';
import { DRAWING_UNITS, extentOf, likelyUnitOf, type Drawing, type DrawingUnit } from './drawing-scale.ts';
import ScaleDialog from './scale-dialog.tsx';

const UNIT_CHOICES = Object.entries(DRAWING_UNITS).map(([value, { name }]) => ({ value, label: name }));

/** A DXF has a scale of its own, once its unit is settled. */
export default function DrawingDialog({ drawing }: { drawing: Drawing }): ReactNode {
  const units = useView((view) => view.units);
  const [shown, setShown] = useState(() => {
    const on = drawing.layers.filter(({ isOn }) => isOn);
    return on.some(({ lines }) => lines.length > 0) ? on : drawing.layers;
  });
  const [unit, setUnit] = useState(() => likelyUnitOf({ ...drawing, layers: shown }));
  const [keepsPlace, setKeepsPlace] = useState(false);
  const drawn = useMemo(() => pictureOfDrawing(shown), [shown]);
  const { min, max } = useMemo(() => extentOf(shown), [shown]);
  if (!drawn) return <Text>The drawing&apos;s lines have no length.</Text>;

  const { metres } = DRAWING_UNITS[unit];
  const show = (names: string[]): void => {
    const layers = drawing.layers.filter(({ name }) => names.includes(name));
    const box = extentOf(layers);
    if (box.max[0] > box.min[0] || box.max[1] > box.min[1]) setShown(layers);
  };
  const header = drawing.unit ? `says ${DRAWING_UNITS[drawing.unit].name}` : 'gives no unit';
  return (
    <ScaleDialog
      picture={drawn.picture}
      widthM={drawn.width * metres}
      centre={keepsPlace ? (drawn.centre.map((value) => value * metres) as Vec2) : undefined}
    >
      <Group gap="lg" align="start">
        <NativeSelect
          label="Drawn in"
          data={UNIT_CHOICES}
          value={unit}
          onChange={({ currentTarget }) => setUnit(currentTarget.value as DrawingUnit)}
        />
        <Stack gap={6} w={270}>
          <Text component="output">
            It measures{' '}
            <b>
              {figureOf((max[0] - min[0]) * metres, units)} ×{' '}
              {formatLength((max[1] - min[1]) * metres, units)}
            </b>
            . {unit !== drawing.unit && `The file ${header}, so check this.`}
          </Text>
          <Checkbox
            label="Its coordinates are the site's"
            checked={keepsPlace}
            onChange={({ currentTarget }) => setKeepsPlace(currentTarget.checked)}
          />
        </Stack>
        <Checkbox.Group label="Layers" flex="1 1 16rem" value={shown.map(({ name }) => name)} onChange={show}>
          <Group gap="4px 14px" mah={64} style={{ overflowY: 'auto' }}>
            {drawing.layers.map(({ name }) => (
              <Checkbox key={name} value={name} label={name} />
            ))}
          </Group>
        </Checkbox.Group>
      </Group>
    </ScaleDialog>
  );
}
