import * as z from 'zod';
import { MODEL_NAMES } from '../../antenna/radiator.ts';
import { lossDbFromText } from '../../units/parse.ts';
import { antennaSchema } from './antenna.ts';
import { controlFields } from './controls.ts';
import { choice, length, listWithIds, MOST_ENTRIES, record, reflection, typed } from './fields.ts';
import {
  anyAccess,
  areaSchema,
  material,
  planSchema,
  pointSchema,
  routeSchema,
  structureSchema,
} from './layout.ts';
import { standardSchema } from './limits.ts';
import { positionFields } from './position.ts';
import { reportFields } from './report.ts';
import { ruleFields } from './rules.ts';

export const SITE_VERSION = 1;
export const MOST_ANTENNAS = MOST_ENTRIES;

/** Further than this is a barrier's job. */
const MOST_CLEARANCE_M = 5;

const text = z.string().optional();

export const siteFileSchema = record({
  $schema: text,
  version: z.literal([SITE_VERSION, `${SITE_VERSION}`], `must be ${SITE_VERSION}`),
  name: z.string().default('Untitled site'),
  info: record({
    id: text,
    address: text,
    structureType: text,
    client: text,
    preparedBy: text,
    contact: text,
    notes: text,
  }).default({}),
  standard: standardSchema.default('fcc'),
  model: choice(MODEL_NAMES).default('auto'),
  reflection: reflection.default(1),
  maxPatternLoss: typed(lossDbFromText).optional(),
  clearance: length
    .refine((metres) => metres >= 0 && metres <= MOST_CLEARANCE_M, `must be from 0 to ${MOST_CLEARANCE_M} m`)
    .optional()
    .describe("How near a body's axis comes to an antenna's housing, horizontally: 0.2 m by default"),
  groundAccess: anyAccess
    .optional()
    .describe('Who can be on open ground that no area covers: public by default'),
  groundMaterial: material.optional().describe('Soil by default'),
  antennas: listWithIds(antennaSchema),
  structures: listWithIds(structureSchema).default([]),
  areas: listWithIds(areaSchema).default([]),
  points: listWithIds(pointSchema).default([]),
  routes: listWithIds(routeSchema).default([]),
  ...controlFields,
  ...positionFields,
  ...ruleFields,
  ...reportFields,
  plan: planSchema.optional(),
  files: z
    .record(z.string(), z.union([z.string(), record({ base64: z.string() })]))
    .default({})
    .describe('The content of pattern files, by the path that transmitters give'),
});

/** A site as it is stored and edited: quantities are still as the user typed them. */
export type SiteFile = z.input<typeof siteFileSchema>;
export type SiteFields = z.output<typeof siteFileSchema>;
/** Pattern files held inside a site file: text as it is, anything else as base64. */
export type EmbeddedFiles = SiteFields['files'];
