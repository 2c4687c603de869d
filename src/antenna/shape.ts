import { clamp, middleOf, radFromDeg } from '../geometry/vectors.ts';
import { ratioFromDb, wavelengthMFromMHz } from '../units/physics.ts';
import { mainBeamOf } from './cut.ts';
import type { Measured, Pattern } from './pattern.ts';
import type { AntennaKind, Radiator, Size } from './radiator.ts';
import {
  dishBeamwidthDeg,
  dishDiameterFromGain,
  OMNI_GAIN_DEG2,
  SECTOR_GAIN_DEG2,
} from './reference-patterns.ts';

export interface Shape {
  kind: AntennaKind;
  /** Height, width and depth are always there; a dish has its diameter too. */
  size: Size & { heightM: number; widthM: number; depthM: number };
}

/** Half-power widths of one beam. */
interface Beamwidths {
  acrossDeg: number;
  downDeg: number;
}

const OMNI_FROM_DEG = 190;

export const wavelengthOf = ({ frequencyMHz }: Radiator): number =>
  wavelengthMFromMHz(middleOf(frequencyMHz));

export const strongestOf = ({ beams }: Measured): Pattern =>
  beams.reduce((best, beam) => (beam.gainDbi > best.gainDbi ? beam : best));

/** The length in wavelengths of a uniform line source with this beam: the shortest that can make it. */
export const lengthFromBeamwidth = (widthDeg: number, peakDeg = 0): number =>
  0.443 / (Math.sin(radFromDeg(Math.min(180, widthDeg) / 2)) * Math.max(0.4, Math.cos(radFromDeg(peakDeg))));

/** A diameter with a much greater height is a tube's. */
function isDishSized({ diameterM, heightM = 0 }: Size): boolean {
  return diameterM !== undefined && heightM < 2 * diameterM;
}

/** Of the strongest beam. What a datasheet leaves out is estimated from the gain. */
export function beamwidthsOf(radiator: Radiator): Beamwidths {
  const { pattern, size } = radiator;
  if (pattern.type === 'measured') {
    const { horizontal, vertical } = strongestOf(pattern);
    return { acrossDeg: mainBeamOf(horizontal).widthDeg, downDeg: mainBeamOf(vertical, 90).widthDeg };
  }
  const kind = radiator.kind ?? (isDishSized(size) ? 'dish' : undefined);
  const gain = ratioFromDb(pattern.gainDbi);
  const given = pattern.type === 'datasheet' ? pattern : undefined;
  let across = given?.horizontalBeamwidthDeg ?? (kind === 'omni' ? 360 : undefined);
  let down = given?.verticalBeamwidthDeg;
  if (kind === 'dish' || kind === 'yagi') {
    const diameter = size.diameterM
      ? size.diameterM / wavelengthOf(radiator)
      : dishDiameterFromGain(pattern.gainDbi);
    across ??=
      down ??
      Math.min(360, kind === 'dish' ? dishBeamwidthDeg(diameter) : Math.sqrt(SECTOR_GAIN_DEG2 / gain));
    down ??= across;
  }
  if (across === undefined) {
    if (size.heightM) down ??= Math.min(78, (51 * wavelengthOf(radiator)) / size.heightM);
    across = down ? SECTOR_GAIN_DEG2 / (gain * down) : kind ? 65 : 360;
    if (across >= OMNI_FROM_DEG) across = 360;
  }
  down ??= Math.min(360, (across >= OMNI_FROM_DEG ? OMNI_GAIN_DEG2 : SECTOR_GAIN_DEG2) / (gain * across));
  return { acrossDeg: across, downDeg: down };
}

function inferredKind({ pattern, size }: Radiator, { acrossDeg, downDeg }: Beamwidths): AntennaKind {
  if (pattern.type === 'datasheet' && (pattern.horizontalScanDeg || pattern.verticalScanDeg))
    return 'beamforming';
  if (acrossDeg >= OMNI_FROM_DEG) return 'omni';
  if (pattern.type === 'measured' && pattern.beams.length > 2) {
    // Several files may also be one panel's ports or tilts, but those all point the same way.
    const azimuths = pattern.beams.map(({ horizontal }) => mainBeamOf(horizontal).peakDeg);
    if (Math.max(...azimuths) - Math.min(...azimuths) > acrossDeg) return 'beamforming';
  }
  if (isDishSized(size)) return 'dish';
  const { heightM, widthM, depthM } = size;
  if (
    depthM !== undefined &&
    (heightM ?? widthM) !== undefined &&
    depthM > Math.max(heightM ?? 0, widthM ?? 0)
  )
    return 'yagi';
  const [narrower, wider] = [Math.min(acrossDeg, downDeg), Math.max(acrossDeg, downDeg)];
  if (heightM !== undefined || wider > 1.35 * narrower) return 'panel';
  return wider < 20 ? 'dish' : wider < 62 ? 'yagi' : 'panel';
}

/** In wavelengths. */
function estimatedSize(
  kind: AntennaKind,
  gainDbi: number,
  { acrossDeg, downDeg }: Beamwidths,
): Shape['size'] {
  // A tapered array is about a tenth longer than a uniform one with the same beam.
  const heightM = downDeg >= 60 ? 0.5 : 1.1 * lengthFromBeamwidth(downDeg);
  if (kind === 'omni') return { heightM, widthM: 0.05, depthM: 0.05 };
  // A long yagi's gain is about ten for each wavelength of boom.
  if (kind === 'yagi')
    return { heightM: 0.5, widthM: 0.05, depthM: clamp(ratioFromDb(gainDbi) / 10, 0.3, 30) };
  return { heightM, widthM: Math.max(0.5, lengthFromBeamwidth(acrossDeg)), depthM: 0.3 };
}

/** The antenna's kind and dimensions, as given or else from its pattern. Cheap: nothing is fitted. */
export function shapeOf(radiator: Radiator): Shape {
  const widths = beamwidthsOf(radiator);
  const kind = radiator.kind ?? inferredKind(radiator, widths);
  const wavelength = wavelengthOf(radiator);
  const { heightM, widthM, depthM, diameterM } = radiator.size;
  if (kind === 'dish') {
    const across =
      diameterM ??
      (heightM && widthM ? Math.sqrt(heightM * widthM) : (heightM ?? widthM)) ??
      wavelength *
        Math.max(
          dishBeamwidthDeg(Math.sqrt(widths.acrossDeg * widths.downDeg)),
          0.9 * dishDiameterFromGain(radiator.pattern.gainDbi),
        );
    return {
      kind,
      size: { heightM: across, widthM: across, depthM: depthM ?? across / 4, diameterM: across },
    };
  }
  const estimate = estimatedSize(kind, radiator.pattern.gainDbi, widths);
  const tube = kind === 'omni' ? (diameterM ?? widthM ?? depthM) : undefined;
  const round = kind === 'omni' ? undefined : diameterM;
  return {
    kind,
    size: {
      heightM: heightM ?? round ?? estimate.heightM * wavelength,
      widthM: widthM ?? tube ?? round ?? estimate.widthM * wavelength,
      depthM: depthM ?? tube ?? estimate.depthM * wavelength,
    },
  };
}

/** 2D²/λ, with the longest side for D and the longest wavelength in the band. */
export const farFieldOf = ({ frequencyMHz }: Radiator, { size }: Shape): number =>
  (2 * Math.max(size.heightM, size.widthM, size.depthM) ** 2) / wavelengthMFromMHz(frequencyMHz.from);

/** A gain alone with no size, which every model treats as a point. */
export const isPoint = ({ pattern, size }: Radiator): boolean =>
  pattern.type === 'gain' && Object.values(size).every((side) => side === undefined);

/** Says so when the one dimension that a near-field model rests on was not given. */
export function sizeWarnings({ size: given }: Radiator, { kind, size }: Shape): string[] {
  const [name, stated, metres] =
    kind === 'dish'
      ? ['diameter', given.diameterM ?? given.heightM ?? given.widthM, size.heightM]
      : kind === 'yagi'
        ? ['boom length (depth)', given.depthM, size.depthM]
        : ['height', given.heightM ?? (kind === 'omni' ? undefined : given.diameterM), size.heightM];
  if (stated !== undefined) return [];
  return [`no ${name} is given, so it is estimated from the pattern as ${Number(metres.toPrecision(2))} m`];
}
