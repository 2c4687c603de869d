import * as z from 'zod';
import {
  DECISION_RULE_IDS,
  DISTRIBUTIONS,
  INFLUENCE_IDS,
  type Budget,
  type Influence,
} from '../../rules/uncertainty.ts';
import { lossDbFromText } from '../../units/parse.ts';
import { choice, record, typed } from './fields.ts';

/** A hundredfold: more than this is a slip, such as a percentage typed as decibels. */
const MOST_DB = 20;
export const MOST_OTHER_ROWS = 30;

const decibels = typed(lossDbFromText).refine((db) => db <= MOST_DB, `must be at most ${MOST_DB} dB`);
const distribution = choice(DISTRIBUTIONS).optional();

const entry = record({ halfWidth: decibels.optional(), distribution })
  .transform(({ halfWidth, ...rest }) => ({ ...rest, halfWidthDb: halfWidth }))
  .optional();

const other = record({
  name: z.string().trim().min(1, 'must not be empty'),
  halfWidth: decibels,
  distribution,
}).transform(({ halfWidth, ...rest }) => ({ ...rest, halfWidthDb: halfWidth }));

export const uncertaintySchema = record({
  rule: choice(DECISION_RULE_IDS).default('upper-95'),
  allowance: decibels
    .optional()
    .describe('The expanded uncertainty that "shared-risk" lets pass: 3 dB by default'),
  influences: record(
    Object.fromEntries(INFLUENCE_IDS.map((id) => [id, entry])) as Record<Influence, typeof entry>,
  )
    .default({})
    .describe('Any that is left out takes a proposed value'),
  others: z.array(other).max(MOST_OTHER_ROWS, `must have at most ${MOST_OTHER_ROWS} rows`).default([]),
}).transform(({ allowance, ...rest }): Budget => ({ ...rest, allowanceDb: allowance }));
