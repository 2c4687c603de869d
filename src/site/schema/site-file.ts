import * as z from 'zod';
import { MODEL_NAMES } from '../../antenna/radiator.ts';
import { lossDbFromText } from '../../units/parse.ts';
import { antennaSchema } from './antenna.ts';
import { choice, record, reflection, typed } from './fields.ts';
import { areaSchema, planSchema, pointSchema, structureSchema } from './layout.ts';
import { standardSchema } from './limits.ts';

export const SITE_VERSION = 1;
export const MOST_ANTENNAS = 5000;

function listWithIds<Item extends z.ZodType<{ id: string }>>(item: Item): z.ZodArray<Item> {
  return z
    .array(item)
    .max(MOST_ANTENNAS, `must have at most ${MOST_ANTENNAS} entries`)
    .superRefine((entries, context) => {
      const seen = new Set<string>();
      entries.forEach(({ id }, index) => {
        if (seen.has(id))
          context.addIssue({ code: 'custom', path: [index, 'id'], message: `"${id}" is used twice` });
        seen.add(id);
      });
    });
}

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
  antennas: listWithIds(antennaSchema),
  structures: listWithIds(structureSchema).default([]),
  areas: listWithIds(areaSchema).default([]),
  points: listWithIds(pointSchema).default([]),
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
