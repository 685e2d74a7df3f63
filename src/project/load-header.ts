import { InputError } from '../errors.js';
import {
  type ColumnName,
  isLoadColumn,
  LOAD_COLUMNS,
  type LoadColumn,
  looksLikeLoad,
  readHeading,
  type TextColumn,
  unitFactor,
  unitsOf,
} from './load-columns.js';
import { quote } from './spelling.js';
import { type Cell, type Table, textOf } from './table.js';

/** How far down a header is looked for. */
export const HEADER_ROWS = 100;
const MAX_COLUMNS = 1000;

export interface ValueColumn {
  readonly name: LoadColumn;
  readonly index: number;
  /** To kN, kNm or kN/m. */
  readonly factor: number;
}

export interface Header {
  /** The index of the first row below it. */
  readonly start: number;
  readonly titles: readonly string[];
  readonly texts: Readonly<Partial<Record<TextColumn, number>>> & { readonly connection: number };
  readonly values: readonly ValueColumn[];
  /** Columns that are not read, though they may hold loads. */
  readonly suspects: readonly number[];
}

export function placeIn(table: Table, row: number, column?: string): string {
  const sheet = table.sheet === undefined ? '' : `sheet ${quote(table.sheet)}, `;
  return `${sheet}row ${row}${column ? `, column ${column}` : ''}`;
}

function namesIn(cells: readonly Cell[] | undefined): ColumnName[] {
  return (cells ?? []).slice(0, MAX_COLUMNS).flatMap((cell) => readHeading(textOf(cell))?.name ?? []);
}

/** How many known headings a row has. */
export function headerScore(cells: readonly Cell[] | undefined): number {
  return namesIn(cells).length;
}

export function isHeader(cells: readonly Cell[] | undefined): boolean {
  const names = namesIn(cells);
  return names.some(isLoadColumn) && (names.includes('connection') || names.includes('globalId'));
}

/** The first row that names a connection column and a load column; undefined where there is none. */
export function findHeader(file: string, table: Table): Header | undefined {
  const at = table.rows.slice(0, HEADER_ROWS).findIndex(isHeader);
  if (at < 0) return undefined;
  const titles = Array.from(table.rows[at]!, textOf);
  if (titles.length > MAX_COLUMNS) {
    throw new InputError(file, `loads may have ${MAX_COLUMNS} columns at most.`, placeIn(table, at + 1), 'too-large');
  }
  const headings = titles.map(readHeading);
  const indices = new Map<ColumnName, number>();
  for (const [index, heading] of headings.entries()) {
    if (!heading) continue;
    if (indices.has(heading.name) && heading.name !== 'globalId') {
      const reason = `${quote(titles[indices.get(heading.name)!])} and ${quote(titles[index])} are both the column ${heading.name}. Keep one.`;
      throw new InputError(file, reason, placeIn(table, at + 1));
    }
    indices.set(heading.name, index);
  }
  const connection = indices.get('connection') ?? indices.get('globalId')!;
  const loads = [...indices].filter((entry): entry is [LoadColumn, number] => isLoadColumn(entry[0]));
  const units = unitsRow(table.rows[at + 1], connection, loads);
  const values = loads.map(([name, index]) => {
    const stated = [headings[index]!.unit, textOf(units?.[index])].filter(Boolean);
    return { name, index, factor: factorOf(stated, name, file, placeIn(table, at + 1, name)) };
  });
  return {
    start: at + (units ? 2 : 1),
    titles,
    texts: { connection, case: indices.get('case'), duration: indices.get('duration'), model: indices.get('model') },
    values,
    suspects: [...titles.keys()].filter((index) => !headings[index] && looksLikeLoad(titles[index]!)),
  };
}

/** Analysis programs put the units in a row of their own under the headings. */
function unitsRow(
  cells: readonly Cell[] | undefined,
  connection: number,
  loads: readonly [LoadColumn, number][],
): readonly Cell[] | undefined {
  const texts = loads.map(([, index]) => textOf(cells?.[index])).filter(Boolean);
  const isUnits = texts.length > 0 && texts.every((text) => /^[[(]?\p{L}\D*$/u.test(text));
  return isUnits && /^(?:[[(]?-?[\])]?|units?)$/i.test(textOf(cells?.[connection])) ? cells : undefined;
}

function factorOf(units: readonly string[], name: LoadColumn, file: string, place: string): number {
  const { dimension } = LOAD_COLUMNS[name];
  const factors = units.map((unit) => {
    const factor = unitFactor(unit, dimension);
    if (factor !== undefined) return factor;
    throw new InputError(file, `the unit ${quote(unit)} is not one of ${unitsOf(dimension).join(', ')}.`, place);
  });
  if (new Set(factors).size > 1) throw new InputError(file, `it has two units, ${units.join(' and ')}.`, place);
  return factors[0] ?? 1;
}

/** Why a table has no header, where some row comes near to being one. */
export function headerFault(table: Table): { readonly row: number; readonly reason: string } | undefined {
  const rows = Array.from(table.rows.slice(0, HEADER_ROWS));
  const scores = rows.map(headerScore);
  const best = Math.max(0, ...scores);
  if (best === 0) return undefined;
  const at = scores.indexOf(best);
  const found = rows[at]!.map(textOf).filter(Boolean).slice(0, 12).map(quote).join(', ');
  const wanted = namesIn(rows[at]).some(isLoadColumn)
    ? 'no column "connection"'
    : `none of the load columns ${Object.keys(LOAD_COLUMNS).join(', ')}`;
  return { row: at + 1, reason: `the header has ${wanted}. It has ${found}.` };
}
