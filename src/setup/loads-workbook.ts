import { byText } from '../collections.js';
import { LOAD_COLUMNS, type LoadColumn, unitsOf } from '../project/load-columns.js';
import { DURATIONS } from '../project/vocabulary.js';
import { memberNames, screwNames } from '../report/columns.js';
import type { Report, ReportedConnection } from '../report/schema.js';
import { POSITION_COLUMNS } from '../report/workbook/connections.js';
import { type Column, Page, type Sheet, tableSheets } from '../report/workbook/sheet.js';
import { writeSheets } from '../report/workbook/write-sheets.js';

type Group = (typeof LOAD_COLUMNS)[LoadColumn]['group'];

const TITLE = 'Design loads of screwed connections';

const MEANINGS: Readonly<Record<LoadColumn, string>> = {
  Fx: 'The force that the first of the members, at the screw heads, passes into the connection: along the model’s X axis',
  Fy: 'The same, along Y',
  Fz: 'The same, along Z, which points up. A weight on the first member is negative; if the first member carries the other, its reaction is positive',
  axial: 'Along the screws, for all of them together. Tension is positive',
  lateral:
    'Across the screws, in an unknown direction. Fx, Fy and Fz decide more, as they show which end and edge are loaded',
  force: 'The support reaction, shear force or transverse force that the reinforcement’s clause names',
  moment: 'The bending moment at the reinforcement. Blank means not stated',
  qParallel: 'Along the counter batten',
  qPerpendicular: 'Towards the rafter',
  pointLoad: 'One point load towards the rafter',
};

const GROUP_NAMES: Readonly<Record<Group, string>> = {
  vector: 'A force in the model’s axes',
  components: 'Or a force along and across the screws',
  reinforcement: 'For a reinforcement',
  line: 'For a fixing through insulation',
};

const LOAD_NAMES = Object.keys(LOAD_COLUMNS) as LoadColumn[];
const unitOf = (name: LoadColumn): string => unitsOf(LOAD_COLUMNS[name].dimension)[0]!;

function groupsFor(purpose: string): Group[] {
  if (purpose === 'connection' || purpose === 'jointed-beam') return ['vector', 'components'];
  return purpose === 'insulation' ? ['vector', 'components', 'line'] : ['reinforcement'];
}

/** A workbook with one row for each connection, which `--loads` reads once it is filled in. */
export function loadsWorkbook({ connections }: Report): Uint8Array {
  // A descriptive heading must not look like a load, or the reader would warn that it is not read.
  const columns: Column<ReportedConnection>[] = [
    { title: 'connection', width: 18, value: ({ id }) => id },
    { title: 'storey', width: 14, value: ({ storey }) => storey },
    { title: 'members', width: 40, value: memberNames },
    { title: 'product', width: 22, value: screwNames },
    { title: 'screws', width: 10, style: 'count', value: ({ screws }) => screws.length },
    { title: 'purpose', width: 14, value: ({ purpose }) => purpose },
    { title: 'case', width: 12, styleOf: () => 'textEntry' },
    { title: 'duration', width: 15, styleOf: () => 'textEntry', choices: DURATIONS },
    ...LOAD_NAMES.map(
      (name): Column<ReportedConnection> => ({
        title: `${name} [${unitOf(name)}]`,
        width: Math.max(10, name.length + 4),
        style: 'number',
        styleOf: ({ purpose }) => (groupsFor(purpose).includes(LOAD_COLUMNS[name].group) ? 'entry' : undefined),
      }),
    ),
    ...POSITION_COLUMNS,
  ];
  const { compare } = new Intl.Collator('en', { numeric: true });
  const rows = connections
    .map((connection) => ({ connection, names: memberNames(connection) }))
    .sort(
      ({ connection: a, names }, { connection: b, names: others }) =>
        compare(a.storey, b.storey) || compare(names, others) || byText(a.id, b.id),
    )
    .map(({ connection }) => connection);
  return writeSheets([...tableSheets('Loads', columns, rows, 3), guide()], TITLE, TITLE);
}

function guide(): Sheet {
  const page = new Page('How to fill in', [{ width: 19, style: 'label' }, { width: 9 }, { width: 90 }]);
  const headings = ['Column', 'Unit', 'Meaning'];
  page.banner(TITLE, 'title');
  for (const text of [
    'Give design values, for the whole connection. The tinted cells are those that suit its purpose.',
    'A row fills one of the four groups below; a blank cell in that group is 0. A row with no values is skipped.',
    'For a further load case, copy the row. Then run timberlint check with --loads and this file.',
  ]) {
    page.banner(text, 'remark');
  }
  page.section('Every row', headings, [
    [
      'connection',
      '',
      'Its id, or the GlobalId of one of its screws. The other filled columns are not read: they help you to find it, with its members from head to point and its place in the model',
    ],
    ['case', '', 'The name of the load case. Optional'],
    ['duration', '', `One of ${DURATIONS.join(', ')}. If blank, loadDuration in the configuration`],
  ]);
  for (const [group, title] of Object.entries(GROUP_NAMES)) {
    const names = LOAD_NAMES.filter((name) => LOAD_COLUMNS[name].group === group);
    page.section(
      title,
      headings,
      names.map((name) => [name, unitOf(name), MEANINGS[name]]),
    );
  }
  return page;
}
