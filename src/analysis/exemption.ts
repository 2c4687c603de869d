// The exemptions from routine evaluation of 47 CFR 1.1307(b)(3). They excuse the evaluation, never the limits.
import { shapeOf } from '../antenna/shape.ts';
import { radFromDeg, type Range } from '../geometry/vectors.ts';
import { BODY_HEIGHT_M } from '../field/body.ts';
import { radiatorOf } from '../field/emitter.ts';
import type { Antenna, Site, Transmitter } from '../site/site.ts';
import { band } from '../rules/bands.ts';
import { FCC } from '../rules/fcc/limits.ts';
import { strictestWm2 } from '../rules/limits.ts';
import { worstWindowShare } from '../rules/time-average.ts';
import { formatNumber, formatPercent, formatSafeDistance } from '../units/format.ts';
import { erpFromEirp, wavelengthMFromMHz } from '../units/physics.ts';
import { floorOf, type Floor } from './floor.ts';
import { distanceBetween } from '../geometry/region.ts';
import { sumOf } from './spot.ts';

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

const ONE_MW = 1e-3;
const SAR_MHZ: Range = { from: 300, to: 6000 };
const SAR_M: Range = { from: 0.005, to: 0.4 };
const SAR_KNEE_M = 0.2;
const APART_M = 0.02;

/** Table 1 to (b)(3)(i)(C): the threshold ERP in watts at 1 m. It grows with the square of the distance. */
const ERP_AT_ONE_METRE = [
  band(0.3, 1.34, () => 1920),
  band(1.34, 30, (f) => 3450 / f ** 2),
  band(30, 300, () => 3.83),
  band(300, 1500, (f) => 0.0128 * f),
  band(1500, 100_000, () => 19.2),
];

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

const reactiveM = (mhz: Range): number => wavelengthMFromMHz(mhz.from) / (2 * Math.PI);

function mpeThresholdW(mhz: Range, distanceM: number): number | undefined {
  const thresholdW = strictestWm2(ERP_AT_ONE_METRE, mhz) * distanceM ** 2;
  return distanceM >= reactiveM(mhz) && thresholdW < Infinity ? thresholdW : undefined;
}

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

/** The antenna is taken as an upright cylinder around it, whatever its aim. */
function separationM(
  site: Site,
  floors: Floor[],
  antenna: Antenna,
  transmitter: Transmitter,
): number | undefined {
  const { size } = shapeOf(radiatorOf(site, antenna, transmitter));
  const tiltDeg = Math.max(Math.abs(antenna.downtiltDeg.from), Math.abs(antenna.downtiltDeg.to));
  const lean = Math.sin(radFromDeg(tiltDeg));
  const radiusM = (Math.hypot(size.widthM, size.depthM) + lean * size.heightM) / 2;
  const halfHeightM = (size.heightM + lean * size.depthM) / 2;
  const [x, y, z] = antenna.position;
  const gap = (acrossM: number, bottom: number, top: number): number =>
    Math.hypot(Math.max(0, acrossM - radiusM), Math.max(0, bottom - z - halfHeightM, z - halfHeightM - top));
  const gaps = [
    ...floors.map((floor) =>
      gap(distanceBetween(floor.nearest([x, y]), [x, y]), floor.z, floor.z + BODY_HEIGHT_M),
    ),
    ...site.points.map(({ position: at }) => gap(Math.hypot(at[0] - x, at[1] - y), at[2], at[2])),
  ];
  return gaps.length > 0 ? Math.min(...gaps) : undefined;
}

/** The tests for a site's transmitters, at `distanceM` if given, or else as near as its areas and points let anyone come. */
export function exemptionOf(site: Site, distanceM?: number): Exemption {
  const floors = site.areas.map((area) => floorOf(area, site.structures).floor);
  const live = site.antennas
    .flatMap((antenna) => antenna.transmitters.map((transmitter, index) => ({ antenna, transmitter, index })))
    .filter(({ antenna, transmitter }) => antenna.enabled && transmitter.enabled && transmitter.eirpW > 0);
  const sources = live.map(({ antenna, transmitter, index }): SourceExemption => {
    const { frequencyMHz: mhz, keying, count } = transmitter;
    // The rule averages over the source's own duty. It knows nothing of IEC 62232's power reduction factor.
    const share = transmitter.duty * worstWindowShare(keying, FCC.tiers.public.averagingMinutes(mhz.from));
    const powerW =
      share * (transmitter.powerW === undefined ? transmitter.inputW : count * transmitter.powerW);
    const erpW = share * erpFromEirp(transmitter.eirpW);
    const gapM = distanceM ?? separationM(site, floors, antenna, transmitter);
    return {
      antenna: antenna.id,
      transmitter: index,
      powerW,
      erpW,
      exemptFromM: exemptFromM(mhz, powerW, erpW),
      distanceM: gapM,
      ...(gapM !== undefined && bestTest(mhz, powerW, erpW, gapM)),
    };
  });

  const areApart = (): boolean =>
    live.every(({ antenna: { position: a } }, i) =>
      live
        .slice(0, i)
        .every(({ antenna: { position: b } }) => Math.hypot(...a.map((v, k) => v - b[k])) >= APART_M),
    );
  const tiny = sources.every(({ powerW }) => powerW <= ONE_MW);
  if (tiny && (sumOf(sources.map(({ powerW }) => powerW)) < ONE_MW || areApart())) {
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
  return { ...findingOn(sources), sources };
}

function findingOn(sources: SourceExemption[]): Omit<Exemption, 'sources'> {
  const untested = sources.find(({ ratio }) => ratio === undefined);
  if (!untested) {
    const sum = sumOf(sources.map(({ ratio }) => ratio as number));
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
