import type { PatternEntry } from '../site/schema/pattern.ts';
import type { EmbeddedFiles } from '../site/schema/site-file.ts';
import { dbiFromText, degreesFromText, lossDbFromText } from '../units/parse.ts';
import { NONE } from './cells.ts';
import { quantityOf, type Entry, type Quantity } from './entry.ts';
import { angleEntryOf, anglesAt, spanOf, type Tilts } from './tilt.ts';

/** Chosen: sheets round their figures, and some use 2.1 or 2.2 dB for the dipole. */
export const AGREEMENT_DB = 0.2;

/**
 * Chosen: what a panel gets when nothing else is known of its beam. 65° is the usual sector. The gain serves only
 * beside an ERP or EIRP, where a low one errs high, since it makes the beam taller. The tilts are the usual range.
 */
const GENERIC_SECTOR = { beamwidthDeg: 65, gain: '14 dBi', tiltDeg: { from: 0, to: 10 } };

export interface RowPattern {
  /** Null where the row's pattern has a fault that is already reported. */
  pattern?: PatternEntry | null;
  files?: EmbeddedFiles;
  gainDbi?: number;
  /** The gain only shapes a generic beam, and must not turn a power into an EIRP. */
  isGainAssumed?: boolean;
  /** It is known to favour some azimuths. */
  directional?: boolean;
  assumed: string[];
}

/** Of several gains, as for each polarisation, the highest. */
export function gainAt(entry: Entry): Quantity<number> | null | undefined {
  const gains = entry.readEach('gain', quantityOf(dbiFromText)).map(({ value }) => value);
  if (gains.length === 0) return entry.text('gain') === undefined ? undefined : null;
  const best = gains.reduce((a, b) => (b.value > a.value + AGREEMENT_DB ? b : a));
  if (gains.some(({ value }) => value < best.value - AGREEMENT_DB))
    entry.note('of several gains, the highest is used');
  return best;
}

const isAimedPanel = (entry: Entry): boolean =>
  /(?<![a-z])(?:panel|panneau|painel|pannello|sector|sektor)/i.test(entry.description) &&
  !/omni/i.test(entry.description) &&
  /^(?!omni|nd$|none)./i.test(entry.text('azimuth') ?? '') &&
  entry.text('patternFile')?.toLowerCase() !== NONE;

/** For a row with no pattern file, and without both a gain and a beamwidth. */
function genericSector(
  entry: Entry,
  gain: Quantity<number> | undefined,
  tilts: Tilts,
  assumed: string[],
): RowPattern {
  const { beamwidthDeg, tiltDeg } = GENERIC_SECTOR;
  const [across, down] = beamwidthsAt(entry);
  const isUntilted = !tilts.mechanical && !tilts.electrical;
  const guesses = [
    ...(across === undefined ? [['horizontalBeamwidthDeg', `${beamwidthDeg}° wide`]] : []),
    ...(gain ? [] : [['gain', `shaped as for ${GENERIC_SECTOR.gain}`]]),
    ...(isUntilted ? [['electricalTiltDeg', `tilted ${tiltDeg.from}° to ${tiltDeg.to}° down`]] : []),
  ];
  entry.note(
    `a panel with no pattern file gets a generic sector beam, ${guesses.map(([, words]) => words).join(', ')}: add its pattern file or its datasheet values`,
  );
  const range = isUntilted ? tiltDeg : tilts.electrical?.range;
  return {
    pattern: {
      gain: gain?.text ?? GENERIC_SECTOR.gain,
      horizontalBeamwidthDeg: across ?? beamwidthDeg,
      verticalBeamwidthDeg: down,
      frontToBack: entry.quantity('frontToBack', lossDbFromText)?.text,
      electricalTiltDeg: range && angleEntryOf(range),
    },
    gainDbi: gain?.value,
    isGainAssumed: !gain,
    directional: true,
    assumed: [...assumed, ...guesses.map(([name]) => name)],
  };
}

const beamwidthsAt = (entry: Entry): (number | undefined)[] =>
  (['horizontalBeamwidth', 'verticalBeamwidth'] as const).map(
    (field) => entry.quantity(field, degreesFromText)?.value,
  );

/** The pattern of a row that has no pattern file. */
export function fromDatasheet(entry: Entry, tilts: Tilts, assumed: string[]): RowPattern {
  const gain = gainAt(entry);
  const tiltDeg = tilts.electrical?.range;
  const isRadiated =
    (['erp', 'eirp'] as const).some((field) => entry.has(field) || entry.sheet.choices.supplied?.[field]) ||
    (entry.has('power') && /ei?rp/i.test(entry.text('power') ?? ''));
  if (gain === undefined && isRadiated && isAimedPanel(entry))
    return genericSector(entry, gain, tilts, assumed);
  const isShaped = tiltDeg || entry.has('horizontalBeamwidth') || entry.has('verticalBeamwidth');
  if (gain === undefined && isRadiated && isShaped)
    entry.note(
      'with no gain and no pattern file, the electrical tilt and the beamwidths are not used: the power goes in every direction',
    );
  if (!gain) return { pattern: gain, assumed: [] };
  const [across, down] = beamwidthsAt(entry);
  if (across === undefined && down === undefined) {
    if (isAimedPanel(entry)) return genericSector(entry, gain, tilts, assumed);
    if (entry.text('patternFile') === undefined)
      entry.note('with no pattern file and no beamwidth, the gain is taken to hold in every direction');
    return { pattern: { gain: gain.text }, gainDbi: gain.value, assumed: [] };
  }
  if (across !== undefined && down !== undefined && down > 3 * across)
    entry.note('the beam is far taller than it is wide: check that the two beamwidths are not swapped');
  const [horizontalScanDeg, verticalScanDeg] = (['horizontalScan', 'verticalScan'] as const).map((field) => {
    const ranges = anglesAt(entry, field).map(({ value }) => value);
    return ranges.length > 0 ? angleEntryOf(spanOf(ranges)) : undefined;
  });
  return {
    pattern: {
      gain: gain.text,
      horizontalBeamwidthDeg: across,
      verticalBeamwidthDeg: down,
      frontToBack: entry.quantity('frontToBack', lossDbFromText)?.text,
      electricalTiltDeg: tiltDeg && angleEntryOf(tiltDeg),
      horizontalScanDeg,
      verticalScanDeg,
    },
    gainDbi: gain.value,
    directional: across !== undefined && across < 360,
    assumed,
  };
}
