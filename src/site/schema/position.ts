import * as z from 'zod';
import { plainNumber, record } from './fields.ts';

const degreesWithin = (most: number): typeof plainNumber =>
  plainNumber.refine((deg) => Math.abs(deg) <= most, `must be degrees from -${most} to ${most}`);

/** The site's fields that put it on the map. They reach `Site` as they are. */
export const positionFields = {
  origin: record({ latitude: degreesWithin(90), longitude: degreesWithin(180) })
    .optional()
    .describe('Where x = y = 0 is, in WGS 84. y is true north'),
};

/** A structure's fields that say where it came from. They reach `Structure` as they are. */
export const provenanceFields = {
  assumed: z.array(z.string()).optional().describe('Names of fields whose values are assumed'),
};
