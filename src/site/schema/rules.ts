import { choice } from './fields.ts';

/** The site's fields that add to its `standard`. They reach `Site` as they are. */
export const ruleFields = {
  rules: choice(['ch-nisv', 'it']).optional().describe('National limits that hold beside the standard'),
};

/** An antenna's and a transmitter's fields that only some rules read. They reach `Site` as they are. */
export const antennaRuleFields = {};
export const transmitterRuleFields = {};
