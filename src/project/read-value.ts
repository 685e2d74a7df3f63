import { z } from 'zod';
import { SPECIES, speciesNamed } from '../identify/species.js';
import { classesNamed, STRENGTH_CLASSES } from '../mechanics/strength-classes.js';
import { ambiguity, readNumeral } from './numbers.js';
import { compact, nearest, quote } from './spelling.js';
import { KEY_SYNONYMS, spelt } from './synonyms.js';
import { inputsSchema } from './vocabulary.js';

/** Keys as the user wrote them, and positions in lists. */
export type Path = readonly (string | number)[];

/** A value that cannot be read. The caller knows the file, and turns the path into a place in it. */
export class ValueError extends Error {
  constructor(
    readonly path: Path,
    message: string,
  ) {
    super(message);
  }
}

/** The units that may follow a number, where it is not a length in mm. */
const STRESS = ['N/mm²', 'MPa'];
const UNITS: Readonly<Record<string, readonly string[]>> = {
  density: ['kg/m³'],
  insulationStrength: STRESS,
  insulationModulus: STRESS,
  withdrawal: STRESS,
  headPullThrough: STRESS,
  yieldMoment: ['Nm'],
  tension: ['kN'],
};

/** What to do where a list of choices lacks the right one. */
const OTHERWISE: Readonly<Record<string, string>> = {
  annex: ' For another country, state its figures under "factors".',
  strengthClass: ' For a class that is not listed, state its kind and density.',
};

export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === 'string' && /^(?:~|null)?$/i.test(value.trim()));
}

/**
 * Reads a value as people write it into the exact form that its schema wants: keys and choices in any case or common
 * spelling, and numbers and booleans from text. `key` is the known key that the value stands under.
 */
export function readValue(schema: z.core.$ZodType, value: unknown, key = '', path: Path = []): unknown {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) {
    return readValue(schema.unwrap(), value, key, path);
  }
  if (schema instanceof z.ZodObject) return readObject(schema.shape, value, key, path);
  if (schema instanceof z.ZodRecord) {
    const entries = entriesOf(value, key, path);
    return Object.fromEntries(
      entries.map(([name, entry]) => [name, readValue(schema.valueType, entry, name, [...path, name])]),
    );
  }
  const read =
    schema instanceof z.ZodArray ? readList(schema.element, value, key, path) : readScalar(schema, value, key, path);
  const issue = z.safeParse(schema, read).error?.issues[0];
  if (issue) throw new ValueError(path, `${key} cannot be ${quote(value)}: ${explain(issue)}.`);
  return read;
}

function entriesOf(value: unknown, key: string, path: Path): [string, unknown][] {
  if (isBlank(value)) return [];
  if (typeof value === 'object' && !Array.isArray(value)) return Object.entries(value as object);
  const found = Array.isArray(value) ? 'a list' : quote(value);
  const subject = key === '' ? 'the configuration' : quote(key);
  throw new ValueError(path, `${subject} must hold "key: value" pairs, with a space after the colon, but is ${found}.`);
}

/** The known key that a written one spells. */
export function readKey(written: string, known: readonly string[], path: Path): string {
  const key = spelt(written, known, KEY_SYNONYMS);
  if (key !== undefined) return key;
  const near = nearest(written, known);
  const hint = near ? `Did you mean "${near}"?` : `The keys here are ${known.join(', ')}.`;
  throw new ValueError([...path, written], `unknown key ${quote(written)}. ${hint}`);
}

function readObject(shape: z.core.$ZodShape, value: unknown, parent: string, path: Path): object {
  const known = Object.keys(shape);
  const result: Record<string, unknown> = {};
  for (const [written, entry] of entriesOf(value, parent, path)) {
    const key = readKey(written, known, path);
    if (key in result) throw new ValueError([...path, written], `${key} is given twice.`);
    if (!isBlank(entry)) result[key] = readValue(shape[key]!, entry, key, [...path, written]);
  }
  const missing = known.filter((key) => !(key in result) && !z.safeParse(shape[key]!, undefined).success);
  if (missing.length > 0) throw new ValueError(path, `this entry of ${parent} lacks ${missing.join(' and ')}.`);
  return result;
}

function readList(item: z.core.$ZodType, value: unknown, key: string, path: Path): unknown[] {
  if (Array.isArray(value)) {
    return value.flatMap((entry, index) => (isBlank(entry) ? [] : [readValue(item, entry, key, [...path, index])]));
  }
  const entries = item instanceof z.ZodNumber && typeof value === 'string' ? splitNumbers(value) : [value];
  return entries.map((entry) => readValue(item, entry, key, path));
}

/** `40-20-40`, `40/20/40`, `40, 20, 40` and `40,20,40` are lists; `22,5` is one number. */
function splitNumbers(text: string): string[] {
  const entries = text.replace(/mm|[[\]]/gi, '').split(/, |[-/;+|\s]/);
  return entries.flatMap((entry) => (entry.split(',').length > 2 ? entry.split(',') : [entry])).filter(Boolean);
}

function readScalar(schema: z.core.$ZodType, value: unknown, key: string, path: Path): unknown {
  if (value instanceof Date && Number.isFinite(value.getTime())) return value.toISOString().slice(0, 10);
  if (typeof value === 'object' || isBlank(value)) throw new ValueError(path, `${key} must be a single value.`);
  const text = String(value).trim();
  const choose = (options: readonly string[], choice: string | undefined): string => {
    if (choice !== undefined) return choice;
    const near = nearest(text, options);
    const hint = near && text.length > 2 ? ` Did you mean "${near}"?` : '';
    const list = hint && options.length > 20 ? '' : ` It is one of ${options.join(', ')}.`;
    throw new ValueError(path, `${key} cannot be ${quote(text)}.${hint}${list}${OTHERWISE[key] ?? ''}`);
  };
  if (schema instanceof z.ZodISODate) return isoDate(text);
  if (schema instanceof z.ZodNumber) return typeof value === 'number' ? value : readNumber(text, key, path);
  if (schema instanceof z.ZodBoolean) {
    const options = ['true', 'false'];
    return choose(options, /^-\d/.test(text) ? undefined : spelt(text, options)) === 'true';
  }
  if (schema instanceof z.ZodEnum) {
    const options = schema.options.map(String);
    return choose(options, spelt(text, options));
  }
  if (schema instanceof z.ZodLiteral) {
    const options = [...schema.values].map(String);
    const number = /^(?:sc|nkl|class|service class)? ?(\d)(?:[.,]0+)?$/i.exec(text)?.[1];
    return Number(choose(options, number && spelt(number, options)));
  }
  if (schema === inputsSchema.shape.species.unwrap()) return choose(SPECIES, speciesNamed(text));
  if (schema === inputsSchema.shape.strengthClass.unwrap()) {
    const names = STRENGTH_CLASSES.map(({ name }) => name);
    return choose(names, className(text));
  }
  return text;
}

/** Dates with slashes are left alone unless the year comes first: 01/02/2027 could be either of two days. */
function isoDate(text: string): string {
  const parts =
    /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text)?.slice(1) ??
    /^(\d\d?)\.(\d\d?)\.(\d{4})$/.exec(text)?.slice(1).reverse();
  return parts?.map((part) => part.padStart(2, '0')).join('-') ?? text;
}

function className(text: string): string | undefined {
  const classes = classesNamed(text);
  return classes.length > 1 ? compact(text).toUpperCase() : classes[0]?.name;
}

function readNumber(text: string, key: string, path: Path): number {
  const numeral = readNumeral(text);
  if (!numeral) throw new ValueError(path, `${key} must be a number, but is ${quote(text)}.`);
  if (numeral.ambiguous && numeral.mark === ',') throw new ValueError(path, `${key} ${ambiguity(text, numeral)}`);
  const units = UNITS[key] ?? ['mm'];
  if (numeral.unit && !units.some((unit) => compact(unit) === compact(numeral.unit))) {
    throw new ValueError(path, `${key} cannot be in ${quote(numeral.unit)}. Give it as a plain number (${units[0]}).`);
  }
  return numeral.value;
}

function explain(issue: z.core.$ZodIssue): string {
  const entries = 'origin' in issue && issue.origin === 'array' ? ' entries' : '';
  const verb = entries ? 'have' : 'be';
  if (issue.code === 'too_small') {
    return `it must ${verb} ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}${entries}`;
  }
  if (issue.code === 'too_big') return `it must ${verb} at most ${issue.maximum}${entries}`;
  if (issue.code === 'invalid_type') return `it must be a ${issue.expected === 'int' ? 'whole' : 'finite'} number`;
  return issue.message;
}
