import * as z from 'zod';
import { TIERS } from '../../rules/standard.ts';
import { lossDbFromText, wm2FromText } from '../../units/parse.ts';
import { STRUCTURE_KINDS } from '../site.ts';
import { choice, id, length, outline, planPoint, position, record, reflection, typed } from './fields.ts';

/** Where the file does not say who may go, anyone may. */
const access = choice(TIERS).default('public');

export const structureSchema = record({
  id,
  kind: choice(STRUCTURE_KINDS).default('building'),
  outline,
  base: length.default(0),
  top: length,
}).refine(({ base, top }) => top > base, { path: ['top'], error: 'must be above "base"' });

export const areaSchema = record({
  id,
  outline,
  z: length.default(0).describe('The height of the surface where people stand'),
  access,
  reflection: reflection.optional(),
});

export const pointSchema = record({
  id,
  position,
  access,
  reflection: reflection.optional(),
  attenuation: typed(lossDbFromText).default(0),
  measured: typed(wm2FromText).optional().describe('A measured power density or field strength'),
});

/** A picture to trace over. It plays no part in any result. */
export const planSchema = record({
  image: z.string().regex(/^data:image\/(png|jpeg|webp);base64,/, 'must be a PNG, JPEG or WebP data URL'),
  centre: planPoint,
  width: length.refine((metres) => metres > 0, 'must be above zero'),
  rotationDeg: z.number().default(0).describe("Azimuth of the picture's top edge, clockwise from north"),
  z: length.default(0),
});

export type AreaEntry = z.input<typeof areaSchema>;
export type PointEntry = z.input<typeof pointSchema>;
export type PlanEntry = z.input<typeof planSchema>;
