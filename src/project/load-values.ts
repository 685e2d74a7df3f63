import { LOAD_COLUMNS, unitFactor, unitsOf } from './load-columns.js';
import type { Header, ValueColumn } from './load-header.js';
import { ambiguity, type DecimalMark, type Numeral, readNumeral } from './numbers.js';
import { quote } from './spelling.js';
import { type Cell, type FaultyCell, type Table, textOf } from './table.js';

/** In kN, kNm or kN/m. Anything larger is a slip, such as an id in a load column. */
const LARGEST = 1e9;

/** The value of a cell in kN, kNm or kN/m; undefined where it is blank. */
export type ValueReader = (cell: Cell, column: ValueColumn) => number | FaultyCell | undefined;

export function valueReader(table: Table, header: Header): ValueReader {
  let marks: Marks | undefined;
  const settle = (numeral: Numeral): number | undefined => {
    if (!numeral.ambiguous) return numeral.value;
    marks ??= marksOf(table, header);
    return resolve(numeral, marks, table.separator);
  };
  return (cell, column) => {
    if (typeof cell === 'object') return cell;
    if (typeof cell === 'number') return scaled(cell, column.factor);
    const text = textOf(cell);
    if (/^\p{Pd}?$/u.test(text)) return undefined;
    const numeral = readNumeral(text);
    if (!numeral) return { fault: `${quote(text)} is not a number.` };
    const value = settle(numeral);
    if (value === undefined) return { fault: ambiguity(text, numeral) };
    const { dimension } = LOAD_COLUMNS[column.name];
    const factor = numeral.unit ? unitFactor(numeral.unit, dimension) : column.factor;
    if (factor === undefined) return { fault: `${quote(text)} is not a number in ${unitsOf(dimension).join(', ')}.` };
    return scaled(value, factor);
  };
}

function scaled(value: number, factor: number): number | FaultyCell {
  // Dividing keeps 1234 N at exactly 1.234 kN.
  const result = factor < 1 ? value / Math.round(1 / factor) : value * factor;
  return Math.abs(result) <= LARGEST ? result : { fault: `${value} is too large to be a load.` };
}

/** The marks that a table's plain cases show it to use. */
interface Marks {
  readonly decimal: Set<DecimalMark>;
  readonly grouping: Set<DecimalMark>;
}

function marksOf(table: Table, header: Header): Marks {
  const marks: Marks = { decimal: new Set(), grouping: new Set() };
  for (const cells of table.rows.slice(header.start)) {
    for (const { index } of header.values) {
      const cell = cells?.[index];
      const numeral = typeof cell === 'string' ? readNumeral(cell) : undefined;
      if (numeral?.mark && !numeral.ambiguous) marks.decimal.add(numeral.mark);
      if (numeral?.grouping) marks.grouping.add(numeral.grouping);
    }
  }
  return marks;
}

/** `1,250` is settled only by other numbers of the same table, and `1.250` also by commas between the cells. */
function resolve({ value, mark }: Numeral, { decimal, grouping }: Marks, separator?: string): number | undefined {
  if (grouping.has(mark!)) return decimal.has(mark!) ? undefined : Math.round(value * 1000);
  if (decimal.has(mark === '.' ? ',' : '.')) return undefined;
  return decimal.has(mark!) || (mark === '.' && separator === ',') ? value : undefined;
}
