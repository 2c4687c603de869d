// The sites that an assessment compares the real one with.
import type { Site } from '../../site/site.ts';

const built = <Item extends { proposed: boolean }>(items?: Item[]): Item[] | undefined =>
  items?.filter(({ proposed }) => !proposed);

export const hasProposedAntennas = ({ antennas }: Site): boolean =>
  antennas.some(
    ({ proposed, enabled, transmitters }) => proposed && enabled && transmitters.some((each) => each.enabled),
  );

export const hasProposedControls = ({ barriers = [], entrances = [], signs = [] }: Site): boolean =>
  [...barriers, ...entrances, ...signs].some(({ proposed }) => proposed) ||
  entrances.some(({ locked, lockProposed }) => lockProposed && !locked);

/** The site as it stands today. */
export const withoutProposals = (site: Site): Site => ({
  ...site,
  antennas: site.antennas.map((antenna) => (antenna.proposed ? { ...antenna, enabled: false } : antenna)),
  barriers: built(site.barriers),
  entrances: built(site.entrances)?.map((entrance) => ({ ...entrance, lockProposed: false })),
  signs: built(site.signs),
});
