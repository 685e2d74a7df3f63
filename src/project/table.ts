import { InputError } from '../errors.js';

/** A workbook cell that holds no usable value, with the sentence that says why. */
export interface FaultyCell {
  readonly fault: string;
}

export type Cell = string | number | FaultyCell | undefined;

/** A CSV file or one sheet of a workbook. Row n of the spreadsheet is `rows[n - 1]`. */
export interface Table {
  readonly rows: readonly (readonly Cell[] | undefined)[];
  readonly sheet?: string;
  readonly hidden?: boolean;
  /** Of a CSV file. */
  readonly separator?: string;
}

export const MAX_ROWS = 500_000;

export function tooManyRows(file: string): InputError {
  return new InputError(file, `loads may have ${MAX_ROWS.toLocaleString('en')} rows at most.`, undefined, 'too-large');
}

/** A cell as trimmed text; empty where it is blank or faulty. */
export function textOf(cell: Cell): string {
  if (typeof cell === 'number') return String(cell);
  return typeof cell === 'string' ? cell.replace(/\p{Cf}/gu, '').trim() : '';
}
