import { z } from 'zod';

// The report. Lengths are in mm, forces in kN and angles in degrees. Every other format is a function of it.

const vector = z.tuple([z.number(), z.number(), z.number()]).readonly();
const axes = z.tuple([vector, vector, vector]).readonly();
const count = z.number().int().nonnegative();
const texts = z.array(z.string()).readonly();
const checkStatus = z.enum(['pass', 'review', 'fail']);

const product = z.object({
  eta: z.string().describe('The document that the screw is checked against'),
  family: z.string(),
  diameter: z.number(),
  length: z.number(),
});

const shape = z.object({
  model: count.describe('An index into models'),
  globalId: z.string(),
  kind: z.string().nullable(),
  centre: vector,
  axes: axes.describe('Of the box around it, longest first'),
  size: vector,
  grain: vector.optional(),
  mesh: z
    .object({ points: z.array(z.number()), triangles: z.array(count) })
    .optional()
    .describe(
      'Of a member with cuts: x, y, z from the centre along the three axes, and three points for each triangle',
    ),
});

const member = z.object({
  globalId: z.string(),
  name: z.string(),
  role: z.enum(['head', 'middle', 'point']),
  material: z.string().describe('Its class, else its name in the model'),
  model: count,
  line: count.describe('The line of the IFC file on which it starts'),
  shape: count.describe('An index into shapes'),
});

const screw = z.object({
  globalId: z.string(),
  name: z.string().describe('Its designation, else its name in the model'),
  model: count,
  line: count,
  head: vector,
  tip: vector,
  diameter: z.number(),
  path: z.array(z.object({ member: z.string(), length: z.number() })).describe('Head to tip'),
});

const change = z.enum(['new', 'worsened', 'unchanged']).describe('Against the baseline');

const check = z.object({
  rule: z.string(),
  entry: z.string().optional().describe('The name of the rule or layout in its pack'),
  title: z.string().describe('What is checked'),
  member: z.string().optional(),
  status: checkStatus,
  actual: z.number().nullable(),
  required: z.number().nullable(),
  unit: z.string(),
  margin: z
    .number()
    .nullable()
    .describe('1 at the limit and lower on the wrong side of it; null where nothing is measured'),
  bounded: z.boolean().optional().describe('An input is unknown, and the figures are the safe side'),
  case: z.string().optional().describe('The governing load case'),
  clause: z.string(),
  message: z.string(),
  fix: z.string(),
  needs: texts,
  waiver: count.optional().describe('An index into waivers; the check is waived while that one is applied'),
  waived: z.boolean().optional(),
  baseline: change.optional(),
  mark: z.object({ from: vector, to: vector }).optional().describe('The dimension, in the connection’s frame'),
});

const figure = z.number().nullable();
const resistance = z.object({
  screw: z
    .object({ withdrawal: figure, headSide: figure, tension: figure, lateral: figure })
    .describe('Characteristic, one screw'),
  axialDesign: figure,
  lateralDesign: figure,
  largestForce: z.number().optional().describe('The largest design force that a reinforcement allows, with no moment'),
  bounded: z.boolean().describe('An input is unknown, and the figures are the safe side'),
  reliable: z.boolean().describe('False where detailing fails, so that the figures are not to be relied on'),
});

const connection = z.object({
  id: z.string(),
  status: z.enum(['pass', 'review', 'fail', 'not-covered']),
  purpose: z.string(),
  storey: z.string(),
  product: product.nullable().describe('Of most of its screws'),
  members: z.array(member),
  screws: z.array(screw),
  checks: z.array(check),
  resistance: resistance.nullable(),
  stiffness: z
    .object({ axial: figure, lateral: figure })
    .nullable()
    .describe('Slip moduli K_ser of the whole connection along and across its screws, kN/mm'),
  utilisation: z.number().nullable(),
  loadCases: count,
  notVerified: z.array(count).readonly().describe('Indices into the report’s notVerified'),
  frame: z
    .object({ origin: vector, axes })
    .describe(
      'At the centre of the heads; z is normal to the shear plane towards the points, x along the point-side grain',
    ),
  zones: z
    .array(z.object({ member: count, at: vector, toward: vector, depth: z.number() }))
    .readonly()
    .describe('In the frame: screws keep `depth` from the end or edge that lies at `at` and faces `toward`'),
  waiver: count.optional().describe('Of a connection that is not covered: an index into waivers'),
  waived: z.boolean().optional().describe('Of a connection that is not covered'),
  baseline: change.optional().describe('Of a connection that is not covered'),
  calculation: count.optional().describe('An index into calculations'),
});

const finding = z.object({
  fingerprint: z.string(),
  status: z.enum(['fail', 'review', 'not-covered']),
  rule: z.string(),
  title: z.string(),
  clause: z.string(),
  message: z.string().describe('Of the worst instance, as are actual, required and fix'),
  fix: z.string(),
  actual: z.number().nullable(),
  required: z.number().nullable(),
  unit: z.string(),
  member: z.string().optional(),
  needs: texts,
  waived: z.boolean().optional(),
  baseline: change.optional(),
  connections: texts.describe('Worst first'),
});

const question = z.object({
  input: z.string().describe('A key of the configuration, or loads'),
  subject: z.string().optional().describe('The material or screw that it is asked of'),
  question: z.string(),
  connections: count.describe('How many connections wait on it'),
  decides: count.describe('How many of them wait on nothing else'),
  line: z.string().describe('What to add to the configuration'),
  section: z.enum(['top', 'materials', 'products', 'overrides', 'loads']).describe('Where the answer goes'),
  connectionIds: texts.optional().describe('For overrides, the connections that each need one'),
  choices: z
    .array(z.union([z.string(), z.number(), z.boolean()]))
    .readonly()
    .optional(),
  proposal: z.string().optional().describe('The answer that the geometry suggests'),
});

const waiver = z.object({
  rule: z.string(),
  connection: z.string(),
  member: z.string().optional(),
  actual: z.number().optional(),
  reason: z.string(),
  by: z.string(),
  until: z.string().optional(),
  state: z.enum(['applied', 'expired', 'worsened', 'stale']).describe('A stale waiver matches no finding'),
});

const baseline = z.object({
  file: z.string(),
  counts: z.object({ new: count, worsened: count, unchanged: count, resolved: count, gone: count }),
  closed: z
    .array(
      z.object({
        connection: z.string(),
        rule: z.string(),
        message: z.string(),
        state: z.enum(['resolved', 'gone']).describe('It now passes, or its element is no longer in the model'),
      }),
    )
    .describe('The baseline’s findings that are no longer found'),
});

const calculationInput = z.object({
  symbol: z.string(),
  about: z.string(),
  member: count.optional().describe('An index into the connection’s members'),
  value: z.string(),
  unit: z.string(),
  origin: z.string(),
});

const calculationStep = calculationInput.omit({ origin: true }).extend({
  formula: z.string(),
  substituted: z.string(),
  clause: z.string(),
  governs: z.string().optional(),
});

const calculation = z.object({
  inputs: z.array(calculationInput),
  sections: z.array(
    z.object({
      title: z.string(),
      check: count.optional().describe('The index of the connection’s check that the steps lead to'),
      steps: z.array(calculationStep),
    }),
  ),
});

export const reportSchema = z.object({
  schemaVersion: z.literal(1),
  tool: z.object({ name: z.string(), version: z.string() }),
  models: z.array(z.object({ file: z.string(), sha256: z.string(), schema: z.string() })),
  basis: z.object({
    configuration: z.string().nullable(),
    loads: z.string().nullable(),
    packs: z.array(z.object({ id: z.string(), document: z.string(), edition: z.string(), title: z.string() })),
    annex: z.string().nullable(),
    factors: z.array(z.object({ name: z.string(), value: z.number(), origin: z.string() })),
    tolerance: z.number(),
  }),
  summary: z.object({
    members: count,
    screws: count,
    connections: count,
    checked: count.describe('Connections that were held against a pack'),
    pass: count,
    fail: count,
    review: count,
    notCovered: count,
    withoutLoads: count,
  }),
  connections: z.array(connection),
  findings: z.array(finding),
  questions: z.array(question),
  waivers: z.array(waiver),
  baseline: baseline.optional(),
  assumptions: z.array(z.object({ text: z.string(), connections: count })),
  notVerified: z.array(z.object({ text: z.string(), clause: z.string(), connections: count })),
  ignored: z.array(
    z.object({ globalId: z.string(), name: z.string(), ifcClass: z.string(), model: count, reason: z.string() }),
  ),
  warnings: texts,
  materials: z
    .array(
      z.object({ name: z.string(), members: count, kind: z.string().nullable(), classes: texts, known: z.boolean() }),
    )
    .describe('Every material in the models, and what it was taken for'),
  fasteners: z
    .array(z.object({ name: z.string(), count, screw: z.boolean(), product: product.nullable() }))
    .describe('Every kind of screw and other fastener in the models'),
  shapes: z.array(shape),
  calculations: z.array(calculation).optional().describe('One for each distinct connection, where they are asked for'),
});

export type Report = z.infer<typeof reportSchema>;
export type ReportedConnection = z.infer<typeof connection>;
export type Check = z.infer<typeof check>;
export type Finding = z.infer<typeof finding>;
export type Question = z.infer<typeof question>;
export type ReportedWaiver = z.infer<typeof waiver>;
export type Change = z.infer<typeof change>;
export type Shape = z.infer<typeof shape>;
export type Calculation = z.infer<typeof calculation>;
export type CalculationInput = z.infer<typeof calculationInput>;
export type CalculationStep = z.infer<typeof calculationStep>;
