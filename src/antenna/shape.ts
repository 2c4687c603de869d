// An antenna's kind, beamwidths and size: as given, or else estimated from each other.
import { clamp, middleOf, radFromDeg } from '../geometry/vectors.ts';
import { ratioFromDb, wavelengthMFromMHz } from '../units/physics.ts';
import { mainBeamOf } from './cut.ts';
import { isOmnidirectional, KINDS } from './kinds/index.ts';
import type { Measured, Pattern } from './pattern.ts';
import {
  dishBeamwidthDeg,
  dishDiameterFromGain,
  OMNI_GAIN_DEG2,
  SECTOR_GAIN_DEG2,
} from './pattern/reference-patterns.ts';
import type { AntennaKind, Radiator, Size } from './radiator.ts';

export interface Shape {
  kind: AntennaKind;
  /** Height, width and depth are always there; a dish has its diameter too. */
  size: Size & { heightM: number; widthM: number; depthM: number };
}

/** Half-power widths of one beam. */
interface Beamwidths {
  horizontalDeg: number;
  verticalDeg: number;
}

/** Physics: a uniform line source of length L is 3 dB down where (L/λ)·sin θ = 0.443. */
const HALF_POWER_ARGUMENT = 0.443;
/** Physics: the same for a narrow beam, whose whole width is then 51° × λ/L. */
const LINE_SOURCE_BEAMWIDTH_DEG = 51;
/** Physics: a half-wave dipole's vertical beamwidth, which no longer antenna exceeds. */
const DIPOLE_BEAMWIDTH_DEG = 78;
/** Chosen: a beam's broadening with scan, 1/cos θ, is capped at 2.5. */
const MIN_SCAN_COSINE = 0.4;

/** Chosen: a horizontal beam at least this wide is an omni's, perhaps one beside a mast. */
const OMNI_FROM_DEG = 190;
/** Chosen: a beam is round if its two widths are within this ratio. It is then a dish's or a yagi's below these. */
const ROUND_BEAM = { ratio: 1.35, dishBelowDeg: 20, yagiBelowDeg: 62 };

/** Chosen, from usual construction: the sizes that are assumed where none is given, in wavelengths. */
const USUAL = {
  /** One element, which is all that a vertical beam this wide needs. */
  element: 0.5,
  elementFromDeg: 60,
  /** A tapered array's length over that of a uniform one with the same beam. */
  taperLengthening: 1.1,
  tube: 0.05,
  panelDepth: 0.3,
  /** A long yagi's gain, as a ratio, for each wavelength of boom. */
  gainPerBoom: 10,
  boom: { from: 0.3, to: 30 },
  /** A dish's depth over its diameter. */
  dishDepth: 0.25,
  /** The most efficient dish is this much smaller than ITU-R F.699's estimate from its gain. */
  efficientDish: 0.9,
};

export const wavelengthOf = ({ frequencyMHz }: Radiator): number =>
  wavelengthMFromMHz(middleOf(frequencyMHz));

export const strongestOf = ({ beams }: Measured): Pattern =>
  beams.reduce((best, beam) => (beam.gainDbi > best.gainDbi ? beam : best));

/**
 * The length of the uniform line source that has this beam, which is the shortest that can:
 * L/λ = 0.443 / (sin(θ₃/2) · cos θ₀), for a beamwidth θ₃ steered θ₀ from broadside.
 */
export const lengthFromBeamwidth = (widthDeg: number, peakDeg = 0): number =>
  HALF_POWER_ARGUMENT /
  (Math.sin(radFromDeg(Math.min(180, widthDeg) / 2)) *
    Math.max(MIN_SCAN_COSINE, Math.cos(radFromDeg(peakDeg))));

/** A diameter with a much greater height is a tube's. */
function isDishSized({ diameterM, heightM = 0 }: Size): boolean {
  return diameterM !== undefined && heightM < 2 * diameterM;
}

/** Of the strongest beam. What a datasheet leaves out follows from G × both beamwidths being a constant. */
export function beamwidthsOf(radiator: Radiator): Beamwidths {
  const { pattern, size } = radiator;
  if (pattern.type === 'measured') {
    const { horizontal, vertical } = strongestOf(pattern);
    return { horizontalDeg: mainBeamOf(horizontal).widthDeg, verticalDeg: mainBeamOf(vertical, 90).widthDeg };
  }
  const kind = radiator.kind ?? (isDishSized(size) ? 'dish' : undefined);
  const record = kind && KINDS[kind];
  const gain = ratioFromDb(pattern.gainDbi);
  const given = pattern.type === 'datasheet' ? pattern : undefined;
  let horizontal = given?.horizontalBeamwidthDeg ?? (kind && isOmnidirectional(kind) ? 360 : undefined);
  let vertical = given?.verticalBeamwidthDeg;
  if (record && record.aperture !== 'broadside') {
    // The beam is round.
    const diameter = size.diameterM
      ? size.diameterM / wavelengthOf(radiator)
      : dishDiameterFromGain(pattern.gainDbi);
    const estimate =
      record.aperture === 'circular' ? dishBeamwidthDeg(diameter) : Math.sqrt(SECTOR_GAIN_DEG2 / gain);
    horizontal ??= vertical ?? Math.min(360, estimate);
    vertical ??= horizontal;
  }
  if (horizontal === undefined) {
    if (size.heightM) {
      const fromHeight = (LINE_SOURCE_BEAMWIDTH_DEG * wavelengthOf(radiator)) / size.heightM;
      vertical ??= Math.min(DIPOLE_BEAMWIDTH_DEG, fromHeight);
    }
    horizontal = vertical
      ? SECTOR_GAIN_DEG2 / (gain * vertical)
      : (record?.pattern?.horizontalBeamwidthDeg ?? 360);
    if (horizontal >= OMNI_FROM_DEG) horizontal = 360;
  }
  const product = horizontal >= OMNI_FROM_DEG ? OMNI_GAIN_DEG2 : SECTOR_GAIN_DEG2;
  vertical ??= Math.min(360, product / (gain * horizontal));
  return { horizontalDeg: horizontal, verticalDeg: vertical };
}

function inferredKind({ pattern, size }: Radiator, { horizontalDeg, verticalDeg }: Beamwidths): AntennaKind {
  if (pattern.type === 'datasheet' && (pattern.horizontalScanDeg || pattern.verticalScanDeg))
    return 'beamforming';
  if (horizontalDeg >= OMNI_FROM_DEG) return 'omni';
  if (pattern.type === 'measured' && pattern.beams.length > 2) {
    // Several files may also be one panel's ports or tilts, but those all point the same way.
    const azimuths = pattern.beams.map(({ horizontal }) => mainBeamOf(horizontal).peakDeg);
    if (Math.max(...azimuths) - Math.min(...azimuths) > horizontalDeg) return 'beamforming';
  }
  if (isDishSized(size)) return 'dish';
  const { heightM, widthM, depthM } = size;
  if (
    depthM !== undefined &&
    (heightM ?? widthM) !== undefined &&
    depthM > Math.max(heightM ?? 0, widthM ?? 0)
  )
    return 'yagi';
  const [narrower, wider] = [Math.min(horizontalDeg, verticalDeg), Math.max(horizontalDeg, verticalDeg)];
  if (heightM !== undefined || wider > ROUND_BEAM.ratio * narrower) return 'panel';
  return wider < ROUND_BEAM.dishBelowDeg ? 'dish' : wider < ROUND_BEAM.yagiBelowDeg ? 'yagi' : 'panel';
}

/** Of an array, in wavelengths. */
function estimatedSize(
  kind: AntennaKind,
  gainDbi: number,
  { horizontalDeg, verticalDeg }: Beamwidths,
): Record<'height' | 'width' | 'depth', number> {
  if (KINDS[kind].aperture === 'end-fire') {
    const depth = clamp(ratioFromDb(gainDbi) / USUAL.gainPerBoom, USUAL.boom.from, USUAL.boom.to);
    return { height: USUAL.element, width: USUAL.tube, depth };
  }
  const height =
    verticalDeg >= USUAL.elementFromDeg
      ? USUAL.element
      : USUAL.taperLengthening * lengthFromBeamwidth(verticalDeg);
  if (KINDS[kind].housing === 'tube') return { height, width: USUAL.tube, depth: USUAL.tube };
  const width = Math.max(USUAL.element, lengthFromBeamwidth(horizontalDeg));
  return { height, width, depth: USUAL.panelDepth };
}

function circularSize(radiator: Radiator, { horizontalDeg, verticalDeg }: Beamwidths): Shape['size'] {
  const { heightM, widthM, depthM, diameterM: given } = radiator.size;
  const diameterM =
    given ??
    (heightM && widthM ? Math.sqrt(heightM * widthM) : (heightM ?? widthM)) ??
    wavelengthOf(radiator) *
      Math.max(
        // θ₃ = 70λ/D is its own inverse.
        dishBeamwidthDeg(Math.sqrt(horizontalDeg * verticalDeg)),
        USUAL.efficientDish * dishDiameterFromGain(radiator.pattern.gainDbi),
      );
  return { heightM: diameterM, widthM: diameterM, depthM: depthM ?? diameterM * USUAL.dishDepth, diameterM };
}

/** The antenna's kind and dimensions, as given or else from its pattern. Cheap: nothing is fitted. */
export function shapeOf(radiator: Radiator): Shape {
  const widths = beamwidthsOf(radiator);
  const kind = radiator.kind ?? inferredKind(radiator, widths);
  if (KINDS[kind].aperture === 'circular') return { kind, size: circularSize(radiator, widths) };
  const wavelength = wavelengthOf(radiator);
  const { heightM, widthM, depthM, diameterM } = radiator.size;
  const estimate = estimatedSize(kind, radiator.pattern.gainDbi, widths);
  // A diameter is across a tube, or else across a round face.
  const isTube = KINDS[kind].housing === 'tube';
  const tube = isTube ? (diameterM ?? widthM ?? depthM) : undefined;
  const face = isTube ? undefined : diameterM;
  return {
    kind,
    size: {
      heightM: heightM ?? face ?? estimate.height * wavelength,
      widthM: widthM ?? tube ?? face ?? estimate.width * wavelength,
      depthM: depthM ?? tube ?? estimate.depth * wavelength,
    },
  };
}

/** The one dimension that the near-field model rests on: a height, a boom or a diameter. */
export const apertureLengthOf = ({ kind, size }: Shape): number =>
  KINDS[kind].aperture === 'end-fire' ? size.depthM : size.heightM;

/** 2D²/λ, with the longest side for D and the longest wavelength in the band. */
export const farFieldOf = ({ frequencyMHz }: Radiator, { size }: Shape): number =>
  (2 * Math.max(size.heightM, size.widthM, size.depthM) ** 2) / wavelengthMFromMHz(frequencyMHz.from);

/** A gain alone with no size, which every model treats as a point. */
export const isPoint = ({ pattern, size }: Radiator): boolean =>
  pattern.type === 'gain' && Object.values(size).every((side) => side === undefined);

/** Says so when the aperture's length was not given. */
export function sizeWarnings({ size: given }: Radiator, shape: Shape): string[] {
  const { aperture, housing } = KINDS[shape.kind];
  const [name, stated] = {
    circular: ['diameter (size.diameter)', given.diameterM ?? given.heightM ?? given.widthM],
    'end-fire': ['boom length (size.depth)', given.depthM],
    broadside: ['length (size.height)', given.heightM ?? (housing === 'tube' ? undefined : given.diameterM)],
  }[aperture];
  if (stated !== undefined) return [];
  const metres = Number(apertureLengthOf(shape).toPrecision(2));
  return [`its ${name} is not given, so it is estimated from the pattern as ${metres} m`];
}
