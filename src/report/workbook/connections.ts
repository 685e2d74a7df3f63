import { byText } from '../../collections.js';
import { memberIds, memberNames, modelFiles, RESULT_NAMES, screwNames, type Value } from '../columns.js';
import type { Report, ReportedConnection } from '../schema.js';
import { type Column, type Sheet, tableSheets } from './sheet.js';

type ConnectionColumn = Column<ReportedConnection>;
type Resistance = NonNullable<ReportedConnection['resistance']>;

const STATUS_ORDER = Object.keys(RESULT_NAMES);

/** Of the centre of the screw heads, in the model's own coordinates. */
export const POSITION_COLUMNS: readonly ConnectionColumn[] = ['X', 'Y', 'Z'].map((axis, index) => ({
  title: `${axis} [mm]`,
  width: 11,
  style: 'coordinate',
  value: ({ frame }) => Math.round(frame.origin[index]!),
}));

const resistanceColumn = (title: string, value: (resistance: Resistance) => Value): ConnectionColumn => ({
  title: `${title} [kN]`,
  width: 15,
  style: 'decimal',
  value: ({ resistance }) => resistance && value(resistance),
  styleOf: ({ resistance }) => (resistance?.reliable === false ? 'unreliable' : undefined),
});

function noteOf({ resistance, product, loadCases, checks, waived }: ReportedConnection): string {
  const notes = [
    resistance?.reliable === false && 'Not to be relied on.',
    resistance?.bounded && 'Safe-side figures.',
    product && loadCases === 0 && 'No load.',
    (waived || checks.some((check) => check.waived)) && 'Has a waiver.',
  ];
  return notes.filter(Boolean).join(' ');
}

/** Every connection: the worst result first, and then the highest utilisation. */
export function connectionSheets(report: Report): Sheet[] {
  const columns: ConnectionColumn[] = [
    { title: 'Connection', width: 18, value: ({ id }) => id },
    { title: 'Result', width: 14, value: ({ status }) => RESULT_NAMES[status], styleOf: ({ status }) => status },
    { title: 'Storey', width: 14, value: ({ storey }) => storey },
    { title: 'Members', width: 36, value: memberNames },
    { title: 'Product', width: 19, value: screwNames },
    { title: 'Assessment', width: 15, value: ({ product }) => product?.eta },
    { title: 'Screws', width: 10, style: 'count', value: ({ screws }) => screws.length },
    { title: 'Purpose', width: 14, value: ({ purpose }) => purpose },
    {
      title: 'Utilisation',
      width: 13,
      style: 'decimal',
      value: ({ utilisation }) => utilisation,
      styleOf: ({ utilisation }) => ((utilisation ?? 0) > 1 ? 'overloaded' : undefined),
    },
    { title: 'Load cases', width: 9, style: 'count', value: ({ loadCases }) => loadCases },
    { title: 'Note on the figures', width: 20, value: noteOf },
    resistanceColumn('Axial design resistance', ({ axialDesign }) => axialDesign),
    resistanceColumn('Lateral design resistance', ({ lateralDesign }) => lateralDesign),
    resistanceColumn('Reinforcement: largest force', ({ largestForce }) => largestForce),
    resistanceColumn('One screw: withdrawal, char.', ({ screw }) => screw.withdrawal),
    resistanceColumn('One screw: head side, char.', ({ screw }) => screw.headSide),
    resistanceColumn('One screw: tension, char.', ({ screw }) => screw.tension),
    resistanceColumn('One screw: lateral, char.', ({ screw }) => screw.lateral),
    { title: 'Axial Kser [kN/mm]', width: 11, style: 'decimal', value: ({ stiffness }) => stiffness?.axial },
    { title: 'Lateral Kser [kN/mm]', width: 11, style: 'decimal', value: ({ stiffness }) => stiffness?.lateral },
    {
      title: 'Not verified (Summary)',
      width: 13,
      value: ({ notVerified }) =>
        notVerified
          .toSorted((a, b) => a - b)
          .map(matterName)
          .join(', '),
    },
    ...POSITION_COLUMNS.map((column) => ({ ...column, unprinted: true })),
    ...(report.models.length > 1
      ? [{ title: 'Model', width: 24, unprinted: true, value: (row: ReportedConnection) => modelFiles(row, report) }]
      : []),
    { title: 'Member GlobalIds', width: 54, style: 'references', unprinted: true, value: memberIds },
  ];
  const rows = report.connections.toSorted(
    (a, b) =>
      STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status) ||
      (b.utilisation ?? -1) - (a.utilisation ?? -1) ||
      byText(a.id, b.id),
  );
  return tableSheets('Connections', columns, rows, 2);
}

/** How the sheets refer to an entry of the report's `notVerified`. */
export const matterName = (index: number): string => `N${index + 1}`;
