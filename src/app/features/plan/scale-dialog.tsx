import './plan.css';
import { Button, Group, SegmentedControl, Stack, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { InputError } from '../../../base/errors.ts';
import type { Vec2 } from '../../../geometry/vectors.ts';
import { formatLength } from '../../../units/format.ts';
import { degreesFromText } from '../../../units/parse.ts';
import { startDrawing } from '../../core/draw/start.tsx';
import { mainFloorOf } from '../../core/edit/floors.ts';
import { bearingDeg, compassDeg, distanceBetween } from '../../core/edit/plane.ts';
import { reasonOf } from '../../core/edit/reason.ts';
import { closeDialog } from '../../core/shell/dialog.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { select } from '../../core/state/selection.ts';
import { setView, useView } from '../../core/state/view.ts';
import { metresIn, pointFromText } from '../../core/tools/typed-place.ts';
import { QuantityField } from '../../core/ui/quantity-field.tsx';
import { MarkedPicture } from './marked-picture.tsx';
import type { Picture } from './picture.ts';
import { placementOf } from './scale.ts';

/** Marks closer than this give a scale that one pixel's slip would spoil. */
const LEAST_SPAN_PX = 10;

/** A drawing's scale, such as 1:100. */
const RATIO = /^1 ?[:/] ?(\d+)$/;

interface Props {
  picture: Picture;
  /** What the whole picture spans, where the file tells. */
  widthM?: number;
  /** The width of the sheet, which lets the user give a scale. */
  paperWidthM?: number;
  /** Where its middle lies in the site, where the file tells. */
  centre?: Vec2;
  /** Above the picture. */
  children?: ReactNode;
}

export default function ScaleDialog({ picture, widthM, paperWidthM, centre, children }: Props): ReactNode {
  const { site, file } = useDocument();
  const units = useView((view) => view.units);
  const earlier = file.plan?.image === picture.image ? file.plan : undefined;
  const [marks, setMarks] = useState<Vec2[]>([]);
  const [arrow, setArrow] = useState<Vec2[]>();
  const [zoom, setZoom] = useState('1');
  const [northDeg, setNorthDeg] = useState(compassDeg(-(earlier?.rotationDeg ?? 0)));
  const [firstEnd, setFirstEnd] = useState<{ text: string; at: Vec2 }>();
  const [length, setLength] = useState('');
  const [fault, setFault] = useState<string>();

  const [marked, setMarked] = useState(picture);
  if (marked !== picture) {
    setMarked(picture);
    setMarks([]);
  }

  const aim = (ends: Vec2[]): void => {
    if (ends.length < 2) return setArrow(ends);
    // The picture's y runs downwards.
    setNorthDeg(compassDeg(Number((180 - bearingDeg(ends[0], ends[1])).toFixed(1))));
    setArrow(undefined);
  };
  const hasMarks = marks.length === 2;
  const finish = (): void => {
    const { widthPx, heightPx, image } = picture;
    const ends: [Vec2, Vec2] = hasMarks
      ? [marks[0], marks[1]]
      : [
          [0, heightPx],
          [widthPx, heightPx],
        ];
    try {
      if (marks.length === 1) throw new InputError('click the other end, B, first');
      if (distanceBetween(...ends) < LEAST_SPAN_PX) throw new InputError('put A and B further apart');
      const ratio = RATIO.exec(length.trim())?.[1];
      const wholeM = length.trim() ? ratio && paperWidthM && Number(ratio) * paperWidthM : widthM;
      if (!wholeM && !length.trim()) throw new InputError('give the real length, such as 24 m or 80 ft');
      const lengthM = wholeM ? (wholeM * distanceBetween(...ends)) / widthPx : metresIn(length, units);
      if (lengthM <= 0) throw new InputError('the length must be above zero');
      const [x, y, z] = mainFloorOf(site);
      const firstEndAt = hasMarks ? firstEnd?.at : undefined;
      const placement = placementOf({
        sizePx: [widthPx, heightPx],
        ends,
        lengthM,
        northDeg,
        firstEndAt,
        centre: centre ?? [x, y],
      });
      edit((draft) => (draft.plan = { image, ...placement, z: earlier?.z ?? z }));
    } catch (error) {
      return setFault(reasonOf(error));
    }
    closeDialog();
    select([]);
    setView({ camera: 'plan', tab: 'site' });
    if (site.structures.length === 0) startDrawing('building');
  };

  return (
    <div className="plan-dialog">
      {children && <div className="plan-source">{children}</div>}
      <MarkedPicture
        picture={picture}
        zoom={Number(zoom)}
        marks={arrow ?? marks}
        names={arrow ? ['S', 'N'] : ['A', 'B']}
        northDeg={northDeg}
        onChange={arrow ? aim : setMarks}
      />
      <Stack gap="sm">
        <Text>
          <b>1. Scale.</b>{' '}
          {widthM
            ? 'The unit sets it. Or click the two ends of something whose length you know.'
            : 'Click the two ends of something whose length you know: the longer the better.'}
          {paperWidthM && ' Or type its scale, such as 1:100.'}
        </Text>
        <SegmentedControl
          aria-label="Zoom"
          value={zoom}
          onChange={setZoom}
          data={['1', '2', '4', '8'].map((value) => ({ value, label: value === '1' ? 'Fit' : `${value}×` }))}
        />
        <TextInput
          label={
            marks.length > 0
              ? 'Length from A to B'
              : paperWidthM
                ? 'Scale, or the width of the whole picture'
                : 'Or the width of the whole picture'
          }
          placeholder={widthM ? 'As drawn' : formatLength(units === 'm' ? 24 : 24.384, units, 0)}
          autoComplete="off"
          value={length}
          error={fault}
          onChange={({ currentTarget }) => {
            setLength(currentTarget.value);
            setFault(undefined);
          }}
          onKeyDown={({ key }) => key === 'Enter' && finish()}
        />
        <Text mt="xs">
          <b>2. North.</b>{' '}
          {arrow
            ? "Click the tail of the plan's north arrow, then its tip."
            : 'If it is not straight up, say where it is.'}
        </Text>
        <Group gap="xs" align="end" grow>
          <QuantityField
            label="Clockwise from top"
            rightSection="°"
            step={1}
            value={northDeg}
            onCommit={(text) => setNorthDeg(compassDeg(degreesFromText(text)))}
          />
          <Button
            variant={arrow ? 'filled' : 'default'}
            px={4}
            onClick={() => setArrow(arrow ? undefined : [])}
          >
            Trace its arrow
          </Button>
        </Group>
        <Text mt="xs">
          <b>3. Place.</b> It goes {centre ? 'at its own coordinates' : 'in the middle of the site'}, unless
          you say where A lies.
        </Text>
        <QuantityField
          label="East, north of A"
          placeholder="Optional, such as 0, 0"
          disabled={!hasMarks}
          value={firstEnd?.text}
          onCommit={(text) => setFirstEnd(text ? { text, at: pointFromText(text, units).at } : undefined)}
        />
        <Button mt="auto" size="sm" onClick={finish}>
          Use this plan
        </Button>
      </Stack>
    </div>
  );
}
