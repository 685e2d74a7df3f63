import type { Kind } from '../project/vocabulary.js';
import type { Material } from './material.js';

type Row = readonly [
  name: string,
  rhoK: number,
  rhoMean: number,
  bending: number,
  shear: number,
  compression90: number,
  elasticModulus: number,
  shearModulus: number,
  compression90Flat?: number,
];

/** EN 338:2016 Table 1. */
const C_CLASSES: readonly Row[] = [
  ['C14', 290, 350, 14, 3, 2, 7000, 440],
  ['C16', 310, 370, 16, 3.2, 2.2, 8000, 500],
  ['C18', 320, 380, 18, 3.4, 2.2, 9000, 560],
  ['C20', 330, 400, 20, 3.6, 2.3, 9500, 590],
  ['C22', 340, 410, 22, 3.8, 2.4, 10000, 630],
  ['C24', 350, 420, 24, 4, 2.5, 11000, 690],
  ['C27', 360, 430, 27, 4, 2.5, 11500, 720],
  ['C30', 380, 460, 30, 4, 2.7, 12000, 750],
  ['C35', 390, 470, 35, 4, 2.7, 13000, 810],
  ['C40', 400, 480, 40, 4, 2.8, 14000, 880],
  ['C45', 410, 490, 45, 4, 2.9, 15000, 940],
  ['C50', 430, 520, 50, 4, 3, 16000, 1000],
];

/** EN 338:2016 Table 2. */
const T_CLASSES: readonly Row[] = [
  ['T8', 290, 350, 13.5, 2.8, 2, 7000, 440],
  ['T9', 300, 360, 14.5, 3, 2.1, 7500, 470],
  ['T10', 310, 370, 16, 3.2, 2.2, 8000, 500],
  ['T11', 320, 380, 17, 3.4, 2.2, 9000, 560],
  ['T12', 330, 400, 18, 3.6, 2.3, 9500, 590],
  ['T13', 340, 410, 19.5, 3.8, 2.4, 10000, 630],
  ['T14', 350, 420, 20.5, 4, 2.5, 11000, 690],
  ['T14.5', 350, 420, 21, 4, 2.5, 11000, 690],
  ['T15', 360, 430, 22, 4, 2.5, 11500, 720],
  ['T16', 370, 440, 23, 4, 2.6, 11500, 720],
  ['T18', 380, 460, 25.5, 4, 2.7, 12000, 750],
  ['T21', 390, 470, 29, 4, 2.7, 13000, 810],
  ['T22', 390, 470, 30.5, 4, 2.7, 13000, 810],
  ['T24', 400, 480, 33, 4, 2.8, 13500, 840],
  ['T26', 410, 490, 35, 4, 2.9, 14000, 880],
  ['T27', 410, 490, 36.5, 4, 2.9, 15000, 940],
  ['T28', 420, 500, 37.5, 4, 2.9, 15000, 940],
  ['T30', 430, 520, 40, 4, 3, 15500, 970],
];

/** EN 338:2016 Table 3. */
const D_CLASSES: readonly Row[] = [
  ['D18', 475, 570, 18, 3.5, 4.8, 9500, 590],
  ['D24', 485, 580, 24, 3.7, 4.9, 10000, 630],
  ['D27', 510, 610, 27, 3.8, 5.1, 10500, 660],
  ['D30', 530, 640, 30, 3.9, 5.3, 11000, 690],
  ['D35', 540, 650, 35, 4.1, 5.4, 12000, 750],
  ['D40', 550, 660, 40, 4.2, 5.5, 13000, 810],
  ['D45', 580, 700, 45, 4.4, 5.8, 13500, 840],
  ['D50', 620, 740, 50, 4.5, 6.2, 14000, 880],
  ['D55', 660, 790, 55, 4.7, 6.6, 15500, 970],
  ['D60', 700, 840, 60, 4.8, 10.5, 17000, 1060],
  ['D65', 750, 900, 65, 5, 11.3, 18500, 1160],
  ['D70', 800, 960, 70, 5, 12, 20000, 1250],
  ['D75', 850, 1020, 75, 5, 12.8, 22000, 1380],
  ['D80', 900, 1080, 80, 5, 13.5, 24000, 1500],
];

/** EN 14080:2013 Tables 4 and 5. */
const GLULAM_CLASSES: readonly Row[] = [
  ['GL20h', 340, 370, 20, 3.5, 2.5, 8400, 650],
  ['GL22h', 370, 410, 22, 3.5, 2.5, 10500, 650],
  ['GL24h', 385, 420, 24, 3.5, 2.5, 11500, 650],
  ['GL26h', 405, 445, 26, 3.5, 2.5, 12100, 650],
  ['GL28h', 425, 460, 28, 3.5, 2.5, 12600, 650],
  ['GL30h', 430, 480, 30, 3.5, 2.5, 13600, 650],
  ['GL32h', 440, 490, 32, 3.5, 2.5, 14200, 650],
  ['GL20c', 355, 390, 20, 3.5, 2.5, 10400, 650],
  ['GL22c', 355, 390, 22, 3.5, 2.5, 10400, 650],
  ['GL24c', 365, 400, 24, 3.5, 2.5, 11000, 650],
  ['GL26c', 385, 420, 26, 3.5, 2.5, 12000, 650],
  ['GL28c', 390, 420, 28, 3.5, 2.5, 12500, 650],
  ['GL30c', 390, 430, 30, 3.5, 2.5, 13000, 650],
  ['GL32c', 400, 440, 32, 3.5, 2.5, 13500, 650],
];

/** Edgewise values as declared for Kerto-T, Kerto-Q and Kerto-S. */
const LVL_CLASSES: readonly Row[] = [
  ['LVL 32 P', 410, 440, 27, 2.4, 4, 10000, 400, 1],
  ['LVL 36 C', 480, 510, 32, 4.5, 9, 10500, 600, 2.2],
  ['LVL 48 P', 480, 510, 44, 4.1, 6, 13800, 600, 1.8],
];

/** As declared for BauBuche; f_c,90,k is that of service class 2, the lower one. */
const BEECH_LVL_CLASSES: readonly Row[] = [['GL75', 730, 800, 75, 4.5, 12.3, 16800, 850, 12.3]];

function timber(rows: readonly Row[], kind: Kind, hardwood: boolean): Material[] {
  return rows.map(([name, rhoK, rhoMean, bending, shear, compression90, elasticModulus, shearModulus, flat]) => ({
    name,
    kind,
    hardwood,
    rhoK,
    rhoMean,
    bending,
    shear,
    compression90,
    ...(flat === undefined ? {} : { compression90Flat: flat }),
    elasticModulus,
    shearModulus,
  }));
}

function panels(kind: Kind, grades: readonly string[], values: Partial<Material> = {}): Material[] {
  return grades.map((name) => ({ name, kind, hardwood: false, ...values }));
}

/** Every strength class and panel grade. */
export const STRENGTH_CLASSES: readonly Material[] = [
  ...timber(C_CLASSES, 'solid', false),
  ...timber(T_CLASSES, 'solid', false),
  ...timber(D_CLASSES, 'solid', true),
  ...timber(GLULAM_CLASSES, 'glulam', false),
  ...timber(LVL_CLASSES, 'lvl', false),
  ...timber(BEECH_LVL_CLASSES, 'lvl', true),
  ...panels('osb', ['OSB/2', 'OSB/3', 'OSB/4'], { rhoK: 550, rhoMean: 620 }),
  // The density of particleboard falls with its thickness; this is that of the thickest boards.
  ...panels('particleboard', ['P4', 'P5', 'P6', 'P7'], { rhoK: 500 }),
  ...panels('hardboard', ['HB.LA', 'HB.HLA']),
  ...panels('fibreboard', ['MBH.LA', 'MBH.HLS']),
  ...panels('mdf', ['MDF.LA', 'MDF.HLS']),
];

/** Spruce plywood and birch plywood. */
const PLYWOOD: readonly Material[] = [400, 630].map((rhoK) => ({
  name: 'plywood',
  kind: 'plywood',
  hardwood: false,
  rhoK,
}));

const spelling = (name: string): string =>
  name
    .toUpperCase()
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/[^A-Z0-9.]|\.(?!\d)/g, '');

const BY_SPELLING = new Map(STRENGTH_CLASSES.map((material) => [spelling(material.name), material]));

/** What a class name stands for, in any case and spacing: one material, both lay-ups for `GL24`, or none. */
export function classesNamed(name: string): Material[] {
  const key = spelling(name);
  const keys = /^GL\d\d$/.test(key) ? [key, `${key}C`, `${key}H`] : [key];
  return weakestFirst(keys.flatMap((candidate) => BY_SPELLING.get(candidate) ?? []));
}

export function weakestFirst(materials: readonly Material[]): Material[] {
  return materials.toSorted((a, b) => (a.rhoK ?? 0) - (b.rhoK ?? 0) || (a.bending ?? 0) - (b.bending ?? 0));
}

/** CLT and solid wood panels have no classes of their own: they take those of their boards. */
export function classKindOf(kind: Kind): Kind {
  return kind === 'clt' || kind === 'solid-wood-panel' ? 'solid' : kind;
}

/** The weakest and the strongest material of a kind; one with no values where the kind has no classes. */
export function rangeOf(kind: Kind, hardwood = false): Material[] {
  if (kind === 'plywood') return [...PLYWOOD];
  const ofKind = STRENGTH_CLASSES.filter((material) => material.kind === classKindOf(kind));
  if (ofKind.length === 0) return [{ name: kind, kind, hardwood: false }];
  const ofWood = ofKind.filter((material) => material.hardwood === hardwood && !material.name.startsWith('T'));
  // Hardwood glulam has no classes, so it is bounded by the solid hardwoods.
  if (ofWood.length === 0 && kind === 'glulam') return rangeOf('solid', true).map((each) => ({ ...each, kind }));
  const sorted = weakestFirst(ofWood.length > 0 ? ofWood : ofKind);
  return [...new Set([sorted[0]!, sorted.at(-1)!])].map((material) => ({ ...material, kind }));
}
