import { InputError, isInputError } from '../base/errors.ts';
import { siteFromFile } from '../site/resolve.ts';
import type { TransmitterEntry } from '../site/schema/antenna.ts';
import type { SiteFile } from '../site/schema/site-file.ts';
import { standardOf } from '../rules/catalogue.ts';
import { limitWm2 } from '../rules/limits.ts';
import { perTier, type PerTier } from '../rules/standard.ts';
import { formatSafeDistance } from '../units/format.ts';
import { wavelengthMFromMHz } from '../units/physics.ts';
import { emittersFromSite } from './emitter.ts';
import { probe } from './probe.ts';

/** Closer than this, exposure is judged by SAR rather than by power density (47 CFR 2.1091). */
export const LEAST_DISTANCE_M = 0.2;

/** One radio, as typed. Give `power` with `gain`, or `erp`, or `eirp`. */
export interface Radio
  extends
    Pick<TransmitterEntry, 'frequency' | 'power' | 'erp' | 'eirp' | 'loss' | 'duty' | 'onTime' | 'offTime'>,
    Pick<SiteFile, 'standard' | 'reflection'> {
  gain?: string;
}

export interface TierDistance {
  limitWm2: number;
  computedM: number;
  /** `computedM`, but never under 0.2 m. */
  distanceM: number;
}

export interface SafeDistance extends PerTier<TierDistance> {
  /** While on air, before duty. */
  eirpW: number;
  warnings: string[];
}

export interface GainRow extends PerTier<TierDistance> {
  /** Antenna gain less cable loss. */
  gainDbi: number;
  eirpW: number;
}

const HEIGHT_M = 1.5;

/** The radio as a site of one antenna, whose gain holds in every direction. */
export function siteFileOfRadio({ standard, reflection, gain, ...transmitter }: Radio): SiteFile {
  return {
    version: 1,
    name: 'One radio',
    standard,
    reflection,
    antennas: [
      {
        id: 'radio',
        position: [0, 0, HEIGHT_M],
        transmitters: [{ ...transmitter, pattern: { gain: gain ?? '0 dBi' } }],
      },
    ],
  };
}

/** An input error's `place.at` is the name of the radio's field at fault, where there is one. */
export function safeDistance(radio: Radio): SafeDistance {
  if (radio.power !== undefined && radio.gain === undefined) {
    throw new InputError('is needed with a power, in dBi or dBd', { at: 'gain' });
  }
  const site = namingField(() => siteFromFile(siteFileOfRadio(radio)));
  const [{ eirpW, frequencyMHz }] = site.antennas[0].transmitters;
  // The level falls as 1/r², so the level at 1 m is the square of the distance.
  const [atOneMetre] = probe(emittersFromSite(site), [[0, 1, HEIGHT_M]]);
  const tiers = perTier((tier): TierDistance => {
    const computedM = Math.sqrt(atOneMetre[`${tier}Percent`] / 100);
    return {
      limitWm2: limitWm2(standardOf(site.standard), tier, frequencyMHz),
      computedM,
      distanceM: Math.max(LEAST_DISTANCE_M, computedM),
    };
  });

  const warnings = site.warnings.map((warning) =>
    warning.replace(/^Antenna radio: (.)/, (_, first) => first.toUpperCase()),
  );
  const reactiveM = wavelengthMFromMHz(frequencyMHz.from) / (2 * Math.PI);
  if (tiers.occupational.distanceM < reactiveM) {
    warnings.push(
      `Within ${formatSafeDistance(reactiveM)} (λ/2π) the field is reactive, and this formula can read too low.`,
    );
  }
  return { eirpW, ...tiers, warnings };
}

/** The same radio on antennas of 0 to 30 dBi effective gain, or up to its own. It needs a `power`. */
export function distancesByGain(radio: Radio): GainRow[] {
  if (radio.power === undefined) throw new InputError('the table by gain needs a power, not an ERP or EIRP');
  const [{ pattern }] = namingField(() => siteFromFile(siteFileOfRadio(radio))).antennas[0].transmitters;
  return Array.from({ length: Math.max(30, Math.ceil(pattern.gainDbi)) + 1 }, (_, gainDbi) => {
    const row = safeDistance({ ...radio, gain: `${gainDbi} dBi`, loss: undefined });
    return { gainDbi, eirpW: row.eirpW, public: row.public, occupational: row.occupational };
  });
}

/** The user typed a radio, not a site, so the path through the site is cut down to its last field. */
function namingField<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!isInputError(error)) throw error;
    const { reason, place } = error as InputError;
    throw new InputError(reason, { at: /\w*$/.exec(place.at ?? '')?.[0] });
  }
}
