import { formatFrequency, formatNumber } from '../units/format.ts';
import { standardOf } from './catalogue.ts';
import { warningsOnLimit } from './extra-limits.ts';
import { nationalRuleOf } from './national.ts';
import type { RatedSite } from './rated-site.ts';
import { sourcesOf, type RatedTransmitter, type Source } from './sources.ts';
import type { Standard } from './standard.ts';
import { warningsAbout } from './wording.ts';
import { takesMaximum } from './weights.ts';

/** The caveats that any result for this site should carry. */
export function ruleWarningsOf(site: RatedSite): string[] {
  const standard = standardOf(site.standard);
  const sources = sourcesOf(site.antennas);
  return [
    ...warningsAbout(sources, ({ transmitter }) => [
      ...(standard.warningsOn?.(transmitter) ?? []),
      ...onPowerReduction(transmitter, standard),
      ...onPulses(transmitter, standard),
    ]),
    ...onMixedAveraging(sources, standard),
    ...onNationalRule(site, standard),
    ...(site.extraLimits ?? []).flatMap((limit) => warningsOnLimit(site, limit)),
  ];
}

function onNationalRule(site: RatedSite, standard: Standard): string[] {
  const rule = nationalRuleOf(site);
  if (!rule) return [];
  const onStandard = `The rule of ${rule.name} goes with the ${standardOf(rule.standards[0]).name} limits, but this site's standard is ${standard.name}.`;
  return [
    ...(rule.standards.some((id) => id === site.standard) ? [] : [onStandard]),
    ...rule.warningsOf(site),
  ];
}

function onPowerReduction({ powerReduction }: RatedTransmitter, { averagingClause }: Standard): string[] {
  if (powerReduction === 0 || powerReduction >= 1) return [];
  return [
    'a power reduction factor is applied. It holds only if the equipment enforces it over the averaging time' +
      `${averagingClause ? ` (${averagingClause})` : ''}: have the operator confirm that. ` +
      `Without it, the level from that transmitter is ${formatNumber(1 / powerReduction)} times as high.`,
  ];
}

function onPulses({ duty, frequencyMHz }: RatedTransmitter, { name, tiers }: Standard): string[] {
  const { pulse } = tiers.public;
  if (!pulse || frequencyMHz.to <= pulse.aboveMHz || duty === 0 || duty * pulse.times >= 1) return [];
  return [
    `the duty is so low that the pulses' peak sets the result: ${name} allows it ${pulse.times} times the limit.`,
  ];
}

function onMixedAveraging(sources: Source[], { name, tiers }: Standard): string[] {
  const kinds = new Set(
    sources.map(({ transmitter }) => takesMaximum(tiers.public, transmitter.frequencyMHz)),
  );
  const mhz = tiers.public.maximumAboveMHz;
  if (kinds.size < 2 || mhz === undefined) return [];
  return [
    `Above ${formatFrequency({ from: mhz, to: mhz })}, ${name} limits the highest value on a body. That is checked ` +
      'for those bands together, and the mean over the body for all bands. Where a narrow beam above that ' +
      'frequency crosses a place that the lower bands also load, add the two.',
  ];
}
