import { WarningList } from '../site/warning-list.ts';
import { modelFor, type Emitter } from './emitter.ts';

const FAR_FIELD =
  'the far-field model does not hold within a few metres of an antenna, where it can read 10 dB too low. ' +
  'Use the auto model wherever people can come close.';
const LOW_FREQUENCY =
  'below 30 MHz the electric and magnetic fields are not tied together near an antenna, and induced and ' +
  'contact currents matter. Confirm by measurement.';

/** What the emitters' models assumed, by antenna. Builds the models, unless `warningsOf` has their warnings. */
export function modelWarnings(
  emitters: readonly Emitter[],
  warningsOf: (emitter: Emitter) => string[] = (emitter) => modelFor(emitter).warnings,
): string[] {
  const warnings = new WarningList();
  for (const emitter of emitters) {
    const { antenna, radiator } = emitter;
    for (const warning of warningsOf(emitter)) warnings.add(antenna, warning);
    if (radiator.model === 'far-field') warnings.add(antenna, FAR_FIELD);
    if (radiator.frequencyMHz.from < 30) warnings.add(antenna, LOW_FREQUENCY);
  }
  return warnings.list();
}
