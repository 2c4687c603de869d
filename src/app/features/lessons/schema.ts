import * as z from 'zod';
import { MODEL_NAMES } from '../../../antenna/radiator.ts';
import { TIERS } from '../../../rules/standard.ts';
import { choice, id, length, position, record } from '../../../site/schema/fields.ts';

export const PROPERTIES = [
  'gain',
  'power',
  'azimuth',
  'downtilt',
  'height',
  'on',
  'model',
  'surfaces',
  'material',
] as const;
export const MEASURES = [
  'percent',
  'density',
  'stay',
  'reach',
  'limit',
  'averaging',
  'gain',
  'power',
  'eirp',
  'distance',
  'highest',
  'average',
] as const;

const text = z.string().trim().min(1, 'must not be empty');
const target = { antenna: id.optional(), structure: id.optional(), property: choice(PROPERTIES) };

const valueSchema = record({
  measure: choice(MEASURES),
  label: text.optional(),
  tier: choice(TIERS).default('public'),
  antenna: id.optional(),
  /** Without either, the value is taken where the person is. */
  point: position.optional(),
  feet: position.optional(),
  model: choice(MODEL_NAMES).optional(),
  /** A fixed factor, in place of the site's way of reflecting. */
  reflection: z.number().min(1, 'must be at least 1').optional(),
});

const controlSchema = record({
  ...target,
  label: text,
  from: z.number().default(0),
  to: z.number().default(100),
  step: z.number().positive('must be above zero').default(1),
}).refine(({ from, to }) => to > from, { path: ['to'], error: 'must be above "from"' });

const taskSchema = record({
  text,
  until: z
    .array(
      record({ value: text, atLeast: z.number().default(-Infinity), atMost: z.number().default(Infinity) }),
    )
    .min(1, 'needs at least one condition'),
  done: text,
});

const questionSchema = record({
  text,
  choices: z
    .array(record({ text, why: text, correct: z.boolean().default(false) }))
    .refine((choices) => choices.some(({ correct }) => correct), 'needs a choice with "correct": true'),
});

const stepSchema = record({
  title: text,
  text,
  camera: record({
    target: position,
    azimuthDeg: z.number().default(0),
    downDeg: z.number().default(20),
    span: length.refine((metres) => metres > 0, 'must be above zero'),
  }).optional(),
  view: choice(['orbit', 'plan', 'elevation']).default('orbit'),
  zones: z.boolean().default(true),
  heatMap: z.boolean().default(true),
  reading: z.boolean().default(true),
  names: z.boolean().default(false),
  slice: record({
    kind: choice(['level', 'upright']),
    through: position,
    azimuthDeg: z.number().default(0),
  }).optional(),
  feet: position.optional(),
  point: position.optional(),
  walk: record({
    headingDeg: z.number().default(0),
    tier: choice(TIERS).default('public'),
    viewpoint: choice(['behind', 'eyes', 'above']).default('behind'),
    pace: z.number().min(1, 'must be from 1 to 600').max(600, 'must be from 1 to 600').default(1),
  }).optional(),
  set: z.array(record({ ...target, value: z.union([z.number(), z.boolean(), z.string()]) })).default([]),
  controls: z.array(controlSchema).default([]),
  show: z.array(text).default([]),
  try: taskSchema.optional(),
  question: questionSchema.optional(),
}).refine(({ walk, feet }) => !walk || feet, {
  path: ['walk'],
  error: 'needs "feet" in its step, where the walk starts',
});

export const lessonSchema = record({
  version: z.literal(1, 'must be 1'),
  title: text,
  /** Checked as a site file, with a site file's messages. */
  site: z.unknown().refine((site) => site !== undefined, 'is missing'),
  values: z.record(z.string(), valueSchema).default({}),
  steps: z.array(stepSchema).min(1, 'needs at least one step'),
});

export type Step = z.output<typeof stepSchema>;
export type Value = z.output<typeof valueSchema>;
export type Control = z.output<typeof controlSchema>;
export type Task = z.output<typeof taskSchema>;
export type Question = z.output<typeof questionSchema>;
