import { farFieldModel } from './far-field.ts';
import type { FieldModel } from './field-model.ts';
import type { Radiator } from './radiator.ts';

/** Builds the model that the radiator asks for. This can take tens of milliseconds, so callers keep the result. */
export function modelOf(radiator: Radiator): FieldModel {
  return farFieldModel(radiator);
}
