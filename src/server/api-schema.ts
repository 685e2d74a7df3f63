import { z } from 'zod';
import { FORMATS, type FormatName } from '../report/formats.js';
import { reportSchema } from '../report/schema.js';

const flag = z.enum(['true', 'false']).default('false');

export const checkQuerySchema = z.strictObject({
  format: z
    .enum(Object.keys(FORMATS) as FormatName[])
    .default('json')
    .describe('The format of the report'),
  federate: flag.describe('The models are parts of one building'),
  calculations: flag.describe('Adds the working of the distinct connections, the worst first'),
  explain: z
    .preprocess((names) => [names].flat(), z.array(z.string().min(1)))
    .optional()
    .describe('Adds the working of these connections alone, each named by its id or the GlobalId of a screw'),
  stream: flag.describe('Answers with lines of progress, and then the JSON report'),
});

export const checkFormSchema = z.strictObject({
  model: z.array(z.file()).min(1).describe('IFC files'),
  config: z.file().optional().describe('The configuration, as YAML or JSON'),
  loads: z.file().optional().describe('Design loads, as CSV or XLSX'),
  baseline: z.file().optional().describe('An earlier JSON report, against which findings are new or known'),
});

export const problemSchema = z.object({
  title: z.string(),
  status: z.number().int(),
  detail: z.string().describe('The cause, complete and fit to show'),
  file: z.string().optional().describe('The uploaded file that is at fault'),
  place: z.string().optional().describe('Where in that file'),
});

export const streamLineSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('queued') }),
  z.object({
    type: z.literal('progress'),
    stage: z.enum(['read', 'check', 'report']),
    file: z.string(),
    done: z.number(),
    total: z.number(),
  }),
  z.object({ type: z.literal('report'), report: reportSchema }),
  problemSchema.extend({ type: z.literal('problem') }),
]);

export const packListSchema = z.object({
  packs: z.array(
    z.object({
      id: z.string(),
      document: z.string(),
      edition: z.string(),
      title: z.string(),
      role: z.enum(['products', 'shared', 'declared']),
      makers: z.array(z.string()),
      families: z.array(
        z.object({
          name: z.string(),
          aliases: z.array(z.string()),
          thread: z.enum(['full', 'partial', 'double']),
          diameters: z.array(z.number()),
        }),
      ),
      rules: z.array(z.string()).describe('The ids of its rules'),
    }),
  ),
});

export const healthSchema = z.object({
  status: z.literal('ok'),
  version: z.string(),
  running: z.number().int().describe('Checks in a worker'),
  waiting: z.number().int().describe('Uploads that are arriving, queued or being answered'),
});

export type CheckQuery = z.infer<typeof checkQuerySchema>;
export type FormField = keyof typeof checkFormSchema.shape;
export type ProblemDetails = z.infer<typeof problemSchema>;
export type StreamLine = z.infer<typeof streamLineSchema>;
export type PackList = z.infer<typeof packListSchema>;
export type Health = z.infer<typeof healthSchema>;
