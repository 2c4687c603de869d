import * as z from 'zod';
import { STANDARD_IDS } from '../../rules/catalogue.ts';
import type { CustomTable } from '../../rules/custom.ts';
import { mhzRangeFromText, minutesFromText, wm2FromText } from '../../units/parse.ts';
import { choice, record, typed } from './fields.ts';

const rows = z
  .array(
    record({
      frequency: typed(mhzRangeFromText),
      limit: typed(wm2FromText)
        .refine((wm2) => wm2 >= 1e-9, 'must be above zero')
        .describe("A power density or a field strength, at the row's lowest frequency"),
      exponent: z
        .number()
        .min(-4)
        .max(4)
        .default(0)
        .describe('Power density goes with frequency to this power'),
    }).transform(({ frequency, limit, exponent }) => ({
      frequencyMHz: frequency,
      limitWm2: limit,
      exponent,
    })),
  )
  .min(1, 'needs at least one row');

const tableSchema = record({
  name: z.string().default('Custom limits'),
  public: rows,
  occupational: rows.optional().describe('Without it, the public rows hold for workers too'),
  averagingTime: typed(minutesFromText)
    .refine((minutes) => minutes > 0, 'must be above zero')
    .default(6),
}).transform((table): CustomTable => ({
  name: table.name,
  public: table.public,
  occupational: table.occupational ?? table.public,
  averagingMinutes: table.averagingTime,
}));

export const standardSchema = z.union([choice(STANDARD_IDS), tableSchema]);
