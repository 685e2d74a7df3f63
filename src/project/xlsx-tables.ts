import { Unzip, UnzipInflate, zipSync } from 'fflate';
import { type CellObject, read, SSF, type WorkBook, type WorkSheet } from 'xlsx';
import { InputError } from '../errors.js';
import { type Cell, MAX_ROWS, type Table, tooManyRows } from './table.js';

const MAX_UNZIPPED_MEGABYTES = 200;
const MAX_PARTS = 5000;
/** Deflate expands about a thousandfold at most, so one chunk cannot overshoot the limit by much. */
const CHUNK = 16_384;

export function readXlsxTables(file: string, bytes: Uint8Array): Table[] {
  const workbook = openWorkbook(file, bytes);
  // A script that writes formulas saves 0 as each result, and asks for them to be calculated on opening.
  const settings = (workbook.Workbook as { CalcPr?: { fullCalcOnLoad?: unknown } } | undefined)?.CalcPr;
  const isUncalculated = /^(?:1|true)$/.test(String(settings?.fullCalcOnLoad));
  return workbook.SheetNames.map((sheet, index) => ({
    sheet,
    hidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
    rows: rowsOf(file, workbook.Sheets[sheet]!, isUncalculated),
  }));
}

function openWorkbook(file: string, bytes: Uint8Array): WorkBook {
  try {
    const parts = unzipWithinLimit(file, bytes);
    if (!Object.keys(parts).some((name) => /^xl\/workbook\.xml$/i.test(name))) {
      throw new InputError(file, 'this archive is not a whole XLSX workbook. Save the loads as XLSX or CSV.');
    }
    // The reader is handed the parts that were measured, so it inflates nothing itself.
    const options = { dense: true, sheetStubs: true, cellNF: true, cellText: false, cellHTML: false };
    const workbook = read(zipSync(parts, { level: 0 }), { type: 'array', ...options });
    if (workbook.SheetNames.some((name) => !workbook.Sheets[name])) throw new Error('A sheet could not be parsed');
    return workbook;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(file, 'the workbook is damaged or cut short. Save it again.');
  }
}

/** Counts the bytes that really come out, as the sizes that an archive declares may be false. */
function unzipWithinLimit(file: string, bytes: Uint8Array): Record<string, Uint8Array> {
  const parts = new Map<string, Uint8Array>();
  let size = 0;
  let count = 0;
  let failure: Error | undefined;
  const unzip = new Unzip((part) => {
    const chunks: Uint8Array[] = [];
    count++;
    part.ondata = (error, chunk, final): void => {
      failure ??= error ?? undefined;
      if (error) return;
      size += chunk.length;
      chunks.push(chunk);
      if (final) parts.set(part.name, Buffer.concat(chunks));
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += CHUNK) {
    unzip.push(bytes.subarray(start, start + CHUNK), start + CHUNK >= bytes.length);
    if (failure) throw failure;
    if (size > MAX_UNZIPPED_MEGABYTES * 2 ** 20 || count > MAX_PARTS) {
      const reason = `a workbook may unzip to ${MAX_UNZIPPED_MEGABYTES} MB and ${MAX_PARTS} parts at most.`;
      throw new InputError(file, reason, undefined, 'too-large');
    }
  }
  return Object.fromEntries(parts);
}

function rowsOf(file: string, sheet: WorkSheet, isUncalculated: boolean): (Cell[] | undefined)[] {
  const rows: (Cell[] | undefined)[] = [];
  // Both levels are sparse arrays, and formatted cells with no value may reach to the end of the sheet.
  for (const [row, cells] of Object.entries<CellObject[]>(sheet['!data'] ?? [])) {
    const values = cells?.map((cell) => cellOf(cell, isUncalculated)) ?? [];
    if (!values.some((value) => value !== undefined)) continue;
    if (Number(row) > MAX_ROWS) throw tooManyRows(file);
    rows[Number(row)] = values;
  }
  // A cell merged downwards, such as one connection beside its load cases, holds for each of its rows.
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    const value = rows[start.r]?.[start.c];
    for (let row = start.r + 1; row <= Math.min(end.r, rows.length); row++) {
      const cells = rows[row];
      if (cells) cells[start.c] ??= value;
    }
  }
  return rows;
}

function cellOf(cell: CellObject | undefined, isUncalculated: boolean): Cell {
  if (!cell) return undefined;
  const isEmpty = cell.t === 'z' || cell.v === undefined || Number.isNaN(cell.v);
  if (cell.f && (isEmpty || (isUncalculated && cell.v === 0))) {
    return { fault: 'the formula has no saved result. Open the workbook, recalculate it and save it again.' };
  }
  if (cell.t === 'e') return { fault: 'the cell holds an error, such as #REF! or #N/A.' };
  if (isEmpty) return undefined;
  if (cell.t === 'd' || (cell.t === 'n' && cell.z !== undefined && cell.z !== 'General' && SSF.is_date(cell.z))) {
    return { fault: 'the spreadsheet has turned the cell into a date. Format it as a number or text, and retype it.' };
  }
  return typeof cell.v === 'number' ? cell.v : String(cell.v);
}
