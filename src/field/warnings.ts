import { antennaWarnings } from './antenna-warnings.ts';
import type { Emitter } from './emitter.ts';
import { modelFor } from './model-store.ts';

/** What the emitters' models assumed, by antenna. Builds the models. */
export const modelWarnings = (emitters: readonly Emitter[]): string[] =>
  antennaWarnings(emitters, (emitter) => modelFor(emitter).warnings);
