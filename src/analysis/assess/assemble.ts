// From the jobs' parts to the one assessment. Nothing is searched here.
import { groupBy } from '../../base/group.ts';
import { keyOf, nameOf } from '../../places/place.ts';
import { extraCriteriaOf, installationsOf } from '../../rules/criteria.ts';
import { uncertaintyOf } from '../../rules/uncertainty.ts';
import type { Site } from '../../site/site.ts';
import type { AreaResult, Assessment, Category, FloorResult, PlaceResult, Standing } from '../assessment.ts';
import { reviewControls } from '../controls/review.ts';
import { basisOf, coverageOf } from './basis.ts';
import { criterionResultOf, worstFirst } from './criteria.ts';
import { leastReductionOf } from './full-power.ts';
import type { General, Part } from './jobs.ts';
import type { PlaceFindings } from './place.ts';
import { hasProposedAntennas, hasProposedControls } from './variants.ts';
import { warningsOn } from './warnings.ts';

const placesIn = (findings: PlaceFindings[]): PlaceResult[] => findings.flatMap(({ place }) => place ?? []);
const allComply = (places: PlaceResult[]): boolean =>
  places.length > 0 && places.every(({ compliant }) => compliant);
const isArea = (floor: FloorResult): floor is AreaResult =>
  floor.kind === 'area' && floor.within === undefined;

export function assemble(site: Site, parts: Part[]): Assessment {
  const single: Part = Object.assign({}, ...parts);
  const general = single.general as General;
  const findings = parts.flatMap((part) => part.places ?? []);
  const before = parts.flatMap((part) => part.existing ?? []);
  addExisting(findings, before);

  const places = placesIn(findings).sort(
    (a, b) => Number(a.compliant) - Number(b.compliant) || worstFirst(a.worst, b.worst),
  );
  const floors = findings.flatMap(({ floor }) => floor ?? []);
  const compliant = allComply(places);
  const existing =
    hasProposedAntennas(site) || hasProposedControls(site)
      ? { compliant: allComply(placesIn(before)) }
      : undefined;
  const extras = groupBy(
    findings.flatMap((each) => each.extras),
    ({ criterion }) => criterion,
  );
  const criteria = extraCriteriaOf(site).map((criterion) =>
    criterionResultOf(criterion, extras.get(criterion.id) ?? []),
  );
  const saved = findings
    .flatMap(({ atFullPower }) => atFullPower ?? [])
    .sort((a, b) => b.percent - a.percent);
  const category = Math.max(1, ...[...places, ...floors].map((each) => each.category ?? 1)) as Category;

  const { controls, awaitsSigns } = reviewControls(site, general.controls, places, floors);

  const result: Assessment = {
    verdict: places.length === 0 ? 'nothing-to-assess' : compliant ? 'compliant' : 'not-compliant',
    compliant,
    standing: standingOf(site, places, existing, awaitsSigns),
    places,
    areas: floors.filter(isArea),
    floors: floors.filter((floor) => !isArea(floor)),
    points: findings.flatMap(({ point }) => point ?? []),
    ground: { ...general.ground, rings: parts.flatMap((part) => part.rings ?? []) },
    checks: general.checks,
    controls,
    coverage: coverageOf(places),
    basis: [],
    distances: parts.flatMap((part) => part.distances ?? []),
    criteria: criteria.length > 0 || site.rules ? criteria : undefined,
    installations: installationsOf(site),
    uncertainty: uncertaintyOf(site),
    heightsThatMatter: single.heightsThatMatter,
    operators: general.operators,
    existing,
    newcomer: single.newcomer && {
      ...single.newcomer,
      putsOver: places.filter((place) => !place.compliant && place.existing?.compliant).map(nameOf),
    },
    withoutPowerReduction:
      leastReductionOf(site) < 1 ? { compliant: compliant && saved.length === 0, over: saved } : undefined,
    fcc: general.exemption && { category, exemption: general.exemption },
    warnings: [],
  };
  result.basis = basisOf(site, result, general.restsOnClearance);
  result.warnings = [
    ...general.checks.map(({ message }) => message),
    ...controls.callouts.map(({ message }) => message),
    ...general.warnings,
    ...warningsOn(site, result, general.restsOnClearance),
  ];
  return result;
}

function standingOf(
  site: Site,
  places: PlaceResult[],
  existing: Assessment['existing'],
  awaitsSigns: boolean,
): Standing {
  if (places.length === 0) return 'not-assessed';
  if (!allComply(places)) return 'does-not-comply';
  // With a new antenna as well, a site that complies today may still need them.
  const needsMeasures = hasProposedControls(site) && (hasProposedAntennas(site) || !existing?.compliant);
  return needsMeasures || awaitsSigns ? 'complies-with-measures' : 'complies';
}

function addExisting(findings: PlaceFindings[], before: PlaceFindings[]): void {
  const byKey = new Map(before.map((each) => [each.key, each]));
  for (const { place, floor } of findings) {
    const was = (place ?? floor) && byKey.get(keyOf((place ?? floor) as PlaceResult));
    if (floor && was?.levels) floor.existing = was.levels;
    if (!place || !was?.place) continue;
    const { compliant, maxPublicPercent, maxOccupationalPercent } = was.place;
    place.existing = { compliant, maxPublicPercent, maxOccupationalPercent };
  }
}
