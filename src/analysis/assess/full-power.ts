// A power reduction factor holds only if the equipment enforces it, so the verdict says which places rest on one.
import type { OpenPlace } from '../../places/place.ts';
import { judge } from '../../rules/criterion.ts';
import { sourcesOf } from '../../rules/sources.ts';
import type { Site } from '../../site/site.ts';
import type { Finding } from '../assessment.ts';
import { findingOf, Survey, worstIn } from '../survey.ts';

/** The least factor of any transmitter that is on air. 1 where none has one. */
export const leastReductionOf = ({ antennas }: Site): number =>
  sourcesOf(antennas).reduce((least, { transmitter }) => Math.min(least, transmitter.powerReduction || 1), 1);

const withoutPowerReduction = (site: Site): Site => ({
  ...site,
  antennas: site.antennas.map((antenna) => ({
    ...antenna,
    transmitters: antenna.transmitters.map((each) => ({
      ...each,
      powerReduction: Math.ceil(each.powerReduction),
    })),
  })),
});

/**
 * For a place whose highest `level` is within its limit: the level without the factors, if that is over it. This is
 * against the standard's limit only, since a national rule has its own say on such factors.
 */
export function overAtFullPower(survey: Survey, place: OpenPlace, level: number): Finding | undefined {
  const { site, tiers } = survey;
  const criterion = tiers[place.access];
  // No level rises by more than one over the least factor.
  const mostLevel = level / survey.once('least reduction', () => leastReductionOf(site));
  if (!judge(criterion, level) || judge(criterion, mostLevel)) return undefined;
  const full = survey.once('full power', () => new Survey(withoutPowerReduction(site), site));
  const [group] = full.groups([place], [full.tiers[place.access]]);
  const worst = worstIn(group, group.sampler, { clearBelow: criterion.allowedShare });
  return worst && !judge(criterion, worst.level) ? findingOf(worst) : undefined;
}
