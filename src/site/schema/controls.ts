import * as z from 'zod';
import { choice, id, length, listWithIds, outline, position, record } from './fields.ts';

const proposed = z.boolean().default(false);

const barrierSchema = record({
  id,
  outline,
  z: length.default(0).describe('The height of the floor that it stands on'),
  access: choice(['occupational', 'none']).default('occupational').describe('Who may go inside it'),
  proposed,
});

const entranceSchema = record({
  id,
  position,
  locked: z.boolean().default(false),
  lockProposed: z.boolean().optional().describe('It is unlocked today, and a lock is proposed'),
  proposed,
});

const signSchema = record({ id, position, word: z.string().trim().min(1, 'must not be empty'), proposed });

/** The site's fields for what keeps people out. They reach `Site` as they are. */
export const controlFields = {
  barriers: listWithIds(barrierSchema).optional(),
  entrances: listWithIds(entranceSchema).optional(),
  signs: listWithIds(signSchema).optional(),
};

export type SiteBarrier = z.output<typeof barrierSchema>;
export type Entrance = z.output<typeof entranceSchema>;
export type SiteSign = z.output<typeof signSchema>;
