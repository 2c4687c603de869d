import * as z from 'zod';
import { record } from './fields.ts';

/** Chosen, so that a site with all of these stays well within the size of file that can be opened. */
export const REPORT_LIMITS = {
  logoBytes: 1e6,
  photoBytes: 6e6,
  allPhotosBytes: 40e6,
  photos: 30,
  pixels: 25e6,
  texts: 12,
  textCharacters: 20_000,
  lineCharacters: 300,
  statementCharacters: 2000,
};

/** The base64 of each format's first bytes is part of the pattern, so nothing else passes under its name. */
const PICTURE_URL = /^data:image\/(png|jpeg);base64,(iVBORw0KGg|\/9j\/)/;

const bytesIn = (url: string): number => 0.75 * (url.length - url.indexOf(',') - 1);

const picture = (mostBytes: number): z.ZodString =>
  z
    .string()
    .regex(PICTURE_URL, 'must be a PNG or JPEG picture, as a data URL')
    .refine((url) => bytesIn(url) <= mostBytes + 2, `must be at most ${mostBytes / 1e6} MB`);

const textUpTo = (most: number): z.ZodString => z.string().max(most, `must be at most ${most} characters`);
const line = textUpTo(REPORT_LIMITS.lineCharacters).optional();

const reportSchema = record({
  logo: picture(REPORT_LIMITS.logoBytes).optional().describe('For the cover: a PNG or JPEG data URL'),
  photos: z
    .array(record({ image: picture(REPORT_LIMITS.photoBytes), caption: line }))
    .max(REPORT_LIMITS.photos, `must have at most ${REPORT_LIMITS.photos} photographs`)
    .refine(
      (photos) => photos.reduce((sum, { image }) => sum + bytesIn(image), 0) <= REPORT_LIMITS.allPhotosBytes,
      `must be at most ${REPORT_LIMITS.allPhotosBytes / 1e6} MB in all`,
    )
    .optional(),
  texts: z
    .array(record({ title: line, text: textUpTo(REPORT_LIMITS.textCharacters) }))
    .max(REPORT_LIMITS.texts, `must have at most ${REPORT_LIMITS.texts} texts`)
    .optional()
    .describe('Sections of your own, as plain text'),
  certification: record({
    statement: textUpTo(REPORT_LIMITS.statementCharacters)
      .optional()
      .describe('In place of the usual wording'),
    qualification: line.describe('Of the person in "info.preparedBy", such as a licence and its number'),
    company: line,
    reviewer: line,
  }).optional(),
});

/** The site's fields that only the report reads. They reach `Site` as they are. */
export const reportFields = {
  report: reportSchema.optional().describe('Your own pictures and words for the report'),
};

export type OwnContent = z.output<typeof reportSchema>;
