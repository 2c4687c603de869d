import { standardOf } from './catalogue.ts';
import { swissInstallationsOf, type Installation } from './ch-nisv/installations.ts';
import type { Criterion } from './criterion.ts';
import { criteriaOfLimit } from './extra-limits.ts';
import { nationalRuleOf } from './national.ts';
import type { RatedSite } from './rated-site.ts';
import { sourcesOf } from './sources.ts';
import { perTier, TIERS, type PerTier } from './standard.ts';
import { allowedShareOf } from './uncertainty.ts';
import { weigherOf } from './weights.ts';

export type { Installation, RatedSite };

/** The standard's own two criteria. Each governs the places with its access. */
export function tierCriteriaOf(site: RatedSite): PerTier<Criterion> {
  const { tiers } = standardOf(site.standard);
  const transmitters = sourcesOf(site.antennas).map(({ transmitter }) => transmitter);
  return perTier((tier): Criterion => {
    const weigh = weigherOf(tiers[tier], transmitters);
    return {
      id: tier,
      label: `${tier} limit`,
      governs: ({ access }) => access === tier,
      weightsOf: (_, transmitter) => weigh(transmitter),
      allowedShare: allowedShareOf(site),
    };
  });
}

/** The criteria that hold beside the standard's. */
export const extraCriteriaOf = (site: RatedSite): Criterion[] => [
  ...(nationalRuleOf(site)?.criteriaOf(site) ?? []),
  ...(site.extraLimits ?? []).flatMap((limit) => criteriaOfLimit(site, limit)),
];

/** The installations that the Swiss rule makes of the site's antennas. Undefined under any other rule. */
export const installationsOf = (site: RatedSite): Installation[] | undefined =>
  site.rules === 'ch-nisv' ? swissInstallationsOf(site) : undefined;

/** Every criterion that the site is held to, the standard's first. */
export function criteriaOf(site: RatedSite): Criterion[] {
  const tiers = tierCriteriaOf(site);
  return [...TIERS.map((tier) => tiers[tier]), ...extraCriteriaOf(site)];
}
