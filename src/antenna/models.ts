// Picks and builds a radiator's model. `docs/theory/models.md` has the equations.
import { radFromDeg } from '../geometry/vectors.ts';
import type { FieldModel, ModelParts } from './field-model.ts';
import { KINDS } from './kinds/index.ts';
import { membersOf, MOST_MEMBERS } from './members.ts';
import { arrayModel, UNEXPLAINED } from './models/array-model.ts';
import { dishModel } from './models/dish-model.ts';
import { farFieldModel } from './models/far-field.ts';
import { gainModel } from './models/gain-model.ts';
import { oet65Model } from './models/oet65.ts';
import { upperEnvelope } from './models/upper-envelope.ts';
import { yagiModel } from './models/yagi-model.ts';
import { parametersOf, type AntennaParameters } from './parameters.ts';
import type { Radiator } from './radiator.ts';
import { isPoint } from './shape.ts';

function nearFieldModel(antenna: AntennaParameters): ModelParts {
  const { aperture } = KINDS[antenna.kind];
  if (aperture === 'circular') return dishModel(antenna);
  if (antenna.radiator.pattern.type === 'gain') return gainModel(antenna);
  return aperture === 'end-fire' ? yagiModel(antenna) : arrayModel(antenna);
}

/** A set of beams or a range is modelled as a whole and beam by beam, and the highest value counts. */
function autoModel(antenna: AntennaParameters): ModelParts {
  const { radiator, kind, gain } = antenna;
  const whole = nearFieldModel(antenna);
  const members = membersOf(antenna)
    .map((pattern) => parametersOf({ ...radiator, kind, pattern }))
    .map((member) => ({ ...nearFieldModel(member), relativeGain: member.gain / gain }));
  if (members.length === 0) return whole;

  const all = [{ ...whole, relativeGain: 1 }, ...members];
  const warnings = new Set(whole.warnings);
  if (members.some((member) => member.warnings.includes(UNEXPLAINED))) warnings.add(UNEXPLAINED);
  const beams = radiator.pattern.type === 'measured' ? radiator.pattern.beams.length : 0;
  if (beams > MOST_MEMBERS) {
    warnings.add(
      `of its ${beams} beams, the ${MOST_MEMBERS} that differ most are modelled one by one, and the rest by their envelope`,
    );
  }
  return {
    terms: upperEnvelope(all),
    isBound: (x, y, z) => all.some(({ isBound }) => isBound(x, y, z)),
    method: `${whole.method} Where a single beam gives more than their envelope, that counts.`,
    warnings: [...warnings],
  };
}

function partsOf(antenna: AntennaParameters): ModelParts {
  const { radiator } = antenna;
  if (radiator.model === 'far-field' || isPoint(radiator)) return farFieldModel(antenna);
  return radiator.model === 'oet65' ? oet65Model(antenna) : autoModel(antenna);
}

/** Builds the model that the radiator asks for. This can take tens of milliseconds, so callers keep the result. */
export function buildModel(radiator: Radiator): FieldModel {
  const antenna = parametersOf(radiator);
  const { kind, size, narrowestDeg, farFieldM } = antenna;
  return { ...partsOf(antenna), kind, size, beamwidthRad: radFromDeg(narrowestDeg), farFieldM };
}
