import * as z from 'zod';
import { ANTENNA_KINDS } from '../../antenna/radiator.ts';
import {
  degreesFromText,
  lossDbFromText,
  mhzRangeFromText,
  minutesFromText,
  shareFromText,
  wattsFromText,
} from '../../units/parse.ts';
import { assumed, choice, id, length, plainNumber, position, record, typed } from './fields.ts';
import { angleRange, patternSchema } from './pattern.ts';
import { antennaRuleFields, transmitterRuleFields } from './rules.ts';

const watts = typed(wattsFromText).refine((w) => w <= 1e13, 'is more than any transmitter radiates');
const extent = length.refine((metres) => metres > 0 && metres <= 1000, 'must be above 0 and at most 1000 m');

const transmitterSchema = record({
  name: z.string().optional().describe('Such as the band or the technology'),
  frequency: typed(mhzRangeFromText).describe('One value or a range, with a unit'),
  power: watts.optional().describe('Per transmitter, before loss'),
  erp: watts.optional(),
  eirp: watts.optional(),
  count: plainNumber
    .refine((n) => Number.isInteger(n) && n >= 0 && n <= 1e5, 'must be a whole number from 0 to 100000')
    .default(1),
  loss: typed(lossDbFromText).optional(),
  duty: typed(shareFromText).default(1),
  powerReduction: typed(shareFromText).default(1),
  onTime: typed(minutesFromText)
    .refine((minutes) => minutes > 0, 'must be above zero')
    .optional(),
  offTime: typed(minutesFromText).optional(),
  pattern: patternSchema.optional(),
  enabled: z.boolean().default(true),
  occupationalOnly: z.boolean().default(false),
  ...transmitterRuleFields,
  assumed,
}).superRefine((transmitter, context) => {
  const refuse = (message: string): void => context.addIssue({ code: 'custom', message });
  const given = (['power', 'erp', 'eirp'] as const).filter((key) => transmitter[key] !== undefined);
  if (given.length !== 1) {
    refuse(`give exactly one of "power", "erp" and "eirp" (found ${given.join(' and ') || 'none'})`);
  } else if (transmitter.power !== undefined && !transmitter.pattern) {
    refuse('"power" needs a "pattern", with at least a "gain"');
  }
  if ((transmitter.onTime === undefined) !== (transmitter.offTime === undefined)) {
    refuse('give "onTime" and "offTime" together');
  }
});

export const antennaSchema = record({
  id,
  operator: z.string().trim().default(''),
  model: z.string().optional().describe("The maker's name for the antenna"),
  kind: choice(ANTENNA_KINDS).optional(),
  position: position.describe('The centre of the aperture'),
  azimuthDeg: typed(degreesFromText).optional().describe('Clockwise from north: 0 by default'),
  downtiltDeg: angleRange(90).prefault(0).describe('Mechanical, positive down; one value or a range'),
  size: record({
    height: extent.optional(),
    width: extent.optional(),
    depth: extent.optional(),
    diameter: extent.optional(),
  }).optional(),
  enabled: z.boolean().default(true),
  proposed: z.boolean().default(false),
  assumed,
  ...antennaRuleFields,
  transmitters: z.array(transmitterSchema),
});

export type AntennaEntry = z.input<typeof antennaSchema>;
export type AntennaFields = z.output<typeof antennaSchema>;
export type TransmitterEntry = z.input<typeof transmitterSchema>;
export type TransmitterFields = z.output<typeof transmitterSchema>;
