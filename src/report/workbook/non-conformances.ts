import { nonConformanceColumns } from '../columns.js';
import type { NonConformance } from '../non-conformances.js';
import type { Report } from '../schema.js';
import { type Column, type Sheet, tableSheets } from './sheet.js';

type Heading = keyof ReturnType<typeof nonConformanceColumns>;
type Layout = Omit<Column<NonConformance>, 'title' | 'value'>;

export function nonConformanceSheets(report: Report, rows: readonly NonConformance[]): Sheet[] {
  const values = nonConformanceColumns(report);
  const column = (title: Heading, width: number, layout?: Partial<Layout>): Column<NonConformance> => ({
    title,
    value: values[title],
    width,
    ...layout,
  });
  const figure: Partial<Layout> = {
    style: 'number',
    styleOf: ({ check }) => (check.unit === '' && !Number.isInteger(check.actual ?? 0) ? 'decimal' : undefined),
  };
  const onScreen = { style: 'reference', unprinted: true } as const;
  const columns: Column<NonConformance>[] = [
    column('Number', 18),
    column('Result', 14, { styleOf: (row) => (row.check.waived ? 'waived' : row.status) }),
    ...(report.baseline
      ? [column('Baseline', 13, { styleOf: ({ check }) => (check.baseline === 'unchanged' ? 'text' : 'label') })]
      : []),
    column('Storey', 14),
    column('Connection', 18),
    column('Members', 32),
    column('Product', 18),
    column('Rule', 23),
    column('Finding', 38),
    column('Actual', 10, figure),
    column('Required', 12, figure),
    column('Unit', 7),
    column('Clause', 21),
    column('What to change', 32),
    column('Note', 19),
    ...(report.waivers.length > 0 ? [column('Waiver', 28)] : []),
    { title: 'Owner', width: 12 },
    { title: 'Action', width: 24 },
    { title: 'Status', width: 11, choices: ['Open', 'In hand', 'Answered', 'Closed'] },
    ...(report.models.length > 1 ? [column('Model', 24, onScreen)] : []),
    column('GlobalId at fault', 27, onScreen),
    column('Member GlobalIds', 27, onScreen),
    column('Screw GlobalIds', 54, { ...onScreen, style: 'references' }),
  ];
  return tableSheets('Non-conformances', columns, rows, 2);
}
