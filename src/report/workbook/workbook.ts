import { nonConformancesOf } from '../non-conformances.js';
import { DISCLAIMER } from '../plain-text.js';
import type { Report } from '../schema.js';
import { connectionSheets } from './connections.js';
import { basisSheets, gateSheets, questionSheets, scheduleSheets } from './lists.js';
import { nonConformanceSheets } from './non-conformances.js';
import { summarySheet, TITLE } from './summary.js';
import { writeSheets } from './write-sheets.js';

/** The non-conformance workbook, as an XLSX file. */
export function renderWorkbook(report: Report): Uint8Array {
  const nonConformances = nonConformancesOf(report);
  const sheets = [
    summarySheet(report, nonConformances),
    ...nonConformanceSheets(report, nonConformances),
    ...questionSheets(report),
    ...connectionSheets(report),
    ...scheduleSheets(report),
    ...gateSheets(report),
    ...basisSheets(report),
  ];
  return writeSheets(sheets, TITLE, DISCLAIMER);
}
