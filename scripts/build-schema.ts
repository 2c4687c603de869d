// Writes the site file's JSON Schema, for editors. Units and most cross-field rules are checked only by Isofield itself.
import { mkdirSync, writeFileSync } from 'node:fs';
import * as z from 'zod';
import { siteFileSchema } from '../src/site/schema/site-file.ts';

const POWERS = ['power', 'erp', 'eirp'];

const schema = z.toJSONSchema(siteFileSchema.meta({ title: 'Isofield site' }), {
  io: 'input',
  target: 'draft-7',
  override: ({ jsonSchema }) => {
    // A transmitter, which states its power in exactly one way.
    if (POWERS.every((key) => key in (jsonSchema.properties ?? {})))
      jsonSchema.oneOf = POWERS.map((key) => ({ required: [key] }));
  },
});
mkdirSync('dist', { recursive: true });
writeFileSync('dist/site.schema.json', `${JSON.stringify(schema, null, 2)}\n`);
