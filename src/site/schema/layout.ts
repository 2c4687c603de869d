import * as z from 'zod';
import { TIERS } from '../../rules/standard.ts';
import { lossDbFromText, wm2FromText } from '../../units/parse.ts';
import { ACCESSES, MATERIALS, STRUCTURE_KINDS } from '../site.ts';
import {
  choice,
  id,
  length,
  MOST_CORNERS,
  outline,
  plainNumber,
  planPoint,
  position,
  record,
  reflection,
  typed,
} from './fields.ts';
import { provenanceFields } from './position.ts';

/** Where the file does not say who may go, anyone may. */
const access = choice(TIERS).default('public');
export const anyAccess = choice(ACCESSES);
export const material = choice(MATERIALS);

const MOST_HOLES = 200;
const MOST_STOREYS = 200;

const holes = z
  .array(outline)
  .max(MOST_HOLES, `must have at most ${MOST_HOLES} outlines`)
  .optional()
  .describe('Outlines of courtyards and openings');
const sensitive = z
  .boolean()
  .optional()
  .describe('A place of sensitive use or long stay, for national rules');

export const structureSchema = record({
  id,
  kind: choice(STRUCTURE_KINDS).default('building'),
  outline,
  base: length.default(0),
  top: length,
  holes,
  access: anyAccess.optional().describe('Who can be inside: public for a building, and none for other kinds'),
  roofAccess: anyAccess.optional().describe('Who can be on the part of its top that no area covers'),
  storeys: plainNumber
    .refine(
      (n) => Number.isInteger(n) && n >= 1 && n <= MOST_STOREYS,
      `must be a whole number from 1 to ${MOST_STOREYS}`,
    )
    .optional()
    .describe('A count of equal floors. Without it, feet may be at any height inside'),
  material: material.optional().describe('Concrete by default. It sets reflection only'),
  wallLoss: typed(lossDbFromText).optional().describe('Lost through a wall, on the way to a place inside'),
  roofLoss: typed(lossDbFromText).optional().describe('Lost through the roof, on the way to a place inside'),
  sensitive,
  ...provenanceFields,
}).refine(({ base, top }) => top > base, { path: ['top'], error: 'must be above "base"' });

export const areaSchema = record({
  id,
  outline,
  holes,
  z: length.optional().describe('The height of the surface where people stand: 0 by default'),
  access,
  reflection: reflection.optional(),
  sensitive,
});

export const pointSchema = record({
  id,
  position,
  access,
  reflection: reflection.optional(),
  sensitive,
  attenuation: typed(lossDbFromText).default(0),
  measured: typed(wm2FromText).optional().describe('A measured power density or field strength'),
});

export const routeSchema = record({
  id,
  path: z
    .array(position)
    .min(2, 'must have at least two points')
    .max(MOST_CORNERS, `must have at most ${MOST_CORNERS} points`)
    .describe('Where the feet go on a ladder, stair, ramp or walkway'),
  access,
});

/** A picture to trace over. It plays no part in any result. */
export const planSchema = record({
  image: z.string().regex(/^data:image\/(png|jpeg|webp);base64,/, 'must be a PNG, JPEG or WebP data URL'),
  centre: planPoint,
  width: length.refine((metres) => metres > 0, 'must be above zero'),
  rotationDeg: z.number().default(0).describe("Azimuth of the picture's top edge, clockwise from north"),
  z: length.default(0),
});

export type StructureEntry = z.input<typeof structureSchema>;
export type RouteEntry = z.input<typeof routeSchema>;
export type AreaEntry = z.input<typeof areaSchema>;
export type PointEntry = z.input<typeof pointSchema>;
export type PlanEntry = z.input<typeof planSchema>;
