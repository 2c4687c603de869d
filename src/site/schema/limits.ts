import * as z from 'zod';
import { STANDARD_IDS } from '../../rules/catalogue.ts';
import type { CustomTable } from '../../rules/custom.ts';
import { LIMIT_PLACES, LIMIT_SOURCES, type ExtraLimit } from '../../rules/extra-limits.ts';
import { NATIONAL_RULE_IDS } from '../../rules/national.ts';
import { TIERS } from '../../rules/standard.ts';
import { mhzRangeFromText, minutesFromText, wm2FromText } from '../../units/parse.ts';
import { choice, id, length, listWithIds, record, typed } from './fields.ts';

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

const averagingTime = typed(minutesFromText)
  .refine((minutes) => minutes > 0, 'must be above zero')
  .default(6);

const tableSchema = record({
  name: z.string().default('Custom limits'),
  public: rows,
  occupational: rows.optional().describe('Without it, the public rows hold for workers too'),
  averagingTime,
}).transform((table): CustomTable => ({
  name: table.name,
  public: table.public,
  occupational: table.occupational ?? table.public,
  averagingMinutes: table.averagingTime,
}));

export const standardSchema = z.union([choice(STANDARD_IDS), tableSchema]);

/** Each is another search of every place that it governs. */
export const MOST_EXTRA_LIMITS = 10;
/** That of a standing person. */
const MOST_HEIGHT_M = 2;

/** Results name a criterion by its id, so those of the standard and the national rules are taken. */
const isTaken = (name: string): boolean =>
  TIERS.some((tier) => name === tier) || NATIONAL_RULE_IDS.some((rule) => `${name}-`.startsWith(`${rule}-`));

const extraLimitSchema = record({
  id: id
    .refine((name) => !isTaken(name), 'is the name of a built-in limit: choose another')
    .describe('Its name'),
  rows,
  places: choice(LIMIT_PLACES).default('public').describe('Where it holds'),
  sources: choice(LIMIT_SOURCES)
    .default('all')
    .describe('Whether it holds for all sources together, or for each operator'),
  averagingTime,
  height: length
    .refine((metres) => metres >= 0 && metres <= MOST_HEIGHT_M, `must be from 0 to ${MOST_HEIGHT_M} m`)
    .optional()
    .describe('Above the floor. Without it, the highest value on a body counts'),
}).transform(({ averagingTime: averagingMinutes, height: heightM, ...rest }): ExtraLimit => ({
  ...rest,
  averagingMinutes,
  heightM,
}));

export const extraLimitsSchema = listWithIds(extraLimitSchema).max(
  MOST_EXTRA_LIMITS,
  `must have at most ${MOST_EXTRA_LIMITS} entries`,
);
