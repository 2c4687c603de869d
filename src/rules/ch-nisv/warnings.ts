import type { RatedSite } from '../rated-site.ts';
import { sourcesOf, type Source } from '../sources.ts';
import { antennasNamed, warningsAbout } from '../wording.ts';
import { groupsOf } from './groups.ts';
import { coveredSources, erpOf, leastAdaptiveFactor, serviceOf } from './operating-state.ts';

const LIMITED_SERVICES = ['mobile', 'broadcast', 'radar'] as const;

export function swissWarningsOf(site: RatedSite): string[] {
  const covered = new Set(
    LIMITED_SERVICES.flatMap((service) => coveredSources(site.antennas, service)).map(
      ({ transmitter }) => transmitter,
    ),
  );
  return [
    ...onGroups(site),
    ...warningsAbout(
      sourcesOf(site.antennas).filter((source) => erpOf(source) > 0),
      (source) =>
        covered.has(source.transmitter) ? [...onService(source), ...onPower(source)] : onLeftOut(source),
    ),
  ];
}

function onGroups(site: RatedSite): string[] {
  const groups = groupsOf(site, coveredSources(site.antennas, 'mobile'));
  const loose = groups.filter(({ hasHost }) => !hasHost).flatMap(({ sources }) => sources);
  if (groups.length < 2 || loose.length === 0) return [];
  return [
    `${antennasNamed([...new Set(loose.map(({ antenna }) => antenna.id))])}: on no drawn building or mast, so the ` +
      'Swiss antenna groups are guessed from distances. Draw what carries them, or give each its "group".',
  ];
}

function onLeftOut({ antenna, transmitter }: Source): string[] {
  const service = serviceOf(antenna, transmitter);
  const reason =
    service === 'link'
      ? `a microwave link${antenna.service ? '' : ' (set "service" if this dish is something else)'}`
      : service === 'exempt'
        ? 'marked as exempt'
        : 'no more than 6 W ERP';
  return [`${reason}, so left out of the Swiss installation limit.`];
}

function onService({ antenna, transmitter }: Source): string[] {
  if (antenna.service || serviceOf(antenna, transmitter) !== 'broadcast') return [];
  return [
    'below the mobile bands, so held to the Swiss limit for broadcasting and other radio. Set "service" if that is wrong.',
  ];
}

function onPower({ antenna, transmitter }: Source): string[] {
  const { duty, keying, powerReduction, subArrays } = transmitter;
  const service = serviceOf(antenna, transmitter);
  if (service === 'radar') return [];
  const least = service === 'mobile' ? leastAdaptiveFactor(subArrays) : 1;
  const remarks: string[] = [];
  if (duty < 1 || keying)
    remarks.push('the Swiss installation limit takes full power, with no credit for duty or off times.');
  if (powerReduction < least) {
    remarks.push(
      least < 1
        ? `with ${subArrays} sub-arrays, the Swiss installation limit takes a power reduction factor of ${least}, and no less.`
        : 'the Swiss installation limit allows a power reduction factor only for an adaptive antenna with 8 or more sub-arrays, so it takes none. Give "subArrays" if this is one.',
    );
  }
  return remarks;
}
