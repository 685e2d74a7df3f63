import type { CellObject } from 'xlsx';
import type { Value } from '../columns.js';
import { printable, shortened } from '../plain-text.js';
import type { Style } from './styles.js';

/** Excel has 1,048,576 rows, but each sheet is written as one string, which that many would overflow. */
const MOST_ROWS = 250_000;
/** A cell holds 32,767 characters, and escaping may double them. */
const MOST_CHARACTERS = 16_000;
const MOST_REUSED = 256;
/** A reader takes `_x0041_` for the letter A, unless its first underscore is escaped in the same way. */
const ESCAPE_START = /_(?=x[\da-f]{4}_)/gi;

export interface SheetColumn {
  /** In characters. */
  readonly width: number;
  /** Of the cells that are left empty. */
  readonly style?: Style;
  /** Offered in a drop-down list. */
  readonly choices?: readonly string[];
  readonly unprinted?: boolean;
}

export interface Sheet {
  readonly name: string;
  readonly columns: readonly SheetColumn[];
  readonly rows: (CellObject | undefined)[][];
  /** A table has a frozen, filtered header row. This many columns are frozen too. */
  readonly table?: { readonly frozenColumns: number };
  /** The rows that are one cell across all columns. */
  readonly banners?: ReadonlySet<number>;
  /** The row that starts the second printed page. */
  readonly secondPage?: number;
}

export interface Column<Row> extends SheetColumn {
  readonly title: string;
  /** A column with no value is the reader's to fill in. */
  readonly value?: (row: Row) => Value;
  readonly styleOf?: (row: Row) => Style | undefined;
}

/** SheetJS knows no style but the number format, so that carries the style's name until the package is finished. */
export function cell(value: Value, style: Style): CellObject {
  if (typeof value === 'number') return { t: 'n', v: value, z: style };
  if (!value) return { t: 'z', v: undefined, z: style };
  const text = printable(shortened(value, MOST_CHARACTERS)).replace(ESCAPE_START, '_x005F_');
  return { t: 's', v: text, z: style === 'text' && /^[=+\-@]/.test(text) ? 'literal' : style };
}

const NUMERIC: readonly (Style | undefined)[] = ['number', 'count', 'coordinate', 'decimal'];

const headerCell = (title: string, style: Style | undefined): CellObject =>
  cell(title, NUMERIC.includes(style) ? 'numberHeader' : 'header');

/** Values that repeat share one cell, and an empty cell is left to the column's style. */
function cellMaker<Row>({ value, style = 'text', styleOf }: Column<Row>): (row: Row) => CellObject | undefined {
  const made = new Map<Value, CellObject>();
  return (row) => {
    const content = value?.(row) ?? '';
    const own = styleOf?.(row) ?? style;
    if (content === '' && own === style) return undefined;
    const earlier = made.get(content);
    if (earlier?.z === own) return earlier;
    const fresh = cell(content, own);
    if (made.size < MOST_REUSED) made.set(content, fresh);
    return fresh;
  };
}

/** One sheet, and further ones where the rows are too many for it. */
export function tableSheets<Row>(
  name: string,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  frozenColumns = 0,
): Sheet[] {
  const header = columns.map(({ title, value, style }) =>
    value ? headerCell(title, style) : cell(title, 'entryHeader'),
  );
  const makers = columns.map(cellMaker);
  return Array.from({ length: Math.ceil(rows.length / MOST_ROWS) || 1 }, (_, part) => ({
    name: part === 0 ? name : `${name} ${part + 1}`,
    columns: columns.map((column) => ({ style: 'text', ...column })),
    rows: [
      header,
      ...rows.slice(part * MOST_ROWS, (part + 1) * MOST_ROWS).map((row) => makers.map((make) => make(row))),
    ],
    table: { frozenColumns },
  }));
}

/** A sheet that is read from top to bottom: lines of text, and small tables on the same columns. */
export class Page implements Sheet {
  readonly rows: CellObject[][] = [];
  readonly banners = new Set<number>();
  secondPage?: number;

  constructor(
    readonly name: string,
    readonly columns: readonly SheetColumn[],
  ) {}

  banner(text: string, style: Style): void {
    this.banners.add(this.rows.length);
    this.rows.push([cell(text, style)]);
  }

  /** A table with no rows is left out. A value takes the style of its column, unless it comes as a cell. */
  section(title: string, headings: readonly string[], rows: readonly (readonly (Value | CellObject)[])[]): void {
    if (rows.length === 0) return;
    this.banner(title, 'section');
    this.rows.push(this.columns.map(({ style }, index) => headerCell(headings[index] ?? '', style)));
    for (const row of rows) {
      this.rows.push(
        this.columns.map(({ style = 'text' }, index) => {
          const value = row[index];
          return value && typeof value === 'object' ? value : cell(value, style);
        }),
      );
    }
  }
}
