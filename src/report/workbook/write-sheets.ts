import { crc32, deflateRawSync } from 'node:zlib';
import { unzipSync, Zip, type ZipInputFile } from 'fflate';
import { type CellObject, type DefinedName, utils, type WorkSheet, writeXLSX } from 'xlsx';
import { distinct } from '../../collections.js';
import { rowHeights } from './row-heights.js';
import type { Sheet } from './sheet.js';
import { afterCells, beforeCells, FIT_TO_PAGE, printedColumns } from './sheet-layout.js';
import { STYLES, type Style, styleSheet } from './styles.js';

const FIRST_CUSTOM_FORMAT = 164;
const DEFLATE = 8;
/** A zip file holds local time, so this gives the same bytes in every time zone. */
const NO_DATE = new Date(2000, 0, 1);

/** SheetJS writes the workbook. Styles, frozen panes and the print set-up are then added to its parts. */
export function writeSheets(sheets: readonly Sheet[], title: string, footer: string): Uint8Array {
  const formats = Object.fromEntries(STYLES.map((style, index) => [FIRST_CUSTOM_FORMAT + index, style]));
  const workbook = {
    SheetNames: sheets.map(({ name }) => name),
    Sheets: Object.fromEntries(sheets.map((sheet) => [sheet.name, worksheetOf(sheet)])),
    Workbook: { Names: sheets.flatMap(printRanges) },
    Props: { Title: title, Author: 'timberlint' },
    SSF: { 0: 'General', ...formats },
  };
  const parts: Record<string, Uint8Array> = unzipSync(writeXLSX(workbook, { type: 'buffer', bookSST: true }));
  const styles = styleOrder(bufferOf(parts['xl/styles.xml']!).toString());
  parts['xl/styles.xml'] = Buffer.from(styleSheet(styles));
  for (const [index, sheet] of sheets.entries()) {
    const path = `xl/worksheets/sheet${index + 1}.xml`;
    parts[path] = laidOut(bufferOf(parts[path]!), beforeCells(sheet, styles), afterCells(sheet, footer));
  }
  return zipped(parts);
}

/** Node's own deflate is several times as fast as fflate's. */
function zipped(parts: Readonly<Record<string, Uint8Array>>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [filename, bytes] of Object.entries(parts)) {
    const file: ZipInputFile = {
      filename,
      size: bytes.length,
      crc: crc32(bytes),
      compression: DEFLATE,
      mtime: NO_DATE,
    };
    zip.add(file);
    file.ondata!(null, deflateRawSync(bytes, { level: 2 }), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

function worksheetOf(sheet: Sheet): WorkSheet {
  const { columns, rows, table, banners = [] } = sheet;
  const last = columns.length - 1;
  const ref = utils.encode_range({ r: 0, c: 0 }, { r: rows.length - 1, c: last });
  return {
    '!data': rows as CellObject[][],
    '!ref': ref,
    '!rows': rowHeights(sheet).map((hpt) => ({ hpt })),
    '!merges': [...banners].map((r) => ({ s: { r, c: 0 }, e: { r, c: last } })),
    '!autofilter': table && { ref },
  };
}

function printRanges(sheet: Sheet, index: number): DefinedName[] {
  if (!sheet.table) return [];
  const named = (Name: string, range: string): DefinedName => ({ Name, Sheet: index, Ref: `'${sheet.name}'!${range}` });
  const printed = printedColumns(sheet).length;
  const area = named('_xlnm.Print_Area', `$A$1:$${utils.encode_col(printed - 1)}$${sheet.rows.length}`);
  return [named('_xlnm.Print_Titles', '$1:$1'), ...(printed < sheet.columns.length ? [area] : [])];
}

/** The styles as SheetJS has numbered them, and then the unused ones. */
function styleOrder(written: string): Style[] {
  const ids = written.slice(written.indexOf('<cellXfs')).matchAll(/<xf numFmtId="(\d+)"/g);
  return distinct([...Array.from(ids, ([, id]) => STYLES[Number(id) - FIRST_CUSTOM_FORMAT] ?? 'blank'), ...STYLES]);
}

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** It is spliced as bytes, as the cells of a large model come to tens of megabytes. */
function laidOut(xml: Buffer, before: string, after: string): Uint8Array {
  const [dimension, views, cells] = ['<dimension', '<sheetViews', '<sheetData'].map((tag) => xml.indexOf(tag));
  const end = xml.lastIndexOf('<ignoredErrors');
  return Buffer.concat([
    xml.subarray(0, dimension),
    Buffer.from(FIT_TO_PAGE),
    xml.subarray(dimension, views),
    Buffer.from(before),
    xml.subarray(cells, end),
    Buffer.from(after),
    xml.subarray(end),
  ]);
}
