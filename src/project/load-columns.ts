import { distance } from 'fastest-levenshtein';
import { compact } from './spelling.js';

export type Dimension = 'force' | 'moment' | 'line';

/** Each load column, with the kind of action that it is part of and what it measures. */
export const LOAD_COLUMNS = {
  Fx: { group: 'vector', dimension: 'force' },
  Fy: { group: 'vector', dimension: 'force' },
  Fz: { group: 'vector', dimension: 'force' },
  axial: { group: 'components', dimension: 'force' },
  lateral: { group: 'components', dimension: 'force' },
  force: { group: 'reinforcement', dimension: 'force' },
  moment: { group: 'reinforcement', dimension: 'moment' },
  qParallel: { group: 'line', dimension: 'line' },
  qPerpendicular: { group: 'line', dimension: 'line' },
  pointLoad: { group: 'line', dimension: 'force' },
} as const;

export type LoadColumn = keyof typeof LOAD_COLUMNS;
export type TextColumn = 'connection' | 'globalId' | 'case' | 'duration' | 'model';
export type ColumnName = LoadColumn | TextColumn;

export interface Heading {
  readonly name: ColumnName;
  /** As written; empty where the heading gives none. */
  readonly unit: string;
}

const LOAD_NAMES = Object.keys(LOAD_COLUMNS) as LoadColumn[];
const OTHER_HEADINGS: Readonly<Record<TextColumn, readonly string[]>> = {
  connection: ['connection', 'connectionid'],
  globalId: ['globalid', 'guid', 'id'],
  case: ['case', 'loadcase', 'lc', 'combination', 'loadcombination'],
  duration: ['duration', 'loadduration', 'durationclass', 'loaddurationclass', 'kled'],
  model: ['model'],
};

const HEADINGS = new Map<string, ColumnName>([
  ...LOAD_NAMES.flatMap((name) =>
    ['', 'd', 'ed', 'force', 'load'].map((suffix) => [compact(name) + suffix, name] as const),
  ),
  ...Object.entries(OTHER_HEADINGS).flatMap(([name, spellings]) =>
    spellings.map((spelling) => [spelling, name as TextColumn] as const),
  ),
]);

/** Factors to kN, kNm and kN/m. */
const UNITS: Readonly<Record<Dimension, Readonly<Record<string, number>>>> = {
  force: { kN: 1, N: 1e-3, daN: 1e-2, MN: 1e3 },
  moment: { kNm: 1, Nm: 1e-3, Nmm: 1e-6, kNcm: 1e-2, kNmm: 1e-3, daNm: 1e-2, MNm: 1e3 },
  line: { 'kN/m': 1, 'N/m': 1e-3, 'N/mm': 1, 'daN/m': 1e-2, 'kN/cm': 100 },
};

export function isLoadColumn(name: ColumnName): name is LoadColumn {
  return name in LOAD_COLUMNS;
}

export function unitsOf(dimension: Dimension): string[] {
  return Object.keys(UNITS[dimension]);
}

export function unitFactor(unit: string, dimension: Dimension): number | undefined {
  const typed = unit.toLowerCase().replace(/[\s.·*()[\]-]/g, '');
  return Object.entries(UNITS[dimension]).find(([name]) => name.toLowerCase() === typed)?.[1];
}

const BRACKETED_UNIT = /^([^[(]+)[[(]([^\])]*)[\])]$/;
const TRAILING_UNIT = /^(.+?)(?: in |[ _/,-]+)((?:k|m|da)?n[ .·]?(?:\/?[cm]?m)?|kips?|lbf?s?|kgf?|tf?)$/i;

/** Reads `Fx`, `F_x,Ed`, `Fx [kN]`, `Fx (N)` and `Fx / kN`. */
export function readHeading(cell: string): Heading | undefined {
  const text = cell.slice(0, 100).replace(/\s+/g, ' ').trim();
  const [, title = text, unit = ''] = BRACKETED_UNIT.exec(text) ?? TRAILING_UNIT.exec(text) ?? [];
  const name = HEADINGS.get(compact(title));
  return name && { name, unit: unit.trim() };
}

const LOAD_SYMBOL = /^(?:[fmnvqrpt](?:[xyz]{1,2}|ax|v|h|t|c|\d{1,2})?(?:e?[dk])?|f[xyz].{1,4})$/;
const LOAD_WORD = /force|moment|shear|tension|compression|torsion|axial|lateral|kraft|load$|^units?$|duration/;
const FORCE_UNIT = /\b(?:kn|mn)(?:m|\/m)?\b|[[(]n(?:m|mm)?[\])]/i;

/** Whether a heading that is not known may be a load, or a misspelling of a known one. */
export function looksLikeLoad(cell: string): boolean {
  const text = cell.slice(0, 100);
  const title = compact(text.split(/[[(]/)[0]!);
  if (LOAD_SYMBOL.test(title) || LOAD_WORD.test(title) || FORCE_UNIT.test(text)) return true;
  return [...LOAD_NAMES, 'duration', 'model'].some((name) => name.length > 2 && distance(title, compact(name)) <= 2);
}
