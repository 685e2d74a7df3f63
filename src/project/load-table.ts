import { InputError } from '../errors.js';
import { LOAD_COLUMNS, type LoadColumn, type TextColumn } from './load-columns.js';
import { type Header, isHeader, placeIn } from './load-header.js';
import type { Action, LoadRow, Loads } from './load-row.js';
import { valueReader } from './load-values.js';
import { quote } from './spelling.js';
import { spelt } from './synonyms.js';
import { type Cell, type Table, textOf } from './table.js';
import { DURATIONS, type Duration } from './vocabulary.js';

type Values = Partial<Record<LoadColumn, number>>;
type Fail = (reason: string, column?: string) => never;

/** The rows under a header. One with no values is a template row that is not filled yet, or a remark. */
export function readLoadTable(file: string, table: Table, header: Header): Omit<Loads, 'file'> {
  const readCell = valueReader(table, header);
  const durations = new Map<string, Duration | undefined>();
  const rows: LoadRow[] = [];
  const shortRows: number[] = [];
  let row = 0;
  const fail: Fail = (reason, column) => {
    throw new InputError(file, reason, placeIn(table, row, column));
  };
  const text = (cells: readonly Cell[], column: TextColumn): string => {
    const cell = cells[header.texts[column] ?? -1];
    return typeof cell === 'object' && column !== 'case' ? fail(cell.fault, column) : textOf(cell);
  };

  for (row = header.start + 1; row <= table.rows.length; row++) {
    const cells = table.rows[row - 1];
    if (!cells || isRemark(cells, header)) continue;
    checkWidth(cells, table, header, fail);
    const values: Values = {};
    for (const column of header.values) {
      const value = readCell(cells[column.index], column);
      if (typeof value === 'object') fail(isHeader(cells) ? SECOND_HEADER : value.fault, column.name);
      if (value !== undefined) values[column.name] = value;
    }
    const action = actionOf(values, fail);
    if (!action) continue;
    if (table.separator && header.values.some(({ index }) => index >= cells.length)) shortRows.push(row);
    const [duration, model] = [text(cells, 'duration'), text(cells, 'model')];
    if (duration && !durations.has(duration)) durations.set(duration, spelt(duration, DURATIONS));
    if (duration && !durations.get(duration))
      fail(`${quote(duration)} is not one of ${DURATIONS.join(', ')}.`, 'duration');
    rows.push({
      row,
      ...(table.sheet !== undefined && { sheet: table.sheet }),
      connection: text(cells, 'connection') || fail('the row has loads but names no connection.', 'connection'),
      case: text(cells, 'case') || `row ${row}`,
      ...(duration && { duration: durations.get(duration) }),
      ...(model && { model }),
      action,
    });
  }
  const warnings = unreadColumns(file, table, header);
  if (shortRows.length > 0) {
    const place = placeIn(table, shortRows[0]!);
    warnings.push(
      `${file}, ${place}: the row has fewer cells than the header (${shortRows.length} such in all). The missing ones count as blank.`,
    );
  }
  return { rows, warnings };
}

/** Neither an entity's number, such as #12, nor a spreadsheet's error, such as #REF!. */
const COMMENT = /^#(?!\d|[A-Z/]{3})/;
const SECOND_HEADER = 'a second header with other columns starts here. Put each table on a sheet of its own.';

/** A comment, or the header again, as where exports were pasted one under another. */
function isRemark(cells: readonly Cell[], header: Header): boolean {
  const { connection } = header.texts;
  if (connection === 0 && COMMENT.test(textOf(cells[0]))) return true;
  const repeats = (title: string, index: number): boolean => textOf(cells[index]) === title;
  return repeats(header.titles[connection]!, connection) && header.titles.every(repeats);
}

/** In a CSV file a surplus cell means that the others have slipped, and a load would land in the wrong column. */
function checkWidth(cells: readonly Cell[], { separator }: Table, { titles }: Header, fail: Fail): void {
  if (!separator || cells.length <= titles.length) return;
  if (cells.slice(titles.length).every((cell) => textOf(cell) === '') && !hasSplitDecimal(cells, separator)) return;
  const hint =
    separator === ',' ? ' With decimal commas, separate the cells by semicolons or put numbers in quotes.' : '';
  fail(`the row has ${cells.length} cells and the header ${titles.length}.${hint}`);
}

function hasSplitDecimal(cells: readonly Cell[], separator: string): boolean {
  const texts = cells.map(textOf);
  const isPair = (text: string, index: number): boolean => /^-?\d+$/.test(text) && /^\d+$/.test(texts[index + 1] ?? '');
  // One trailing separator after full cells is a habit of some programs, not a slip.
  return separator === ',' && texts.at(-2) === '' && texts.some(isPair);
}

function actionOf(values: Values, fail: Fail): Action | undefined {
  const filled = Object.keys(values) as LoadColumn[];
  // Zeros in the columns of another group are a spreadsheet's way to leave them blank.
  const loaded = filled.filter((name) => values[name] !== 0);
  const first = loaded[0] ?? filled[0];
  if (!first) return undefined;
  const { group } = LOAD_COLUMNS[first];
  const stranger = loaded.find((name) => LOAD_COLUMNS[name].group !== group);
  if (stranger)
    fail(`the row gives both ${first} and ${stranger}, which are two ways to state a load. Use one in a row.`);
  const { Fx = 0, Fy = 0, Fz = 0, axial = 0, lateral = 0, force = 0, moment, pointLoad } = values;
  switch (group) {
    case 'vector':
      return { kind: group, force: [Fx, Fy, Fz] };
    case 'components':
      return { kind: group, axial, lateral: Math.abs(lateral) };
    case 'reinforcement':
      return { kind: group, force, ...(moment !== undefined && { moment }) };
    case 'line':
      return {
        kind: group,
        parallel: values.qParallel ?? 0,
        perpendicular: values.qPerpendicular ?? 0,
        ...(pointLoad !== undefined && { point: pointLoad }),
      };
  }
}

/** A warning for each column that is not read though it looks like loads, or has numbers and no heading. */
function unreadColumns(file: string, table: Table, header: Header): string[] {
  const body = table.rows.slice(header.start);
  const first = header.values[0]!.index;
  const width = body.reduce((widest, cells) => Math.max(widest, cells?.length ?? 0), 0);
  const untitled = Array.from({ length: Math.min(width, header.titles.length + 10) }, (_, index) => index).filter(
    (index) => index >= first - 1 && index > header.texts.connection && !header.titles[index],
  );
  return [...header.suspects, ...untitled].flatMap((index) => {
    const title = header.titles[index];
    const matters = title ? /[1-9\p{L}]/u : /^[-−]?[\d.,]*[1-9]/;
    const at = body.findIndex((cells) => matters.test(textOf(cells?.[index]).slice(0, 60)));
    if (at < 0) return [];
    const column = title ? `the column ${quote(title)}` : `column ${index + 1}, which has no heading,`;
    const known = [...Object.keys(LOAD_COLUMNS), 'duration', 'model'].join(', ');
    return `${file}, ${placeIn(table, header.start + at + 1)}: ${column} is not read, so its values are not checked. The columns are ${known}.`;
  });
}
