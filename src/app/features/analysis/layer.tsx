import { useEffect, type ReactNode } from 'react';
import type { Assessment, Level } from '../../../analysis/assessment.ts';
import { levelParts, placeTitle } from '../../../analysis/wording.ts';
import { distanceIn3d, type Vec3 } from '../../../geometry/vectors.ts';
import { keyOf, type PlaceName } from '../../../places/place.ts';
import { BODY_HEIGHT_M } from '../../../scene/people.ts';
import { setShown } from '../../core/exposure/shown.ts';
import { Label } from '../../core/scene/label.tsx';
import { useAssessment } from '../../core/state/assessment.ts';
import { useView } from '../../core/state/view.ts';
import { OFF_WALL_M } from './go-to.ts';
import { OperatorMap, StayMap } from './maps.tsx';
import { MountMap } from './mount-map.tsx';
import { usePlacement } from './mount-search.ts';
import { SEVERITY_COLOURS, severityOfPlace, severityUnderCriterion, type Severity } from './severity.ts';
import { useAnalysis } from './state.ts';
import { useNamer } from './use-namer.ts';

/** Chosen: more labels than this hide the site. */
const MOST_LABELLED = 3;

interface Marked {
  place: PlaceName;
  level: Level;
  severity: Severity;
}

/** The row that is open, or else the worst places that are over a limit, or else the worst of all. */
function useMarked(result: Assessment): Marked[] {
  const { places, criteria } = result;
  const open = useAnalysis((state) => state.open);
  const isOpen = (place: PlaceName): boolean => open !== undefined && keyOf(place) === keyOf(open.place);
  const listed = criteria?.find(({ id }) => id === open?.criterionId)?.places.find(isOpen);
  if (listed) return [{ place: listed, level: listed, severity: severityUnderCriterion(listed) }];
  const worst = places.slice(0, MOST_LABELLED).filter(({ compliant }, rank) => rank === 0 || !compliant);
  return (places.some(isOpen) ? places.filter(isOpen) : worst).map((place) => ({
    place,
    level: place.worst,
    severity: severityOfPlace(place, result),
  }));
}

function WorstSpots({ result }: { result: Assessment }): ReactNode {
  const marked = useMarked(result);
  const named = useNamer();
  const feet = useView((view) => view.probe?.at);
  const isAtFeet = marked.some(({ level }) => feet && distanceIn3d(level.at, feet) < 2 * OFF_WALL_M);
  useEffect(() => {
    setShown({ labelledSpot: isAtFeet ? feet : undefined });
    return () => setShown({ labelledSpot: undefined });
  }, [isAtFeet, feet]);
  return marked.map(({ place, level, severity }) => {
    const [x, y, z] = level.at;
    const head: Vec3 = [x, y, z + (place.kind === 'point' ? 0 : BODY_HEIGHT_M)];
    return (
      <Label
        key={keyOf(place)}
        position={head}
        text={`${placeTitle(named(place))}: ${levelParts(level).join(' ')}`}
        colour={SEVERITY_COLOURS[severity]}
        isStrong
      />
    );
  });
}

/** While the assessment is out of date, its maps are dimmed and its figures are not shown. */
function VerdictLayer(): ReactNode {
  const { value: result, isStale } = useAssessment();
  const map = useAnalysis((state) => state.map);
  if (!result) return null;
  return (
    <>
      {map === 'operator' && <OperatorMap result={result} isStale={isStale} />}
      {map === 'stay' && <StayMap result={result} isStale={isStale} />}
      {!isStale && <WorstSpots result={result} />}
    </>
  );
}

export default function Layer(): ReactNode {
  const page = useAnalysis((state) => state.page);
  const placement = usePlacement();
  if (page === 'verdict') return <VerdictLayer />;
  return page === 'headroom' && placement && <MountMap placement={placement} />;
}
