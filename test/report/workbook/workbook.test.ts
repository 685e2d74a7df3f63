import Papa from 'papaparse';
import { beforeAll, describe, expect, it } from 'vitest';
import { globalIdOf, lapJoint, reinforcedNotch, sideBySide } from '../../../fixtures/builder/index.js';
import { renderCsv } from '../../../src/report/csv.js';
import { DISCLAIMER } from '../../../src/report/plain-text.js';
import type { Report } from '../../../src/report/schema.js';
import { tableSheets } from '../../../src/report/workbook/sheet.js';
import { renderWorkbook } from '../../../src/report/workbook/workbook.js';
import { checkScene } from '../../support/check.js';
import { openWorkbook, recordsOf, valuesOf } from '../../support/workbook.js';

let report: Report;
let workbook: Awaited<ReturnType<typeof openWorkbook>>;

const read = (own: Report) => openWorkbook(renderWorkbook(own));
const records = (name: string, from = workbook) => recordsOf(from.getWorksheet(name)!);
const csvRows = (own: Report) =>
  Papa.parse<Record<string, string>>(renderCsv(own), { header: true, skipEmptyLines: true }).data;
const failing = (own: Report) =>
  own.connections.find(({ screws }) => screws.some(({ globalId }) => globalId === globalIdOf(0)))!;
const shortEnd = (own: Report) =>
  failing(own).checks.find(({ rule, status }) => rule === 'distance.end' && status === 'fail')!;

function changed(change: (copy: Report) => void) {
  const copy = structuredClone(report);
  change(copy);
  return copy;
}

beforeAll(async () => {
  const scene = sideBySide(
    lapJoint({ point: { end: 70 } }),
    lapJoint(),
    lapJoint({ screw: 'Acme screw 8x200' }),
    reinforcedNotch(),
  );
  report = await checkScene(scene, {
    loads: [{ Fx: 2 }, { connection: globalIdOf(999), Fx: 1 }],
  });
  workbook = await read(report);
}, 60_000);

describe('the workbook', () => {
  it('has its sheets in order', () => {
    expect(workbook.worksheets.map(({ name }) => name).join(', ')).toBe(
      'Summary, Non-conformances, Questions, Connections, Screw schedule, Assumptions, Materials, Ignored elements, Warnings',
    );
  });

  it('states the basis of the check on the summary', () => {
    const rows = valuesOf(workbook.getWorksheet('Summary')!);
    expect(rows.flat()).toEqual(
      expect.arrayContaining([DISCLAIMER, 'model.ifc', report.models[0]!.sha256, '2023-03-13']),
    );
    expect(rows.flat()).toEqual(expect.arrayContaining(report.notVerified.map(({ text }) => text)));
    expect(rows).toContainEqual(['γM2', 'Tensile fracture of a screw', 'recommended', 1.25]);
    expect(rows.find(([label]) => label === 'Not covered')![3]).toBe(1);
  });

  it('gives a non-conformance its figures as numbers, and leaves its follow-up empty', () => {
    const row = records('Non-conformances').find(({ Rule }) => Rule!.value === 'distance.end')!;
    // A loaded end needs 15 d = 120 mm: EN 1995-1-1 Table 8.2.
    expect(Object.fromEntries(Object.entries(row).map(([heading, { value }]) => [heading, value]))).toMatchObject({
      Number: expect.stringMatching(/^NC-[0-9A-F]{10}$/),
      Result: 'Fail',
      Members: 'Head (C24) → Point (C24)',
      Actual: 70,
      Required: 120,
      Unit: 'mm',
      Clause: expect.stringContaining('ETA-22/0789'),
      'What to change': expect.stringContaining('50 mm'),
      'GlobalId at fault': failing(report).members[1]!.globalId,
      'Screw GlobalIds': expect.stringContaining(globalIdOf(3)),
      Owner: null,
      Action: null,
      Status: null,
    });
    expect(row.Result!.fill).toMatchObject({ fgColor: { argb: 'FFFFC7CE' } });
    expect(row.Finding!.alignment.wrapText).toBe(true);
  });

  it('lists every connection, and marks resistances that are not to be relied on', () => {
    const rows = records('Connections');
    expect(rows.map(({ Connection }) => Connection!.value).sort()).toEqual(
      report.connections.map(({ id }) => id).sort(),
    );
    const { id, resistance, stiffness, utilisation } = failing(report);
    const row = rows.find(({ Connection }) => Connection!.value === id)!;
    expect(row['Lateral design resistance [kN]']).toMatchObject({ value: resistance!.lateralDesign, numFmt: '0.00' });
    expect(row['Axial Kser [kN/mm]']!.value).toBe(stiffness!.axial);
    expect(row.Utilisation!.value).toBe(utilisation);
    expect(row['Note on the figures']!.value).toContain('Not to be relied on');
    const notch = rows.find(({ Purpose }) => Purpose!.value === 'notch')!;
    expect(notch['Reinforcement: largest force [kN]']!.value).toBeGreaterThan(0);
  });

  it('schedules every screw, the unknown ones last', () => {
    const rows = records('Screw schedule');
    expect(rows.reduce((total, { Quantity }) => total + Number(Quantity!.value), 0)).toBe(report.summary.screws);
    expect(rows.at(-1)!.Assessment!.value).toBe('Not covered');
  });

  it('gives each table a bold, frozen, filtered header that is repeated in print', () => {
    for (const sheet of workbook.worksheets.slice(1)) {
      expect(sheet.getCell('A1').font.bold).toBe(true);
      expect(sheet.views[0]).toMatchObject({ state: 'frozen', ySplit: 1 });
      expect(sheet.autoFilter).toMatch(new RegExp(`^A1:[A-Z]+${sheet.rowCount}$`));
      expect(sheet.pageSetup).toMatchObject({
        orientation: 'landscape',
        fitToPage: true,
        fitToWidth: 1,
        fitToHeight: 0,
        printTitlesRow: '1:1',
      });
    }
  });

  it('shows waivers and the baseline', async () => {
    const gated = changed((copy) => {
      const terms = { rule: 'distance.end', connection: failing(copy).id, reason: 'Reinforced', by: 'Engineer' };
      copy.waivers = [
        { ...terms, state: 'applied' },
        { ...terms, rule: 'spacing.a1', state: 'stale' },
      ];
      Object.assign(shortEnd(copy), { waiver: 0, waived: true, baseline: 'worsened' });
      copy.baseline = {
        file: 'earlier.json',
        counts: { new: 0, worsened: 1, unchanged: 0, resolved: 0, gone: 1 },
        closed: [{ connection: 'C-0', rule: 'spacing.a2', message: 'Too close.', state: 'gone' }],
      };
    });
    const own = await read(gated);
    const row = records('Non-conformances', own).find(({ Waiver }) => Waiver!.value)!;
    expect([row.Result, row.Baseline, row.Waiver].map((cell) => cell!.value)).toEqual([
      'Fail',
      'worsened',
      'Waived: Reinforced (Engineer)',
    ]);
    expect(records('Waivers', own).map(({ State }) => State!.value)).toEqual([
      'Waived',
      'Stale, as it matches no finding',
    ]);
    expect(records('Closed since baseline', own)[0]!.State!.value).toBe('Element gone');
  });

  it('keeps text as text', async () => {
    const texts = new Map([
      ['=HYPERLINK("x")<script>&', '=HYPERLINK("x")<script>&'],
      ['a\u0000b\u001b\nc\ud800', 'a\ufffdb\ufffd c\ufffd'],
      ['_x0041_x0042_', '_x0041_x0042_'],
      ['007', '007'],
      ['<ignoredErrors/></sheetData>$&', '<ignoredErrors/></sheetData>$&'],
      ['x'.repeat(40_000), `${'x'.repeat(15_999)}…`],
    ]);
    const own = await read({ ...report, warnings: [...texts.keys()] });
    expect(records('Warnings', own).map(({ Warning }) => Warning!.value)).toEqual([...texts.values()]);
  });

  it('says so where there was nothing to check', async () => {
    const own = await read({
      ...report,
      connections: [],
      findings: [],
      summary: { ...report.summary, connections: 0 },
    });
    expect(own.getWorksheet('Summary')!.getCell('A2').value).toContain('nothing was checked');
    expect(records('Non-conformances', own)).toEqual([]);
  });

  it('is the same bytes each time', () => {
    const first = renderWorkbook(report);
    renderWorkbook({ ...report, connections: [] });
    expect(Buffer.compare(first, renderWorkbook(structuredClone(report)))).toBe(0);
  });

  it('continues a long table on a further sheet', () => {
    const rows = Array.from({ length: 250_001 }, (_, index) => index);
    const sheets = tableSheets('List', [{ title: 'Index', width: 10, value: (index) => index }], rows);
    expect(sheets.map(({ name, rows }) => [name, rows.length])).toEqual([
      ['List', 250_001],
      ['List 2', 2],
    ]);
    expect(sheets[1]!.rows.map(([cell]) => cell!.v)).toEqual(['Index', 250_000]);
  });
});

describe('CSV', () => {
  it('has the rows of the workbook', () => {
    const rows = csvRows(report);
    expect(rows.map((row) => row.Number)).toEqual(records('Non-conformances').map((row) => row.Number!.value));
    expect(rows.find(({ Rule }) => Rule === 'distance.end')).toMatchObject({
      Actual: '70',
      Required: '120',
      Model: 'model.ifc',
    });
    expect(rows.at(-1)).toMatchObject({ Result: 'Not covered', Actual: '' });
  });

  it.each([
    ['=HYPERLINK("x")<script>&', `'=HYPERLINK("x")<script>&`],
    ['+1', "'+1"],
    ['-2+3', "'-2+3"],
    ['\t@SUM(A1)', "' @SUM(A1)"],
    ['Roof;=1+1', "Roof;'=1+1"],
    ['Roof,\r\n"B"', 'Roof,  "B"'],
  ])('keeps %j as text, and a negative number as a number', (storey, expected) => {
    const own = changed((copy) => {
      failing(copy).storey = storey;
      shortEnd(copy).actual = -5;
    });
    expect(csvRows(own).find(({ Actual }) => Actual === '-5')!.Storey).toBe(expected);
  });
});
