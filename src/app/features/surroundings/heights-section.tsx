import './surroundings.css';
import { Button, UnstyledButton } from '@mantine/core';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { HEIGHT_DOUBT_M } from '../../../analysis/assess/heights.ts';
import { hasAssumedHeight } from '../../../geo/imported.ts';
import { centreOf } from '../../../geo/surroundings/shape.ts';
import { degFromRad } from '../../../geometry/vectors.ts';
import type { Structure } from '../../../site/site.ts';
import { formatLength } from '../../../units/format.ts';
import { useAssessment } from '../../core/state/assessment.ts';
import { aimCamera } from '../../core/state/camera.ts';
import { useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { Section } from '../../core/ui/section.tsx';
import { countOf } from '../../core/ui/words.ts';
import { useDoubts } from './doubts.ts';
import { HeightField } from './height-field.tsx';

const FIRST_SHOWN = 6;
const COMPASS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];
/** Chosen: a building with its street. */
const VIEW_SPAN_M = 110;

/** The assumed heights that could change the verdict, each with a field to correct it. */
export default function HeightsSection(): ReactNode {
  const { structures, surroundings, antennas } = useDocument((state) => state.site);
  const units = useView((view) => view.units);
  const { value, error } = useAssessment();
  const [showsAll, setShowsAll] = useState(false);
  const assumed = useMemo(() => structures.filter(hasAssumedHeight), [structures]);
  const doubted = useMemo(() => {
    const ranks = value?.places.map(({ id }) => id) ?? [];
    return assumed
      .filter(({ id }) => value?.heightsThatMatter?.includes(id))
      .sort((a, b) => ranks.indexOf(a.id) - ranks.indexOf(b.id));
  }, [assumed, value]);
  useEffect(() => {
    useDoubts.setState({ ids: doubted.map(({ id }) => id) });
    return () => useDoubts.setState({ ids: [] });
  }, [doubted]);
  if (error !== undefined) return null;

  const [x0, y0] = [0, 1].map((axis) =>
    antennas.reduce((sum, { position }) => sum + position[axis] / antennas.length, 0),
  );
  const row = (structure: Structure): ReactNode => {
    const { id, top } = structure;
    const [x, y] = centreOf(structure);
    const azimuthDeg = degFromRad(Math.atan2(x - x0, y - y0));
    const name = surroundings?.buildings.find((each) => each.id === id)?.name;
    const point = (): void => useDoubts.setState({ active: id });
    return (
      <div key={id} onPointerEnter={point} onFocus={point}>
        <UnstyledButton
          title="Show it"
          onClick={() =>
            aimCamera({ target: [x, y, top], azimuthDeg, downDeg: 45, spanM: VIEW_SPAN_M }, true)
          }
        >
          <span>{name ?? id}</span>
          <span className="note">
            {formatLength(Math.hypot(x - x0, y - y0), units, 0)} {COMPASS.at(Math.round(azimuthDeg / 45))}
            {name && `, ${id}`}
          </span>
        </UnstyledButton>
        <HeightField structure={structure} aria-label={`Height of ${id}`} />
      </div>
    );
  };
  const taller = formatLength(HEIGHT_DOUBT_M, units, 0);
  return (
    <Section title="Assumed heights">
      <p className="note">
        {!value?.heightsThatMatter
          ? `Checking ${countOf(assumed.length, 'assumed height')}…`
          : doubted.length === 0
            ? `${countOf(assumed.length, 'height')} assumed. No such building would be over a limit, even ${taller} taller.`
            : `${doubted.length} of the ${assumed.length} could change the verdict: these buildings are over a limit, or would be if up to ${taller} taller. Type each real height, or a count such as "6 floors".`}
      </p>
      {doubted.length > 0 && (
        <div className="heights">{doubted.slice(0, showsAll ? undefined : FIRST_SHOWN).map(row)}</div>
      )}
      {doubted.length > FIRST_SHOWN && (
        <Button variant="subtle" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer' : `Show all ${doubted.length}`}
        </Button>
      )}
    </Section>
  );
}
