import { constants } from 'node:buffer';
import { z } from 'zod';
import { InputError } from '../errors.js';
import { describeSize } from '../ifc/limits.js';
import { decodeText } from '../project/decode-text.js';

// Only what the comparison needs is read, so that the reports of other releases open too.

const SCHEMA_VERSION = 1;
const HOW_TO_WRITE = 'Write one with `timberlint check --output baseline.json`.';

const vector = z.tuple([z.number(), z.number(), z.number()]);
const index = z.number().int().nonnegative();
const figure = z.number().nullable().default(null);

const check = z.object({
  rule: z.string(),
  entry: z.string().optional(),
  title: z.string().optional(),
  member: z.string().optional(),
  status: z.enum(['pass', 'review', 'fail']),
  actual: figure,
  required: figure,
  message: z.string().default(''),
  waiver: index.optional(),
});

const isPass = (entry: unknown): boolean => (entry as { status?: unknown } | null)?.status === 'pass';

const connection = z.object({
  id: z.string(),
  status: z.string(),
  product: z.object({}).nullish(),
  members: z.array(z.object({ globalId: z.string(), shape: index.optional() })),
  screws: z.array(z.object({ globalId: z.string(), name: z.string().default(''), model: index.default(0) })).min(1),
  checks: z.preprocess((all) => (Array.isArray(all) ? all.filter((own) => !isPass(own)) : all), z.array(check)),
  loadCases: index.default(0),
  frame: z.object({ origin: vector, axes: z.tuple([vector, vector, vector]) }).optional(),
  waiver: index.optional(),
});

const waiver = z.object({
  actual: z.number().optional(),
  reason: z.string().default(''),
  until: z.string().optional(),
});

const baselineSchema = z.object({
  models: z.array(z.object({ file: z.string() })),
  connections: z.array(connection),
  shapes: z.array(z.object({ centre: vector, size: vector })).default([]),
  waivers: z.array(waiver).default([]),
});

/** An earlier report, without its passing checks. */
export type Baseline = z.infer<typeof baselineSchema> & { readonly file: string };
export type EarlierConnection = z.infer<typeof connection>;
export type EarlierCheck = z.infer<typeof check>;
export type WaiverTerms = z.infer<typeof waiver>;

export function readBaseline(file: string, bytes: Uint8Array): Baseline {
  const value = parseJson(file, bytes);
  const { schemaVersion } = value;
  if (typeof schemaVersion !== 'number') throw notAReport(file, 'it has no schemaVersion');
  if (schemaVersion > SCHEMA_VERSION) {
    const reason = `this report has schemaVersion ${schemaVersion}, and this release reads up to ${SCHEMA_VERSION}`;
    throw new InputError(file, `${reason}. Upgrade timberlint, or write the baseline again with this release.`);
  }
  const { data, error } = baselineSchema.safeParse(value);
  if (data) return { ...data, file };
  const { path, message } = error.issues[0]!;
  throw notAReport(file, `${z.core.toDotPath(path)}: ${message}`);
}

const notAReport = (file: string, cause: string): InputError =>
  new InputError(file, `this is not a JSON report of timberlint (${cause}). ${HOW_TO_WRITE}`);

function parseJson(file: string, bytes: Uint8Array): Record<string, unknown> {
  const start = Buffer.from(bytes.subarray(0, 1024))
    .toString('latin1')
    .replace(/^[\xef\xbb\xbf\xfe\xff]+|[\0\s]/g, '');
  if (start.startsWith('versionhttps://git-lfs'))
    throw new InputError(file, 'this is a Git LFS pointer, not the report. Run `git lfs pull`.');
  if (!start.startsWith('{')) throw notAReport(file, start ? 'it is not a JSON object' : 'it is empty');
  // The text must fit one string. UTF-16 takes two bytes for a character.
  const most = constants.MAX_STRING_LENGTH * (bytes.subarray(0, 4).includes(0) ? 2 : 1);
  if (bytes.length > most) {
    const reason = `a baseline may be ${describeSize(most)} at most. Check the models in parts, each with its own.`;
    throw new InputError(file, reason, undefined, 'too-large');
  }
  const text = decodeText(file, bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw notAReport(file, `it is cut short or damaged: ${(error as Error).message}`);
  }
}
