import { arrayParts, UNEXPLAINED } from './array-model.ts';
import { coverOf } from './cover.ts';
import { dishParts } from './dish-model.ts';
import { farFieldParts } from './far-field.ts';
import type { FieldModel } from './field-model.ts';
import { gainParts } from './gain-model.ts';
import { membersOf, MOST_MEMBERS } from './members.ts';
import { oet65Parts } from './oet65.ts';
import type { Radiator } from './radiator.ts';
import { isPoint } from './shape.ts';
import { modelFrom, subjectOf, type Parts, type Subject } from './subject.ts';
import { yagiParts } from './yagi-model.ts';

function nearFieldParts(subject: Subject): Parts {
  if (subject.kind === 'dish') return dishParts(subject);
  if (subject.radiator.pattern.type === 'gain') return gainParts(subject);
  return subject.kind === 'yagi' ? yagiParts(subject) : arrayParts(subject);
}

/** A set of beams or a range is modelled as a whole and beam by beam, and the highest value counts. */
function autoParts(subject: Subject): Parts {
  const { radiator, kind, gain } = subject;
  const whole = nearFieldParts(subject);
  const members = membersOf(subject)
    .map((pattern) => subjectOf({ ...radiator, kind, pattern }))
    .map((member) => ({ ...nearFieldParts(member), level: member.gain / gain }));
  if (members.length === 0) return whole;

  const all = [{ ...whole, level: 1 }, ...members];
  const warnings = new Set(whole.warnings);
  if (members.some((member) => member.warnings.includes(UNEXPLAINED))) warnings.add(UNEXPLAINED);
  const beams = radiator.pattern.type === 'measured' ? radiator.pattern.beams.length : 0;
  if (beams > MOST_MEMBERS) {
    warnings.add(
      `of its ${beams} beams, the ${MOST_MEMBERS} that differ most are modelled one by one, and the rest by their envelope`,
    );
  }
  return {
    terms: coverOf(all),
    isBound: (x, y, z) => all.some(({ isBound }) => isBound(x, y, z)),
    method: `${whole.method} Where a single beam gives more than their envelope, that counts.`,
    warnings: [...warnings],
  };
}

function partsOf(subject: Subject): Parts {
  const { radiator } = subject;
  if (radiator.model === 'far-field' || isPoint(radiator)) return farFieldParts(subject);
  return radiator.model === 'oet65' ? oet65Parts(subject) : autoParts(subject);
}

/** Builds the model that the radiator asks for. This can take tens of milliseconds, so callers keep the result. */
export function buildModel(radiator: Radiator): FieldModel {
  const subject = subjectOf(radiator);
  return modelFrom(subject, partsOf(subject));
}
