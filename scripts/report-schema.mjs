// Writes the JSON Schema of the report. It allows further properties, as later releases may add some.
import { writeFileSync } from 'node:fs';
import { z } from 'zod';
import { reportSchema } from '../dist/report/schema.js';

const schema = z.toJSONSchema(reportSchema, {
  io: 'input',
  override: ({ jsonSchema }) => delete jsonSchema.readOnly,
});
writeFileSync('dist/report.schema.json', `${JSON.stringify({ title: 'timberlint report', ...schema }, null, 2)}\n`);
