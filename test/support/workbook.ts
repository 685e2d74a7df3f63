import ExcelJS from 'exceljs';

/** Reads with a parser that shares nothing with the writer. */
export async function openWorkbook(bytes: Uint8Array) {
  const workbook = new ExcelJS.Workbook();
  await workbook.xlsx.load(new Uint8Array(bytes).buffer);
  return workbook;
}

export const valuesOf = (sheet: ExcelJS.Worksheet) =>
  sheet
    .getSheetValues()
    .slice(1)
    .map((row) => (row as ExcelJS.CellValue[]).slice(1));

/** The rows under the header, each as its cells by heading. */
export function recordsOf(sheet: ExcelJS.Worksheet) {
  const headings = valuesOf(sheet)[0]!.map(String);
  return (sheet.getRows(2, sheet.rowCount - 1) ?? []).map((row) =>
    Object.fromEntries(headings.map((heading, index) => [heading, row.getCell(index + 1)])),
  );
}
