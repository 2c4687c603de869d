// What a header's other words say about how its column combines with others.
import type { Heading } from './header.ts';
import { says } from './words.ts';

type Words = Pick<Heading, 'words'>;

/** Counts of different kinds multiply: radios × ports × carriers. */
export type CountKind = 'carriers' | 'ports' | 'radios';

const CARRIERS = 'carrier|carriers|carriercount|channel|channels|channelcount|trx|trxs|cell';
const PORTS = 'port|ports|portcount|path|branch|branches|mimo|polarisation|polarisations|polarizations|pa';

export function countKindOf(heading: Words): CountKind {
  // In `Carriers per port`, the carriers are counted.
  const per = heading.words.indexOf('per');
  const counted = { words: per > 0 ? heading.words.slice(0, per) : heading.words };
  if (says(counted, CARRIERS)) return 'carriers';
  return says(counted, PORTS) || (says(counted, 'tx') && says(counted, 'antennas|rx')) ? 'ports' : 'radios';
}

/** What a power is stated for each of, as in `Power per port` or `Carrier power`. */
export function statedPer(heading: Words): CountKind[] {
  const isPerRadio =
    says(heading, 'radio|rru|rrh') || /per (?:tx|transmitter|antenna)/.test(heading.words.join(' '));
  return [
    ...(says(heading, CARRIERS) ? (['carriers'] as const) : []),
    ...(says(heading, PORTS) ? (['ports'] as const) : []),
    ...(isPerRadio ? (['radios'] as const) : []),
  ];
}

export const isTotal = (heading: Words): boolean => says(heading, 'total');

/** Which end of a range a column holds. */
export function endOf(heading: Words): 'lower' | 'upper' | undefined {
  if (says(heading, 'min|from|von|start|low|lower')) return 'lower';
  return says(heading, 'max|to|stop|end|high|upper') ? 'upper' : undefined;
}

/** The edge of the antenna that a height reaches. */
export function edgeOf(heading: Words): 'bottom' | 'top' | undefined {
  if (says(heading, 'bottom|base|lower')) return 'bottom';
  return says(heading, 'top|tip') ? 'top' : undefined;
}

export const isAboveRoof = (heading: Words): boolean => says(heading, 'roof') && !says(heading, 'agl|ground');

/** An elevation angle or an uptilt is positive above the horizon, unlike a tilt. */
export const isUpward = (heading: Words): boolean =>
  says(heading, 'uptilt') || (says(heading, 'elevation') && !says(heading, 'tilt'));

/** A tilt that is named neither mechanical nor electrical. */
export const isPlainTilt = ({ words }: Words): boolean => !words.some((word) => /^m(?:ec|d?t|$)/.test(word));
