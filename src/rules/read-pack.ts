import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isScalar, parseDocument, visit } from 'yaml';
import type { z } from 'zod';
import { InputError } from '../errors.js';
import { decodeText } from '../project/decode-text.js';
import { type PackData, packSchema } from './pack-schema.js';

const LARGEST_FILE = 2_000_000;

/** A pack is a folder. Its YAML and JSON files are read in order of name, and their lists and maps are joined. */
export function readPack(folder: string): PackData {
  const merged: Record<string, unknown> = {};
  const files = filesIn(folder);
  if (files.length === 0) throw new InputError(folder, 'the pack is empty: it has no .yaml or .json file');
  for (const file of files) {
    for (const [key, value] of Object.entries(readPart(file))) {
      const before = Object.hasOwn(merged, key) ? merged[key] : undefined;
      Object.defineProperty(merged, key, {
        value: joined(before, value, file, key),
        enumerable: true,
        configurable: true,
      });
    }
  }
  const result = packSchema.safeParse(merged);
  if (result.success) return result.data;
  throw packError(
    folder,
    result.error.issues.map((issue) => describe(issue, merged)),
  );
}

export function packError(folder: string, problems: readonly string[]): InputError {
  const list = problems.length === 1 ? problems[0]! : `${problems.length} problems\n  ${problems.join('\n  ')}`;
  return new InputError(folder, list);
}

function filesIn(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(folder, 'there is no such pack folder');
  return readdirSync(folder)
    .filter((name) => /^[^.].*\.(ya?ml|json)$/i.test(name))
    .sort()
    .map((name) => join(folder, name));
}

function readPart(file: string): object {
  if (statSync(file).size > LARGEST_FILE)
    throw new InputError(file, 'a file of a pack may have 2 MB at most', undefined, 'too-large');
  let part: unknown;
  try {
    const document = parseDocument(decodeText(file, readFileSync(file)), { logLevel: 'error' });
    if (document.errors[0]) throw document.errors[0];
    // Clause 3.10 is not clause 3.1.
    visit(document, {
      Pair: (_, { key, value }) => {
        if (isScalar(key) && key.value === 'clause' && isScalar(value) && typeof value.value === 'number')
          value.value = value.source;
      },
    });
    part = document.toJS() ?? {};
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(file, (error as Error).message.split('\n')[0]!.replace(/:$/, ''));
  }
  if (!isMap(part)) throw new InputError(file, 'a file of a pack holds keys such as `rules` and `formulas`');
  return part;
}

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function joined(before: unknown, value: unknown, file: string, key: string): unknown {
  if (before === undefined) return value;
  if (Array.isArray(before) && Array.isArray(value)) return [...before, ...value];
  if (!isMap(before) || !isMap(value)) throw new InputError(file, 'another file of the pack has this key too', key);
  const twice = Object.keys(value).find((name) => Object.hasOwn(before, name));
  if (twice) throw new InputError(file, 'another file of the pack has this name too', `${key}.${twice}`);
  return { ...before, ...value };
}

/** Names an entry of a list by its own name, since its number runs across files. */
function describe(issue: z.core.$ZodIssue, data: unknown): string {
  let at = data;
  const steps = issue.path.map((step) => {
    at = (at as Record<PropertyKey, unknown> | undefined)?.[step];
    const own = typeof step === 'number' && isMap(at) ? (at.name ?? at.id ?? at.clause) : undefined;
    return String(own ?? step);
  });
  const message = at === undefined && issue.code === 'invalid_type' ? 'is required' : issue.message;
  return `${steps.join(' > ') || 'pack'}: ${message}`;
}
