import { SegmentedControl, Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatLength, formatNumber, formatPower } from '../../../units/format.ts';
import { edit, useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { Slide } from '../../core/ui/slide.tsx';
import { MODEL_CHOICES, choicesOf } from '../../core/ui/words.ts';
import type { Control } from './schema.ts';
import { apply, settingOf, type Setting } from './settings.ts';

const WALL_CHOICES = choicesOf(['metal', 'concrete', 'brick', 'wood']);

export function LessonControl({ control }: { control: Control }): ReactNode {
  const site = useDocument((state) => state.site);
  const units = useView((view) => view.units);
  const { label, property, from, to, step } = control;
  const setting = settingOf(site, control);
  const change = (value: Setting): void => edit((draft) => apply(draft, site, control, value));
  if (property === 'on' || property === 'surfaces') {
    return (
      <Switch
        size="sm"
        label={label}
        checked={setting === true}
        onChange={(event) => change(event.currentTarget.checked)}
      />
    );
  }
  if (property === 'model' || property === 'material') {
    return (
      <SegmentedControl
        size="sm"
        aria-label={label}
        data={property === 'model' ? MODEL_CHOICES : WALL_CHOICES}
        value={String(setting)}
        onChange={change}
      />
    );
  }
  const value = Number(setting);
  const shown = {
    gain: `${formatNumber(value)} dBi`,
    power: formatPower(value),
    azimuth: `${formatNumber(value)}°`,
    downtilt: `${formatNumber(value)}°`,
    height: formatLength(value, units, 1),
  }[property];
  return <Slide label={label} shown={shown} value={value} range={[from, to]} step={step} onChange={change} />;
}
