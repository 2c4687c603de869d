import * as z from 'zod';
import { choice, id, length, listWithIds, outline, plainNumber, planPoint, record } from './fields.ts';

const degreesWithin = (most: number): typeof plainNumber =>
  plainNumber.refine((deg) => Math.abs(deg) <= most, `must be degrees from -${most} to ${most}`);

const coordinates = record({ latitude: degreesWithin(90), longitude: degreesWithin(180) });

/** A structure's fields that say where it came from. They reach `Structure` as they are. */
export const provenanceFields = {
  assumed: z.array(z.string()).optional().describe('Names of fields whose values are assumed'),
};

/** What the file said about a building. Levels are above the file's datum, and heights above the building's own ground. */
const factFields = {
  name: z.string().optional(),
  height: length.optional(),
  heightFrom: choice(['floors', 'estimate'])
    .optional()
    .describe('How a height that was not measured came about'),
  usualHeight: length.optional().describe('The height assumed for it when no antenna stands on it'),
  minHeight: length.optional().describe('Where a part that does not stand on the ground starts'),
  groundLevel: length.optional(),
  topLevel: length.optional(),
  storeys: plainNumber.optional(),
  sensitive: z.boolean().optional(),
};

/** What an import wrote for one building. Whatever differs in the structure of that id is the user's correction. */
const importedBuilding = record({
  id,
  centre: planPoint,
  areaM2: plainNumber,
  base: length,
  top: length,
  ...provenanceFields,
  ...factFields,
  setAside: record({ outline, holes: z.array(outline).optional() })
    .optional()
    .describe("Its shape, while one of the site's own buildings stands for it"),
});

const surroundings = record({
  file: z.string().optional(),
  attribution: z.string().optional().describe("The data's credit, for the screen, the report and exports"),
  origin: coordinates.optional().describe('The origin by which the buildings were placed'),
  shift: planPoint.optional().describe('How far the buildings were slid into line, east and north'),
  host: id.optional().describe('The building that carries the antennas, if the user chose one'),
  elevation: length.optional().describe("The height of z = 0 above the file's datum, if the user gave one"),
  assumedHeight: length.optional().describe('The height of buildings that have none, if the user gave one'),
  commonHeight: length.optional().describe('The same as worked out from the other buildings'),
  buildings: listWithIds(importedBuilding).default([]),
});

/** The site's fields that put it on the map. They reach `Site` as they are. */
export const positionFields = {
  origin: coordinates.optional().describe('Where x = y = 0 is, in WGS 84. y is true north'),
  surroundings: surroundings.optional().describe('The record of an import of buildings'),
};

export type Surroundings = z.output<typeof surroundings>;
export type ImportedBuilding = z.output<typeof importedBuilding>;
