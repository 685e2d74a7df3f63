import { z } from 'zod';
import { COATINGS, HEADS } from '../project/vocabulary.js';

const text = z.string().trim().min(1);
/** YAML reads a clause such as 2.2, or a limit such as 40, as a number. */
const written = z.union([z.string(), z.number(), z.boolean()], { error: 'is required' }).transform(String).pipe(text);
const name = z.string().regex(/^[a-z][a-z0-9-]*$/, 'must be in lower case, with hyphens');
const symbol = z.string().regex(/^[a-z][A-Za-z0-9]*$/, 'must be one word that starts with a small letter');
/** How the pack reads the ETA where it is silent, garbled or at odds with itself. */
const reading = text.optional();
const scalar = z.union([z.string(), z.number(), z.boolean()]);
const cells = z.array(z.number().nullable()).min(1);

const test = z.union([
  scalar,
  z.array(scalar).min(1),
  z
    .strictObject({
      atLeast: z.number(),
      atMost: z.number(),
      above: z.number(),
      below: z.number(),
      not: z.union([scalar, z.array(scalar)]),
    })
    .partial(),
]);
/** All tests of one map must hold; of a list of maps, any one map. */
const when = z.union([z.record(symbol, test), z.array(z.record(symbol, test)).min(1)]);

const table = z.strictObject({
  clause: written,
  reading,
  d: z.array(z.number().positive()).min(1),
  /** One value for each diameter, or one for all. A null is a value that the ETA does not give. */
  values: z.record(symbol, z.union([z.number(), cells])),
});

/** From this screw length on: the thread length, or its least and greatest; then the thread under the head. */
const threadLength = z.union([written, z.tuple([written, written])]);
const threadRow = z.tuple([z.number(), threadLength, threadLength.optional()]);
const threadTable = z.strictObject({ clause: written, reading, rows: z.record(z.string(), z.array(threadRow).min(1)) });

const family = z.strictObject({
  name: text,
  aliases: z.array(text).default([]),
  clause: written,
  reading,
  thread: z.enum(['full', 'partial', 'double']),
  diameters: z.array(z.number().positive()),
  /** Diameters that have values in an annex, though the ETA's range leaves them out. */
  dataOnly: z.array(z.number().positive()).default([]),
  /** Each head shape, with the column of the family's tables that holds its diameter. */
  heads: z.partialRecord(z.enum(HEADS), symbol),
  /** Later tables override earlier ones. */
  tables: z.array(name),
  threads: name.optional(),
  coatings: z.array(z.enum(COATINGS)).min(1).optional(),
  /** The family that this one becomes when it is stated to be stainless. */
  stainless: text.optional(),
});

const lookup = z.strictObject({
  clause: written,
  reading,
  about: text,
  /** `next` takes the row at or after the value. Neither mode goes beyond the table. */
  mode: z.enum(['interpolate', 'next']),
  at: z.array(z.number()).min(1),
  values: z.union([cells, z.record(z.string(), cells)]),
});

const formulaCase = z.strictObject({ when: written.optional(), is: written, clause: written.optional() });
const formula = z
  .strictObject({
    about: text,
    unit: z.string().default(''),
    clause: written,
    reading,
    is: written.optional(),
    /** The first case whose `when` holds gives the value. */
    cases: z.array(formulaCase).min(1).optional(),
  })
  .refine(({ is, cases }) => (is === undefined) !== (cases === undefined), 'needs either `is` or `cases`');

const RULE_SUBJECTS = ['screw', 'member', 'load'] as const;
const MARKS = ['thread', 'thickness', 'tip', 'head', 'clash', 'crossing'] as const;

const rule = z
  .strictObject({
    name,
    id: z.string().regex(/^[a-z]+\.[a-z0-9-]+$/, 'must look like spacing.a1'),
    /** Checked once for each kind of screw, in each of its members, or in each load case. */
    for: z.enum(RULE_SUBJECTS),
    clause: written,
    reading,
    when: when.optional(),
    title: text,
    holds: written.optional(),
    actual: written.optional(),
    atLeast: written.optional(),
    atMost: written.optional(),
    utilisation: written.optional(),
    unit: z.string().default(''),
    otherwise: z.enum(['fail', 'review']).default('fail'),
    message: text.optional(),
    fix: text.optional(),
    mark: z.enum(MARKS).optional(),
  })
  .refine(
    (own) =>
      [own.holds, own.atLeast, own.atMost, own.utilisation].filter((part) => part !== undefined).length === 1 &&
      (own.actual !== undefined) === (own.atLeast !== undefined || own.atMost !== undefined),
    'needs one of `holds`, `utilisation`, `actual` with `atLeast`, or `actual` with `atMost`',
  );

/** One set of spacings and distances. Of the sets that apply to a member, one must be met whole. */
const layout = z.strictObject({
  name,
  clause: written,
  reading,
  when: when.optional(),
  from: z.enum(['shear-plane', 'thread-centre']).default('shear-plane'),
  a1: written.optional(),
  a2: written.optional(),
  area: written.optional(),
  end: written,
  edge: written,
  loadedEnd: written.optional(),
  loadedEdge: written.optional(),
});

/** Something that the ETA calls for and that is not verified, to be said on the connections it concerns. */
const reminder = z.strictObject({ name, clause: written, when: when.optional(), text });

const provision = z
  .strictObject({
    clause: written,
    subject: text,
    status: z.enum(['checked', 'engineer', 'not-design']),
    /** The names of the rules, layouts, formulas, lookups, tables or reminders that carry it. */
    by: z.array(text).default([]),
    reason: text.optional(),
  })
  .refine(({ status, by }) => status !== 'checked' || by.length > 0, 'is checked, so it needs `by`')
  .refine(({ status, reason }) => status !== 'engineer' || reason, 'is left to the engineer, so it needs a `reason`');

export const packSchema = z.strictObject({
  format: z.literal(1, 'must be 1, the only pack format of this release'),
  id: name,
  /** The document, as clauses and reports name it. */
  document: text,
  edition: written,
  title: text,
  extends: name.optional(),
  /** `shared` is only for other packs to extend; `declared` takes any screw whose values the configuration declares. */
  role: z.enum(['products', 'shared', 'declared']).default('products'),
  makers: z.array(text).default([]),
  coatings: z.array(z.enum(COATINGS)).default([]),
  families: z.array(family).default([]),
  tables: z.record(name, table).default({}),
  threads: z.record(name, threadTable).default({}),
  lookups: z.record(symbol, lookup).default({}),
  formulas: z.record(symbol, formula).default({}),
  rules: z.array(rule).default([]),
  layouts: z.array(layout).default([]),
  reminders: z.array(reminder).default([]),
  /** For an inherited rule, layout or reminder: the clause of this document that calls for it. */
  cites: z.record(name, written).default({}),
  /** Inherited rules, layouts and reminders that do not apply. */
  without: z.array(name).default([]),
  provisions: z.array(provision).default([]),
});

export type PackData = z.infer<typeof packSchema>;
export type FamilyData = z.infer<typeof family>;
export type LookupData = z.infer<typeof lookup>;
export type FormulaData = z.infer<typeof formula>;
export type RuleData = z.infer<typeof rule>;
export type LayoutData = z.infer<typeof layout>;
export type When = z.infer<typeof when>;
