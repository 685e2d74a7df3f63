import { z } from 'zod';
import { ANNEXES } from '../mechanics/partial-factors.js';
import { type InputKey, inputsSchema } from './vocabulary.js';

export const CONFIG_VERSION = 1;

const text = z.string().min(1);
const gamma = z.number().min(1).max(3);
const kcr = z.number().positive().max(1);
const kcrTimesShear = z.number().positive().max(5);

const factorsSchema = z
  .strictObject({
    connections: gamma.describe('γ_M for connections'),
    solid: gamma.describe('γ_M for solid timber'),
    glulam: gamma.describe('γ_M for glulam'),
    lvl: gamma.describe('γ_M for LVL'),
    gammaM1: gamma.describe('γ_M1, for buckling of a screw'),
    gammaM2: gamma.describe('γ_M2, for tensile fracture of a screw'),
    kcrSolid: kcr.describe('k_cr for solid timber'),
    kcrGlulam: kcr.describe('k_cr for glulam'),
    kcrTimesShearSolid: kcrTimesShear.describe('k_cr · f_v,k for solid timber, N/mm²'),
    kcrTimesShearGlulam: kcrTimesShear.describe('k_cr · f_v,k for glulam, N/mm²'),
  })
  .partial();

const overrideSchema = inputsSchema.extend({
  where: z
    .strictObject({ storey: text, name: text, globalId: text, connection: text })
    .partial()
    .describe('Every key given must match; * is a wildcard'),
});

const waiverSchema = z.strictObject({
  rule: text.describe('A rule id, such as distance.edge'),
  connection: text.describe('A connection id'),
  member: text.optional().describe('The GlobalId of one member'),
  actual: z.number().optional().describe('The value that was accepted; the waiver lapses when it worsens'),
  reason: text,
  by: text.describe('Who accepted it'),
  until: z.iso.date('write a real date as YYYY-MM-DD').optional().describe('The last day on which it holds'),
});

const propertyShape = Object.fromEntries(
  Object.keys(inputsSchema.shape)
    .filter((key) => key !== 'declared')
    .map((key) => [key, text.optional()]),
) as Record<Exclude<InputKey, 'declared'>, z.ZodOptional<typeof text>>;

export const configSchema = inputsSchema.extend({
  $schema: text.optional(),
  version: z.literal(CONFIG_VERSION).optional().describe('The format of this file'),
  annex: z.enum(ANNEXES).optional().describe('The country whose partial factors are used'),
  factors: factorsSchema.optional().describe('Single partial factors, over those of the annex'),
  tolerance: z.number().min(0).max(10).default(0.5).describe('By how much a length may fall short of its limit, mm'),
  requireLoads: z.boolean().default(false).describe('Whether a connection without a load is for review'),
  packs: z.array(text).default([]).describe('Further packs: the id of a built-in one, or a folder'),
  materials: z.record(text, inputsSchema).default({}).describe('Inputs by material name, else element or type name'),
  products: z.record(text, inputsSchema).default({}).describe('Inputs by fastener or type name'),
  properties: z.strictObject(propertyShape).default({}).describe('For an input, the Set.Property that holds it'),
  overrides: z.array(overrideSchema).default([]).describe('Inputs for chosen elements; a later entry wins'),
  waivers: z.array(waiverSchema).default([]).describe('Findings that an engineer has accepted'),
});

export type Config = z.infer<typeof configSchema>;
export type Override = z.infer<typeof overrideSchema>;
export type Waiver = z.infer<typeof waiverSchema>;
