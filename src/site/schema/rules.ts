import * as z from 'zod';
import { NATIONAL_RULE_IDS } from '../../rules/national.ts';
import { SERVICES } from '../../rules/sources.ts';
import { shareFromText } from '../../units/parse.ts';
import { choice, id, plainNumber, typed } from './fields.ts';
import { extraLimitsSchema } from './limits.ts';
import { uncertaintySchema } from './uncertainty.ts';

const MOST_SUB_ARRAYS = 4096;

/** The site's fields that add to its `standard`. They reach `Site` as they are. */
export const ruleFields = {
  rules: choice(NATIONAL_RULE_IDS).optional().describe('National limits that hold beside the standard'),
  extraLimits: extraLimitsSchema.optional().describe('Limits of your own that hold beside the standard'),
  uncertainty: uncertaintySchema
    .optional()
    .describe('An uncertainty budget, and the decision rule that applies it'),
};

/** An antenna's fields that only some rules read. They reach `Site` as they are. */
export const antennaRuleFields = {
  service: choice(SERVICES).optional().describe('Switzerland: which installation limit covers it, if any'),
  group: z.optional(id).describe('Switzerland: a name shared by all the antennas on one mast or building'),
};

/** The same for a transmitter. */
export const transmitterRuleFields = {
  subArrays: plainNumber
    .refine(
      (n) => Number.isInteger(n) && n >= 1 && n <= MOST_SUB_ARRAYS,
      `must be a whole number from 1 to ${MOST_SUB_ARRAYS}`,
    )
    .optional()
    .describe('Switzerland: those of an adaptive antenna, which set the least "powerReduction" that counts'),
  dailyPowerFactor: typed(shareFromText)
    .refine((share) => share > 0, 'must be above zero')
    .optional()
    .describe('Italy: α24, the 24-hour mean power as a share of the most'),
};
