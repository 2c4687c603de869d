// Apart from the emitters, so that the app's page can describe a site without loading any model.
import type { FieldModel } from '../antenna/field-model.ts';
import { MOST_MEMBERS } from '../antenna/members.ts';
import { buildModel } from '../antenna/models.ts';
import type { Radiator } from '../antenna/radiator.ts';
import { Recent } from '../base/recent.ts';
import type { Emitter } from './emitter.ts';

/** A model takes about 0.4 MB, and as much again for each beam of a set. */
const models = new Recent<string, FieldModel>(2000);

/** The emitter's model, built on first use in each thread. */
export const modelFor = ({ key, radiator }: Pick<Emitter, 'key' | 'radiator'>): FieldModel =>
  models.get(key, () => buildModel(radiator), beamsIn(radiator));

const beamsIn = ({ pattern }: Radiator): number =>
  pattern.type === 'measured' ? Math.min(MOST_MEMBERS, pattern.beams.length) : 1;
