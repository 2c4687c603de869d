import { assess } from '../../analysis/assess/assess.ts';
import type { Assessment } from '../../analysis/assessment.ts';
import { surveyOf } from '../../analysis/survey.ts';
import { workplan, type Workplan } from '../../analysis/workplan/workplan.ts';
import { atAllowedShares } from '../../field/emitter.ts';
import { modelFor } from '../../field/model-store.ts';
import type { Site } from '../../site/site.ts';
import { worstAccessibleOf, type Accessible } from './accessible.ts';
import { aloneOn, type Alone } from './alone.ts';
import { coLocationOf, type CoLocation } from './co-location.ts';
import { plannedFloorsOf, type WholeFloor } from './floors.ts';
import { groundCurveOf, type GroundSample } from './ground-curve.ts';
import { shownMeasuresOf, type ShownMeasures } from './measures.ts';
import { radioOf, restrictedIn, type OneRadio, type Restricted } from './radio.ts';
import { silhouettesOf, type Silhouettes } from './silhouettes.ts';

/** Everything that is computed for a report. Plain data. */
export interface Findings {
  site: Site;
  assessment: Assessment;
  /** The floors that get a plan. */
  planned: WholeFloor[];
  measures: ShownMeasures;
  /** For the routes that are over their limit. */
  workplans: Workplan[];
  /** How each transmitter on air was modelled. */
  methods: { antenna: string; transmitter: number; method: string }[];
  restricted: Restricted[];
  /** Where the site is one radio, whose short report has none of what follows. */
  radio?: OneRadio;
  /** Under Swiss rules. */
  accessible?: Accessible;
  alone?: Alone;
  coLocation?: CoLocation;
  groundCurve?: GroundSample[];
  silhouettes?: Silhouettes;
}

export async function findingsOf(site: Site, onProgress: (share: number) => void): Promise<Findings> {
  const assessment = assess(site, { onProgress: (share) => onProgress(0.4 * share) });
  const survey = surveyOf(site);
  const { emitters } = survey;
  const planned = plannedFloorsOf(site, assessment);
  onProgress(0.4);
  const findings: Findings = {
    site,
    assessment,
    planned,
    measures: shownMeasuresOf(site, assessment),
    workplans: [],
    methods: emitters.map((emitter) => ({
      antenna: emitter.antenna,
      transmitter: emitter.transmitter,
      method: modelFor(emitter).method,
    })),
    restricted: restrictedIn(survey),
    radio: radioOf(survey),
  };
  if (findings.radio) return findings;
  onProgress(0.6);
  for (const { id, kind, access, stretches = [] } of assessment.places) {
    if (stretches.some(({ tier }) => tier === access))
      findings.workplans.push(await workplan(site, id, access, kind));
  }
  findings.coLocation = coLocationOf(survey, assessment, (share) => onProgress(0.6 + 0.2 * share));
  onProgress(0.8);
  findings.accessible = worstAccessibleOf(survey, assessment);
  findings.alone = aloneOn(survey, planned);
  findings.groundCurve = groundCurveOf(survey, assessment.ground);
  onProgress(0.85);
  findings.silhouettes = silhouettesOf(atAllowedShares(emitters));
  onProgress(1);
  return findings;
}
