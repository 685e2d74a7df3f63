import { InputError } from '../errors.js';
import { readCsvTable } from './csv-table.js';
import { codePageWarnings, decodeText } from './decode-text.js';
import { findHeader, HEADER_ROWS, headerFault, headerScore, placeIn } from './load-header.js';
import type { Loads } from './load-row.js';
import { readLoadTable } from './load-table.js';
import { quote } from './spelling.js';
import { MAX_ROWS, type Table, tooManyRows } from './table.js';

const MAX_MEGABYTES = 50;
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

const startsWith = (bytes: Uint8Array, magic: readonly number[]): boolean =>
  magic.every((byte, index) => bytes[index] === byte);

/** Reads design loads from CSV or XLSX, whichever the content is. Every visible sheet with a header is read. */
export async function readLoads(file: string, bytes: Uint8Array): Promise<Loads> {
  const tables = await readTables(file, bytes);
  const headers = tables.map((table) => (table.hidden ? undefined : findHeader(file, table)));
  if (!headers.some(Boolean)) throw noHeader(file, tables);
  const parts = tables.map((table, index) => {
    const header = headers[index];
    return header ? readLoadTable(file, table, header) : { rows: [], warnings: unreadSheet(file, table) };
  });
  const rows = parts.flatMap((part) => part.rows);
  if (rows.length > MAX_ROWS) throw tooManyRows(file);
  const warnings = parts.flatMap((part) => part.warnings);
  if (!startsWith(bytes, ZIP)) warnings.push(...codePageWarnings(file, bytes));
  if (rows.length === 0) warnings.push(`${file}: no row has a load.`);
  return { file, rows, warnings };
}

async function readTables(file: string, bytes: Uint8Array): Promise<Table[]> {
  if (bytes.length > MAX_MEGABYTES * 2 ** 20) {
    throw new InputError(file, `a loads file may be ${MAX_MEGABYTES} MB at most.`, undefined, 'too-large');
  }
  if (startsWith(bytes, COMPOUND_FILE)) {
    throw new InputError(file, 'this is an old XLS workbook, or one with a password. Save it as plain XLSX or CSV.');
  }
  if (startsWith(bytes, ZIP)) return (await import('./xlsx-tables.js')).readXlsxTables(file, bytes);
  const text = decodeText(file, bytes);
  if (text.trim() === '') throw new InputError(file, 'the file is empty.');
  if (text.startsWith('version https://git-lfs')) {
    throw new InputError(file, 'this is a Git LFS pointer, not the loads. Run "git lfs pull".');
  }
  return [readCsvTable(file, text)];
}

function noHeader(file: string, tables: readonly Table[]): InputError {
  for (const table of tables.filter(({ hidden }) => !hidden)) {
    const fault = headerFault(table);
    if (fault) return new InputError(file, fault.reason, placeIn(table, fault.row));
  }
  return new InputError(file, 'no header was found. One row must name the columns, such as connection, Fx, Fy, Fz.');
}

/** A sheet of notes is passed over in silence, but not one that looks like loads. */
function unreadSheet(file: string, table: Table): string[] {
  if (!table.rows.slice(0, HEADER_ROWS).some((cells) => headerScore(cells) >= 2)) return [];
  const reason = table.hidden ? 'it is hidden.' : headerFault(table)?.reason;
  return [`${file}: the sheet ${quote(table.sheet)} is not read, as ${reason}`];
}
