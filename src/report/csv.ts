import Papa from 'papaparse';
import { nonConformanceColumns, type Value } from './columns.js';
import { nonConformancesOf } from './non-conformances.js';
import { printable } from './plain-text.js';
import type { Report } from './schema.js';

/** Without it, Excel reads UTF-8 as the local code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** Where the list separator is a semicolon, a spreadsheet starts a new cell after one, whatever the quotes. */
const FORMULA_START = /(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

const inert = (value: Value): Value =>
  typeof value === 'string' ? printable(value).replace(FORMULA_START, "'") : value;

/** The non-conformances, worst first. Every report has the same columns. */
export function renderCsv(report: Report): string {
  const columns = nonConformanceColumns(report);
  const readers = Object.values(columns);
  const rows = nonConformancesOf(report).map((row) => readers.map((read) => inert(read(row))));
  return `${BYTE_ORDER_MARK}${Papa.unparse([Object.keys(columns), ...rows])}\r\n`;
}
