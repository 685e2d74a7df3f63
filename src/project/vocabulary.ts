import { z } from 'zod';

export const DURATIONS = ['permanent', 'long-term', 'medium-term', 'short-term', 'instantaneous'] as const;
export const TIMBER_KINDS = ['solid', 'glulam', 'lvl', 'clt'] as const;
export const PANEL_KINDS = [
  'osb',
  'plywood',
  'particleboard',
  'hardboard',
  'fibreboard',
  'mdf',
  'cement-particleboard',
  'solid-wood-panel',
] as const;
export const KINDS = [...TIMBER_KINDS, ...PANEL_KINDS, 'steel', 'concrete', 'insulation', 'lining'] as const;
export const HEADS = [
  'countersunk',
  'raised-countersunk',
  'wafer',
  'flat',
  'pan',
  'hexagonal',
  'hexagonal-wafer',
  'cylinder',
] as const;
export const COATINGS = [
  'electrogalvanised',
  'zinc-nickel',
  'zinc-flake',
  'hot-dip',
  'stainless',
  'brass',
  'browned',
  'nickel',
  'organic',
] as const;
export const REINFORCEMENTS = ['support', 'notch', 'hole', 'transverse', 'dowel-group', 'shear'] as const;
export const PURPOSES = ['connection', 'jointed-beam', 'insulation', ...REINFORCEMENTS] as const;
export const USES = ['board', 'batten', 'wind-brace', 'rafter', 'purlin', 'other'] as const;

export type Duration = (typeof DURATIONS)[number];
export type Kind = (typeof KINDS)[number];
export type Purpose = (typeof PURPOSES)[number];

const length = z.number().positive().max(100_000);
const positive = z.number().positive();
const axis = z.enum(['x', 'y', 'z']);

/** What a maker declares for a screw that no ETA pack knows. */
const declaredSchema = z.strictObject({
  diameter: length.describe('Outer thread diameter, mm'),
  length: length.optional().describe('Length, mm; else as named or drawn'),
  innerDiameter: length.describe('Inner thread diameter, mm'),
  headDiameter: length.describe('Head diameter, mm'),
  yieldMoment: positive.describe('M_y,k, Nm'),
  withdrawal: positive.describe('f_ax,k, N/mm²'),
  headPullThrough: z.number().nonnegative().describe('f_head,k, N/mm²'),
  tension: positive.describe('f_tens,k, kN'),
  density: positive.describe('The density that the two parameters are declared for, kg/m³'),
});

/** One vocabulary for the configuration's top level, `materials`, `products`, `overrides` and the property set. */
export const inputsSchema = z
  .strictObject({
    serviceClass: z.literal([1, 2, 3]).describe('Service class of EN 1995-1-1'),
    loadDuration: z.enum(DURATIONS).describe('Load-duration class, where a load row gives none'),
    loading: z.enum(['axial', 'lateral']).describe('For connections with no load: only axial, or lateral or combined'),
    predrilled: z.boolean().describe('Whether the timber is pre-drilled'),
    purpose: z.enum(PURPOSES).describe('What the screws are for'),
    product: z.string().min(1).describe('A designation such as ESSVE C-FT 8x200'),
    coating: z.enum(COATINGS).describe('Corrosion protection of the screw'),
    threadLength: length.describe('Length of the thread from the tip, mm'),
    headThreadLength: length.describe('Length of the thread under the head of a double-threaded screw, mm'),
    shankDiameter: length.describe('Diameter of the smooth shank, where the ETA gives none, mm'),
    head: z.enum(HEADS).describe('Head shape'),
    tip: z.enum(['regular', 'half-cut', 'drill']).describe('Tip shape'),
    washer: z.boolean().describe('Whether the screw has its ETA’s washer'),
    declared: declaredSchema.describe('Declared values of another maker’s screw, for the pack plain-en-1995'),
    kind: z.enum(KINDS).describe('Kind of material'),
    strengthClass: z.string().min(1).describe('Strength class or panel grade, such as C24, GL28c, LVL 48 P or OSB/3'),
    species: z.string().min(1).describe('Timber species'),
    density: z.number().min(100).max(2000).describe('Characteristic density, kg/m³'),
    grain: axis.describe('The local axis that the grain follows'),
    veneerNormal: axis.describe('The local axis at right angles to the veneers of LVL'),
    layers: z.array(length).min(1).max(200).describe('Layer thicknesses of CLT, glulam or plywood, mm'),
    use: z.enum(USES).describe('What a member is used as, for the exceptions that allow a single screw'),
    closeFit: z.boolean().describe('Whether the holes of a steel plate fit the screws within 0.1 d'),
    kc90: z.number().min(1).max(1.75).describe('k_c,90 of EN 1995-1-1 6.1.5'),
    insulationStrength: positive.max(10).describe('Compressive stress of the insulation at 10 % strain, N/mm²'),
    insulationModulus: positive.describe('Modulus of elasticity of the insulation, N/mm²'),
    depth: length.describe('Reinforcement: depth of the member, mm'),
    width: length.describe('Reinforcement: width of the member, mm'),
    effectiveDepth: length.describe('Reinforcement: depth that remains at a notch, mm'),
    holeHeight: length.describe('Reinforcement: height or diameter of a hole, mm'),
    holeShape: z.enum(['rectangular', 'round']).describe('Reinforcement: shape of a hole'),
    holeCover: length.describe('Reinforcement: the lesser depth of timber above or below a hole, mm'),
    loadedEdgeDistance: length.describe('Reinforcement: from the loaded edge to the furthest fastener, mm'),
    anchorage: length.describe('Reinforcement: the lesser length of thread on either side of the crack plane, mm'),
    screwsAcross: z.number().int().positive().describe('Reinforcement: screws that count, in one row across the grain'),
    bearingLength: length.describe('Reinforcement: contact length of a support along the grain, mm'),
    bearingWidth: length.describe('Reinforcement: contact width of a support, mm'),
    bearingKind: z.enum(['steel', 'other']).describe('Reinforcement: what the screw heads bear on'),
    support: z.enum(['end', 'intermediate']).describe('Reinforcement: where a support is'),
  })
  .partial();

export type Inputs = z.infer<typeof inputsSchema>;
export type InputKey = keyof Inputs;

/** Where a value was stated, weakest first. `mapping` is the configuration's `materials` and `products`. */
export const SOURCES = ['default', 'name', 'mapping', 'type', 'element', 'override'] as const;
export type Source = (typeof SOURCES)[number];

/** The strongest statement of each input. */
export type Stated = {
  readonly [K in InputKey]?: { readonly value: NonNullable<Inputs[K]>; readonly source: Source };
};
