import Papa from 'papaparse';
import { InputError } from '../errors.js';
import { HEADER_ROWS, headerScore } from './load-header.js';
import { MAX_ROWS, type Table, tooManyRows } from './table.js';

const SEPARATORS = [',', ';', '\t', '|'];
const SAMPLE_LENGTH = 200_000;

/** The separator is the one that a `sep=` line names, else the one that yields the best header. */
export function readCsvTable(file: string, text: string): Table {
  const declaration = /^"?sep=([^\n"])"?[,;\t ]*\n/i.exec(text);
  // A spreadsheet hides the `sep=` line, so it does not count as a row.
  const body = text.slice(declaration?.[0].length ?? 0);
  const separator = declaration?.[1] ?? bestSeparator(body.slice(0, SAMPLE_LENGTH));
  const { data, errors } = parse(body, separator, MAX_ROWS + HEADER_ROWS + 2);
  if (data.length > MAX_ROWS + HEADER_ROWS + 1) throw tooManyRows(file);
  const broken = errors.find(({ type }) => type === 'Quotes');
  if (broken) {
    const reason =
      'a quotation mark is not closed, or text follows it. Double any quotation mark inside a quoted cell.';
    throw new InputError(file, reason, `row ${(broken.row ?? 0) + 1}`);
  }
  return { rows: data, separator };
}

function parse(text: string, delimiter: string, rows: number): Papa.ParseResult<string[]> {
  // The parser honours a quotation mark only directly after the separator.
  const tight = text.replaceAll(`${delimiter} "`, `${delimiter}"`);
  return Papa.parse<string[]>(tight, { delimiter, newline: '\n', preview: rows });
}

function bestSeparator(sample: string): string {
  const scores = SEPARATORS.map((each) => Math.max(0, ...parse(sample, each, HEADER_ROWS).data.map(headerScore)));
  return SEPARATORS[scores.indexOf(Math.max(...scores))]!;
}
