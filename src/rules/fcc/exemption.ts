// The exemptions from routine evaluation of 47 CFR 1.1307(b)(3). They excuse the evaluation, never the limits.
import type { Size } from '../../antenna/radiator.ts';
import type { Range } from '../../geometry/vectors.ts';
import { formatNumber, formatPercent, formatSafeDistance } from '../../units/format.ts';
import { erpFromEirp, wavelengthMFromMHz } from '../../units/physics.ts';
import { band } from '../bands.ts';
import { strictestWm2 } from '../limits.ts';
import { distanceBetweenAntennas, sourcesOf, totalOf, type RatedAntenna } from '../sources.ts';
import { worstWindowShare } from '../time-average.ts';

/** (b)(3)(i)(A), (B) and (C). */
export type ExemptionTest = '1 mW' | 'SAR-based' | 'MPE-based';

export interface SourceExemption {
  antenna: string;
  transmitter: number;
  /** Both are time-averaged. */
  powerW: number;
  erpW: number;
  /** The distance from which it would be exempt if it were alone. */
  exemptFromM: number;
  /** From the nearest part of the antenna to the nearest person. Absent where no one's place is known. */
  distanceM?: number;
  /** The test that suits it best at that distance, its threshold, and the share of that used. Absent if none applies. */
  test?: ExemptionTest;
  thresholdW?: number;
  ratio?: number;
}

export interface Exemption {
  exempt: boolean;
  /** The sum of the sources' ratios, (b)(3)(ii)(B). Absent where a source has none. */
  sum?: number;
  /** The finding, in a sentence. */
  reason: string;
  sources: SourceExemption[];
}

/** (b)(2): from the nearest part of the radiating structure to the nearest part of any person. */
export interface Separation {
  distanceM: number;
  /** It rests on a size that was estimated, not given. */
  isGuessed: boolean;
}

/** (b)(2): the longest period over which a fixed source's power may be averaged. */
const AVERAGING_MINUTES = 30;
/** (b)(3)(i)(A). */
const ONE_MW = 1e-3;
/** (b)(3)(ii)(A): the gap between radiating structures of up to 1 mW each. */
const APART_M = 0.02;
/** (b)(3)(i)(B): where the SAR-based test applies, and the distance beyond which its threshold is constant. */
const SAR_MHZ: Range = { from: 300, to: 6000 };
const SAR_M: Range = { from: 0.005, to: 0.4 };
const SAR_KNEE_M = 0.2;

/** Table 1 to (b)(3)(i)(C): the threshold ERP in watts at 1 m. It grows with the square of the distance. */
const ERP_AT_ONE_METRE = [
  band(0.3, 1.34, () => 1920),
  band(1.34, 30, (f) => 3450 / f ** 2),
  band(30, 300, () => 3.83),
  band(300, 1500, (f) => 0.0128 * f),
  band(1500, 100_000, () => 19.2),
];

/**
 * (b)(3)(i)(B), with f in GHz and powers in mW:
 *
 *     P_th = ERP₂₀·(d / 20 cm)^x        x = −log₁₀(60 / (ERP₂₀·√f))        ERP₂₀ = min(2040·f, 3060)
 */
function sarThresholdW(mhz: Range, distanceM: number): number | undefined {
  if (mhz.from < SAR_MHZ.from || mhz.to > SAR_MHZ.to) return undefined;
  if (distanceM < SAR_M.from || distanceM > SAR_M.to) return undefined;
  const at = (ghz: number): number => {
    const kneeMw = Math.min(2040 * ghz, 3060);
    const exponent = -Math.log10(60 / (kneeMw * Math.sqrt(ghz)));
    return (kneeMw * Math.min(1, distanceM / SAR_KNEE_M) ** exponent) / 1000;
  };
  return Math.min(at(mhz.from / 1000), at(mhz.to / 1000));
}

/** λ/2π: the MPE-based test applies only beyond it. */
const reactiveM = (mhz: Range): number => wavelengthMFromMHz(mhz.from) / (2 * Math.PI);

function mpeThresholdW(mhz: Range, distanceM: number): number | undefined {
  const thresholdW = strictestWm2(ERP_AT_ONE_METRE, mhz) * distanceM ** 2;
  return distanceM >= reactiveM(mhz) && thresholdW < Infinity ? thresholdW : undefined;
}

/** Chosen: how much further than its estimate an antenna may reach. It is half a 3 m panel, or half a 6 λ collinear. */
const sizeDoubtM = (mhz: Range): number => Math.max(1.5, 3 * wavelengthMFromMHz(mhz.from));

type Outcome = Pick<SourceExemption, 'test' | 'thresholdW' | 'ratio'>;

function bestTest(mhz: Range, powerW: number, erpW: number, distanceM: number): Outcome {
  const [sar, mpe] = [sarThresholdW(mhz, distanceM), mpeThresholdW(mhz, distanceM)];
  const sarRatio = sar ? Math.max(powerW, erpW) / sar : Infinity;
  if (mpe && erpW / mpe < sarRatio) return { test: 'MPE-based', thresholdW: mpe, ratio: erpW / mpe };
  return sar ? { test: 'SAR-based', thresholdW: sar, ratio: sarRatio } : {};
}

function exemptFromM(mhz: Range, powerW: number, erpW: number): number {
  if (powerW <= ONE_MW) return 0;
  const mpeM = Math.max(reactiveM(mhz), Math.sqrt(erpW / strictestWm2(ERP_AT_ONE_METRE, mhz)));
  const passes = (metres: number): boolean => Math.max(powerW, erpW) <= (sarThresholdW(mhz, metres) ?? -1);
  // The SAR-based test ends at 40 cm, so it counts only if the other has taken over by then.
  if (mpeM > SAR_M.to || !passes(SAR_KNEE_M)) return mpeM;
  let [near, far] = [SAR_M.from, SAR_KNEE_M];
  while (far - near > 1e-7) {
    const middle = (near + far) / 2;
    if (passes(middle)) far = middle;
    else near = middle;
  }
  return Math.min(mpeM, far);
}

/** The radius of a sphere that holds the antenna. Infinite unless its whole size is given. */
function reachOf({ diameterM, heightM, widthM = diameterM, depthM }: Size): number {
  const depthOfRoundM = heightM === undefined ? undefined : diameterM;
  const sides = [heightM ?? diameterM, widthM, depthM ?? depthOfRoundM];
  return Math.hypot(...sides.map((side) => side ?? Infinity)) / 2;
}

/** Whether each radiating structure is known to be 2 cm clear of every other. */
const areApart = (antennas: RatedAntenna[]): boolean =>
  antennas.every((a, i) =>
    antennas
      .slice(0, i)
      .every((b) => distanceBetweenAntennas(a, b) - reachOf(a.size) - reachOf(b.size) >= APART_M),
  );

/** The tests for these antennas' transmitters. `separationOf` gives nothing where no one's place is known. */
export function exemptionOf<Antenna extends RatedAntenna>(
  antennas: readonly Antenna[],
  separationOf: (antenna: Antenna, transmitter: Antenna['transmitters'][number]) => Separation | undefined,
): Exemption {
  const live = sourcesOf(antennas).filter(({ transmitter }) => transmitter.eirpW > 0);
  const separations = live.map(({ antenna, transmitter }) => separationOf(antenna, transmitter));
  const sources = live.map(({ antenna, transmitter, index }, n): SourceExemption => {
    const { frequencyMHz: mhz, keying, count } = transmitter;
    // The rule averages over the source's own duty. It knows nothing of IEC 62232's power reduction factor.
    const share = transmitter.duty * worstWindowShare(keying, AVERAGING_MINUTES);
    const powerW =
      share * (transmitter.powerW === undefined ? transmitter.inputW : count * transmitter.powerW);
    const erpW = share * erpFromEirp(transmitter.eirpW);
    const distanceM = separations[n]?.distanceM;
    return {
      antenna: antenna.id,
      transmitter: index,
      powerW,
      erpW,
      exemptFromM: exemptFromM(mhz, powerW, erpW),
      distanceM,
      ...(distanceM !== undefined && bestTest(mhz, powerW, erpW, distanceM)),
    };
  });

  const powersW = sources.map(({ powerW }) => powerW);
  const areTiny = powersW.every((watts) => watts <= ONE_MW);
  if (areTiny && (totalOf(powersW) < ONE_MW || areApart(live.map(({ antenna }) => antenna)))) {
    return {
      exempt: true,
      reason: 'Exempt from evaluation: no source has more than 1 mW.',
      sources: sources.map((each) => ({
        ...each,
        test: '1 mW',
        thresholdW: ONE_MW,
        ratio: each.powerW / ONE_MW,
      })),
    };
  }
  const finding = findingOn(sources);
  const guessed = sources.find((_, n) => separations[n]?.isGuessed);
  if (!finding.exempt || !guessed) return { ...finding, sources };

  // An exemption does not rest on a guessed size if it holds for a far larger antenna too.
  const ratiosIfLarger = sources.map(({ powerW, erpW, distanceM = 0, ratio }, n) => {
    const mhz = live[n].transmitter.frequencyMHz;
    return separations[n]?.isGuessed ? bestTest(mhz, powerW, erpW, distanceM - sizeDoubtM(mhz)).ratio : ratio;
  });
  if (totalOf(ratiosIfLarger.map((ratio) => ratio ?? Infinity)) <= 1) return { ...finding, sources };
  const reason =
    `No exemption can be shown until the size of antenna ${guessed.antenna} is given, because the distance ` +
    'is counted from its nearest part. With the size as estimated, the tests would be passed.';
  return { ...finding, exempt: false, reason, sources };
}

function findingOn(sources: SourceExemption[]): Omit<Exemption, 'sources'> {
  const untested = sources.find(({ ratio }) => ratio === undefined);
  if (!untested) {
    const sum = totalOf(sources.map(({ ratio }) => ratio as number));
    const used = sources.length > 1 ? 'the sources add up to' : 'the source is at';
    const share = sum > 10 ? `${formatNumber(sum)} times` : `${formatPercent(100 * sum)} of`;
    const finding = sum <= 1 ? 'Exempt from evaluation' : 'Not exempt from evaluation';
    return {
      exempt: sum <= 1,
      sum,
      reason: `${finding}: ${used} ${share} the threshold.`,
    };
  }
  if (untested.distanceM !== undefined) {
    const reason = `Not exempt from evaluation: people can come too near antenna ${untested.antenna} for any test to apply.`;
    return { exempt: false, reason };
  }
  const reason =
    sources.length === 1
      ? `Exempt from evaluation if no one comes within ${formatSafeDistance(untested.exemptFromM)} of the antenna.`
      : 'No exemption can be shown, because the site does not say where people can be.';
  return { exempt: false, reason };
}
