import { COLUMNS_BELOW_DEG } from '../antenna/pattern/far-pattern.ts';
import { KINDS } from '../antenna/kinds/index.ts';
import type { Radiator } from '../antenna/radiator.ts';
import { beamwidthsOf } from '../antenna/shape.ts';
import { WarningList } from '../site/warning-list.ts';
import type { Emitter } from './emitter.ts';

const FAR_FIELD =
  'the far-field model does not hold within a few metres of an antenna, where it can read 10 dB too low. ' +
  'Use the auto model wherever people can come close.';
const LOW_FREQUENCY =
  'below 30 MHz the electric and magnetic fields are not tied together near an antenna, and induced and ' +
  'contact currents matter. Confirm by measurement.';

const ONE_BEAM =
  'it is a beamforming antenna, but its pattern is one narrow beam, which is not steered. Other beams can give much more ' +
  'to the sides: give a scan range, a set of beams, or their envelope.';

function isUnsteered(radiator: Radiator): boolean {
  const { kind, pattern } = radiator;
  if (!kind || !KINDS[kind].isSteerable || pattern.type === 'gain') return false;
  const isOneBeam = pattern.type === 'measured' ? pattern.beams.length === 1 : !pattern.horizontalScanDeg;
  return isOneBeam && beamwidthsOf(radiator).horizontalDeg < COLUMNS_BELOW_DEG;
}

/** By antenna: what its models assumed, which `warningsOf` gives, and where they do not hold. */
export function antennaWarnings(
  emitters: readonly Emitter[],
  warningsOf: (emitter: Emitter) => string[],
): string[] {
  const warnings = new WarningList();
  for (const emitter of emitters) {
    const { antenna, radiator } = emitter;
    for (const warning of warningsOf(emitter)) warnings.add(antenna, warning);
    if (isUnsteered(radiator)) warnings.add(antenna, ONE_BEAM);
    if (radiator.model === 'far-field') warnings.add(antenna, FAR_FIELD);
    if (radiator.frequencyMHz.from < 30) warnings.add(antenna, LOW_FREQUENCY);
  }
  return warnings.list();
}
