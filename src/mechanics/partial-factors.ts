import { InputError } from '../errors.js';

export interface PartialFactors {
  /** γ_M of EN 1995-1-1 Table 2.3. */
  readonly connections: number;
  readonly solid: number;
  readonly glulam: number;
  readonly lvl: number;
  /** EN 1993-1-1 6.1: buckling, and tensile fracture. */
  readonly gammaM1: number;
  readonly gammaM2: number;
  /** k_cr of EN 1995-1-1 6.1.7. */
  readonly kcrSolid: number;
  readonly kcrGlulam: number;
  /** Where present, k_cr is this value in N/mm² divided by f_v,k, in place of `kcrSolid` or `kcrGlulam`. */
  readonly kcrTimesShearSolid?: number;
  readonly kcrTimesShearGlulam?: number;
}

type Factor = keyof PartialFactors;
type Origin = 'recommended' | 'annex' | 'configuration';

export interface ChosenFactors {
  readonly values: PartialFactors;
  readonly origins: { readonly [K in Factor]: Origin };
  readonly annex?: string;
  readonly notes: string[];
}

interface Preset {
  readonly values: Partial<PartialFactors>;
  /** Unconfirmed factors for which the recommended value is thought to be too low to fall back on. */
  readonly required?: readonly Factor[];
  readonly note?: string;
}

const TABLE_2_3 = { connections: 1.3, solid: 1.3, glulam: 1.25, lvl: 1.2 };
const RECOMMENDED: PartialFactors = { ...TABLE_2_3, gammaM1: 1, gammaM2: 1.25, kcrSolid: 0.67, kcrGlulam: 0.67 };

const PRESETS: Readonly<Record<string, Preset>> = {
  AT: { values: { solid: 1.3 } },
  DE: {
    values: { connections: 1.3, solid: 1.3, glulam: 1.3, lvl: 1.3, kcrTimesShearSolid: 2, kcrTimesShearGlulam: 2.5 },
    note: 'The German annex may set gammaM1, for screws in compression, above the recommended value.',
  },
  DK: {
    values: { solid: 1.35, glulam: 1.3 },
    required: ['connections'],
    note: 'The Danish figures are for normal inspection, and its gammaM1 and gammaM2 may be above the recommended values.',
  },
  FI: { values: TABLE_2_3 },
  FR: { values: TABLE_2_3 },
  LV: { values: TABLE_2_3 },
  NL: { values: { connections: 1.3 }, note: 'The Dutch limit on the rope effect under axial load is not applied.' },
  NO: {
    values: { connections: 1.3, solid: 1.25, glulam: 1.15, kcrGlulam: 0.8 },
    note: 'The Norwegian annex may set gammaM1, for screws in compression, above the recommended value.',
  },
  SE: { values: { connections: 1.3 } },
  UK: { values: { connections: 1.3 } },
};

export const ANNEXES: readonly string[] = Object.keys(PRESETS);

/** The recommended values, under a country's preset, under single overrides. */
export function partialFactors(annex: string | undefined, overrides: Partial<PartialFactors> = {}): ChosenFactors {
  const country = annex?.toUpperCase();
  const preset = country === undefined ? { values: {} } : presetOf(country, overrides);
  const { kcrTimesShearSolid, kcrTimesShearGlulam, ...plain }: Partial<PartialFactors> = preset.values;
  const fromAnnex = {
    ...plain,
    kcrTimesShearSolid: overrides.kcrSolid === undefined ? kcrTimesShearSolid : undefined,
    kcrTimesShearGlulam: overrides.kcrGlulam === undefined ? kcrTimesShearGlulam : undefined,
  };
  const values: Partial<Record<Factor, number>> = {};
  const origins: Partial<Record<Factor, Origin>> = {};
  const layers = { recommended: RECOMMENDED, annex: fromAnnex, configuration: overrides };
  for (const [origin, layer] of Object.entries(layers) as [Origin, Partial<PartialFactors>][]) {
    for (const [factor, value] of Object.entries(layer) as [Factor, number | undefined][]) {
      if (value === undefined) continue;
      values[factor] = value;
      origins[factor] = origin;
    }
  }
  const chosen = { values, origins } as Pick<ChosenFactors, 'values' | 'origins'>;
  if (country === undefined) return { ...chosen, notes: [] };
  return { ...chosen, annex: country, notes: notesOn(country, preset, chosen.origins) };
}

function presetOf(country: string, overrides: Partial<PartialFactors>): Preset {
  const preset = PRESETS[country];
  if (!preset) {
    const reason = `there is no preset for the annex "${country}". Use one of ${ANNEXES.join(', ')}, or state its figures under "factors".`;
    throw new InputError('configuration', reason);
  }
  const missing = preset.required?.find((factor) => overrides[factor] === undefined);
  if (missing) {
    const reason = `the preset for ${country} has no confirmed figure for "${missing}", and the recommended ${RECOMMENDED[missing]} may be unsafe there. Take it from the annex and add "factors: { ${missing}: ... }".`;
    throw new InputError('configuration', reason);
  }
  return preset;
}

function notesOn(country: string, preset: Preset, origins: ChosenFactors['origins']): string[] {
  const replaced = [origins.kcrTimesShearSolid && 'kcrSolid', origins.kcrTimesShearGlulam && 'kcrGlulam'];
  const unconfirmed = Object.entries(origins)
    .filter(([factor, origin]) => origin === 'recommended' && !replaced.includes(factor))
    .map(([factor]) => factor);
  const notes = [`The preset for ${country} comes from secondary sources; check it against the national annex.`];
  if (unconfirmed.length > 0) {
    notes.push(`The annex was not confirmed for ${unconfirmed.join(', ')}, so the recommended values are used.`);
  }
  return preset.note ? [...notes, preset.note] : notes;
}
