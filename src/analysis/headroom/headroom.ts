import { modelWarnings } from '../../field/warnings.ts';
import type { Site } from '../../site/site.ts';
import { named } from '../named.ts';
import { Survey } from '../survey.ts';
import { clearanceLine, placeLabel } from '../wording.ts';
import {
  fivePercentAllowance,
  overWithout,
  questionAbout,
  type Allowance,
  type Question,
} from './allowance.ts';
import { changesFor, withPower, type TransmitterChange } from './power-change.ts';

/** An allowance in watts. */
export interface PowerAllowance extends Allowance {
  /** What the factor comes to for each transmitter that is on. */
  transmitters: TransmitterChange[];
}

export interface Headroom extends PowerAllowance {
  /** Its id, or theirs joined by commas. */
  antenna: string;
  /** The other antennas alone exceed a limit, so `factor` is 0. */
  overWithoutIt: boolean;
  /**
   * The most power at which it puts no place over a limit, and adds at most 5% of the limit where the others already
   * exceed it. It equals `factor` unless `overWithoutIt`.
   */
  fivePercentFactor: number;
  /** That factor, with its watts and what holds it back. */
  fivePercent: PowerAllowance;
  warnings: string[];
}

const MOST_REGROUPINGS = 4;
const REGROUPING_BISECTIONS = 12;

/** Changes when a national rule would count other antennas together, or hold them to another limit. */
const groupingOf = (survey: Survey): string =>
  JSON.stringify(
    survey.extras.map((criterion) => [
      criterion.limitVm,
      survey.site.antennas.map((antenna) =>
        antenna.transmitters.map((each) => antenna.enabled && criterion.weightsOf(antenna, each).mean > 0),
      ),
    ]),
  );

/** Under Swiss rules, power decides which antennas form an installation, so the answer is checked at its own power. */
function allowanceAtItsOwnPower(question: Question, ids: string[]): Allowance {
  const { site } = question.survey;
  const groupingAt = (factor: number): string => groupingOf(new Survey(withPower(site, ids, factor), site));
  let [asked, allowance] = [1, fivePercentAllowance(question)];
  for (let round = 0; site.rules && round < MOST_REGROUPINGS && allowance.factor > asked; round++) {
    const grouping = groupingAt(asked);
    if (groupingAt(allowance.factor) === grouping) break;
    // The highest factor that keeps the grouping is safe, and beyond it the question is a new one.
    let [same, other] = [asked, allowance.factor];
    for (let n = 0; n < REGROUPING_BISECTIONS; n++) {
      const middle = Math.sqrt(same * other);
      if (groupingAt(middle) === grouping) same = middle;
      else other = middle;
    }
    const beyond = questionAbout(withPower(site, ids, other), ids, site);
    const isNewlyOver = beyond.over.length > question.over.length;
    const next = (isNewlyOver && overWithout(beyond)) || fivePercentAllowance(beyond);
    [asked, allowance] = [
      other,
      { ...next, factor: next.factor >= 1 ? Math.min(allowance.factor, next.factor * other) : same },
    ];
  }
  return allowance;
}

/** The most power that an antenna may have, or several that are turned up together, and the spot that limits it. */
export function headroom(site: Site, antennaIds: string | readonly string[]): Headroom {
  const antennas = [antennaIds].flat().map((id) => named(site.antennas, id, 'antenna'));
  const ids = antennas.map(({ id }) => id);
  const question = questionAbout(site, ids);
  const inWatts = (allowance: Allowance): PowerAllowance => ({
    ...allowance,
    transmitters: changesFor(site, ids, allowance.factor),
  });
  const over = overWithout(question);
  const fivePercent = inWatts(allowanceAtItsOwnPower(question, ids));
  const antenna = ids.join(', ');
  return {
    antenna,
    ...(over ? inWatts(over) : fivePercent),
    overWithoutIt: over !== undefined,
    fivePercentFactor: fivePercent.factor,
    fivePercent,
    warnings: [
      ...(over ? [overWarning(antenna, over)] : []),
      ...warningsOf(question.survey),
      ...antennas
        .filter(({ enabled }) => !enabled)
        .map(({ id }) => `Antenna ${id}: taken as switched on for this answer.`),
    ],
  };
}

/** What any answer about a site should carry. */
export const warningsOf = ({ site, emitters, layout }: Survey): string[] => [
  ...site.warnings,
  ...modelWarnings(emitters),
  ...layout.warnings,
  ...(layout.places.some(({ meetsHousing }) => meetsHousing) ? [clearanceLine(site)] : []),
];

const overWarning = (antenna: string, { limit, limitedBy }: Allowance): string =>
  `The site is over the limit without antenna ${antenna}, at ${placeLabel({ ...limit, id: limitedBy })}, so no power makes it comply.`;
