import { arrayParts } from './array-model.ts';
import { dishParts } from './dish-model.ts';
import { farFieldParts } from './far-field.ts';
import type { FieldModel } from './field-model.ts';
import { gainParts } from './gain-model.ts';
import { oet65Parts } from './oet65.ts';
import type { Radiator } from './radiator.ts';
import { isPoint } from './shape.ts';
import { modelFrom, subjectOf, type Parts, type Subject } from './subject.ts';
import { yagiParts } from './yagi-model.ts';

function partsOf(subject: Subject): Parts {
  const { radiator, kind } = subject;
  if (radiator.model === 'far-field' || isPoint(radiator)) return farFieldParts(subject);
  if (radiator.model === 'oet65') return oet65Parts(subject);
  if (kind === 'dish') return dishParts(subject);
  if (radiator.pattern.type === 'gain') return gainParts(subject);
  return kind === 'yagi' ? yagiParts(subject) : arrayParts(subject);
}

/** Builds the model that the radiator asks for. This can take tens of milliseconds, so callers keep the result. */
export function modelOf(radiator: Radiator): FieldModel {
  const subject = subjectOf(radiator);
  return modelFrom(subject, partsOf(subject));
}
