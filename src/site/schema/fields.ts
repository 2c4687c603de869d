import * as z from 'zod';
import { InputError, isInputError } from '../../base/errors.ts';
import { FURTHEST_M } from '../../geometry/vectors.ts';
import { faultOf, withoutRepeats } from '../../geometry/polygon.ts';
import { didYouMean } from '../../base/suggest.ts';
import { numberFromText } from '../../units/number.ts';
import { metresFromText, type Typed } from '../../units/parse.ts';

// Zod would otherwise compile its parsers with `new Function`, which the app's content policy forbids.
z.config({ jitless: true });

export const MOST_CORNERS = 2000;
export const MOST_ENTRIES = 5000;

/** An object that refuses unknown keys and suggests the nearest known one. */
export function record<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== 'unrecognized_keys') return undefined;
      const [key] = issue.keys;
      const known = Object.keys(shape);
      return `unknown key "${key}": ${didYouMean(key, known) ?? `the keys here are ${known.join(', ')}`}`;
    },
  }) as z.ZodObject<Shape, z.core.$strict>;
}

/** What a group of fields reads as. */
export type FieldsOf<Shape extends z.ZodRawShape> = Omit<
  z.output<z.ZodObject<Shape & { _: z.ZodNever }>>,
  '_'
>;

/** A quantity as typed, read by one of the unit parsers. */
export function typed<T>(parse: (typed: Typed) => T): z.ZodType<T, Typed> {
  return z.union([z.string(), z.number()]).transform((value, context) => {
    try {
      return parse(value);
    } catch (error) {
      if (!isInputError(error)) throw error;
      context.addIssue({ code: 'custom', message: error.message });
      return z.NEVER;
    }
  });
}

/** One of a few words, in any letter case. */
export function choice<const Word extends string>(
  words: readonly [Word, ...Word[]],
): z.ZodType<Word, string> {
  return z
    .string()
    .meta({ examples: [...words] })
    .transform((text, context) => {
      const word = words.find((each) => each === text.trim().toLowerCase());
      if (word !== undefined) return word;
      const hint = didYouMean(text, words);
      const message = `"${text}" is not one of ${words.join(', ')}${hint ? `: ${hint}` : ''}`;
      context.addIssue({ code: 'custom', message });
      return z.NEVER;
    });
}

export function listWithIds<Item extends z.ZodType<{ id: string }>>(item: Item): z.ZodArray<Item> {
  return z
    .array(item)
    .max(MOST_ENTRIES, `must have at most ${MOST_ENTRIES} entries`)
    .superRefine((entries, context) => {
      const seen = new Set<string>();
      entries.forEach(({ id }, index) => {
        if (seen.has(id))
          context.addIssue({ code: 'custom', path: [index, 'id'], message: `"${id}" is used twice` });
        seen.add(id);
      });
    });
}

export const plainNumber = typed((value) => numberFromText(String(value)));
export const id = z.union([z.string().trim().min(1, 'must not be empty'), z.number().transform(String)]);
export const length = typed(metresFromText).refine(
  (metres) => Math.abs(metres) <= FURTHEST_M,
  `must be within ${FURTHEST_M / 1000} km`,
);
export const position = z.tuple([length, length, length], 'must be three lengths: [x, y, z]');
export const planPoint = z.tuple([length, length], 'must be two lengths: [x, y]');
export const reflection = typed((value): number | 'surfaces' => {
  const text = String(value).trim().toLowerCase();
  if (text === 'surfaces') return text;
  const factor = /^[a-z]/.test(text) ? NaN : numberFromText(text);
  if (factor >= 1 && factor <= 100) return factor;
  throw new InputError(
    'must be a factor on power density from 1 to 100, such as 1, 2.56 or 4, or "surfaces"',
  );
});
export const assumed = z.array(z.string()).default([]).describe('Names of fields whose values are assumed');

export const outline = z
  .array(planPoint)
  .max(MOST_CORNERS, { error: `must have at most ${MOST_CORNERS} corners`, abort: true })
  .transform((corners, context) => {
    const fault = faultOf(corners);
    if (fault) context.addIssue({ code: 'custom', message: fault });
    return withoutRepeats(corners);
  });
