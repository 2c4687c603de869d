import './routes.css';
import { Button } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { type Vec3, boxAround } from '../../../geometry/vectors.ts';
import type { RouteEntry } from '../../../site/schema/layout.ts';
import { formatLength } from '../../../units/format.ts';
import { attemptChange } from '../../core/edit/commands.ts';
import { rounded } from '../../core/edit/plane.ts';
import { AccessField } from '../../core/fields/access-field.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { entriesOf } from '../../core/state/items.ts';
import { useView } from '../../core/state/view.ts';
import { IconButton } from '../../core/ui/icon-button.tsx';
import { LengthField } from '../../core/ui/quantity-field.tsx';

const AXES = ['East', 'North', 'Height'];
/** A longer path is for the handles in the scene. */
const MOST_LISTED = 40;

export default function RouteFields({ index }: { index: number }): ReactNode {
  const { path, access } = entriesOf(
    useDocument((state) => state.site),
    'routes',
  )[index];
  const units = useView((view) => view.units);
  const change = (recipe: (route: RouteEntry) => unknown): void =>
    edit((draft) => recipe(draft.routes![index]));
  const lengthM = path
    .slice(1)
    .reduce((sum, point, i) => sum + Math.hypot(...point.map((at, axis) => at - path[i][axis])), 0);
  const { min, max } = boxAround(path);
  const [before, last] = path.slice(-2);
  const onward = last.map((at, axis) => rounded(at + Math.sign(at - before[axis]))) as Vec3;
  return (
    <>
      <AccessField
        className="whole"
        label="Who uses it"
        value={access}
        onChange={(to) => change((route) => (route.access = to))}
      />
      <div className="whole route-points">
        {AXES.map((axis) => (
          <span key={axis} aria-hidden>
            {axis}
          </span>
        ))}
        <span />
        {path.slice(0, MOST_LISTED).map((point, i) => (
          <Fragment key={i}>
            {AXES.map((name, axis) => (
              <LengthField
                key={name}
                aria-label={`${name} of point ${i + 1}`}
                metres={point[axis]}
                onCommit={(metres) => change((route) => (route.path[i][axis] = metres))}
              />
            ))}
            <IconButton
              label={`Remove point ${i + 1}`}
              icon={IconTrash}
              disabled={path.length <= 2}
              onClick={() => change((route) => route.path.splice(i, 1))}
            />
          </Fragment>
        ))}
      </div>
      <p className="note wide">
        Where the feet go: {formatLength(lengthM, units, 1)} long,{' '}
        {max[2] > min[2] ? `rising ${formatLength(max[2] - min[2], units, 1)}` : 'level'}.
        {path.length > MOST_LISTED && ` The first ${MOST_LISTED} of ${path.length} points are listed.`}
      </p>
      <Button
        variant="default"
        px={4}
        onClick={() => attemptChange(() => change((route) => route.path.push(onward)))}
      >
        Add a point
      </Button>
    </>
  );
}
