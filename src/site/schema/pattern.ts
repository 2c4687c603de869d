import * as z from 'zod';
import { dbiFromText, degreeRangeFromText, degreesFromText, lossDbFromText } from '../../units/parse.ts';
import { choice, record, typed } from './fields.ts';

const beamwidth = (most: number): z.ZodType<number, string | number> =>
  typed(degreesFromText).refine((deg) => deg >= 0.02 && deg <= most, `must be from 0.02° to ${most}°`);

export const angleRange = (most: number): ReturnType<typeof typed<{ from: number; to: number }>> =>
  typed(degreeRangeFromText).refine(
    ({ from, to }) => from >= -most && to <= most,
    `must be from −${most}° to ${most}°`,
  );

export const patternSchema = record({
  file: z.string().min(1).optional().describe('A pattern file, relative to the site file'),
  name: z.string().optional().describe('Picks one of several patterns in the file'),
  beams: z
    .array(z.string())
    .min(1, 'must name at least one pattern')
    .max(1000)
    .optional()
    .describe('Patterns in the file that a beamforming antenna can use; * stands for any text'),
  verticalFile: z
    .string()
    .min(1)
    .optional()
    .describe('The vertical cut, where each cut has a file of its own'),
  verticalPositive: choice(['up', 'down'])
    .optional()
    .describe("Which way a plain table's vertical angles run"),
  mirror: z.boolean().optional().describe('Reads the horizontal cut anticlockwise'),
  gain: typed(dbiFromText).optional().describe('In dBi or dBd'),
  horizontalBeamwidthDeg: beamwidth(360).optional(),
  verticalBeamwidthDeg: beamwidth(180).optional(),
  frontToBack: typed(lossDbFromText).optional(),
  electricalTiltDeg: angleRange(90).optional().describe('Positive down; one value or a range'),
  horizontalScanDeg: angleRange(90).optional().describe('Scan range of a beamforming antenna'),
  verticalScanDeg: angleRange(90).optional().describe('Scan range of a beamforming antenna, positive down'),
});

export type PatternEntry = z.input<typeof patternSchema>;
export type PatternFields = z.output<typeof patternSchema>;
