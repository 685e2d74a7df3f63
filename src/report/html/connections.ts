import { distinct, groupBy } from '../../collections.js';
import { drawConnection } from '../drawing/draw-connection.js';
import { counted } from '../plain-text.js';
import type { Report, ReportedConnection } from '../schema.js';
import { element, escaped, textElement } from '../xml.js';
import { renderCalculation } from './calculation.js';
import {
  badge,
  type Cell,
  type Column,
  facts,
  membersOf,
  note,
  ratioText,
  screwsOf,
  table,
  tag,
  whole,
} from './markup.js';

/** A browser lays out only the parts that are open, which keeps a large report quick. */
const ROWS_IN_A_PART = 500;
const MOST_DRAWINGS = 100;
const MOST_ALIKE = 30;
const ORDER = { fail: 0, review: 1, 'not-covered': 2, pass: 3 } as const;

export const connectionLink = (id: string): { markup: string } => ({
  markup: textElement('a', id, { href: `#${id}` }),
});

export const worstFirst = (connections: readonly ReportedConnection[]): ReportedConnection[] =>
  connections.toSorted((a, b) => ORDER[a.status] - ORDER[b.status] || (b.utilisation ?? -1) - (a.utilisation ?? -1));

function resistanceOf({ resistance }: ReportedConnection, key: 'axialDesign' | 'lateralDesign'): string {
  const value = resistance?.[key];
  if (!resistance || typeof value !== 'number') return '';
  const figure = `${resistance.bounded ? '≥\u00a0' : ''}${value.toFixed(2)}`;
  return resistance.reliable ? figure : `(${figure})`;
}

/** The id leads to the calculation where there is one. */
const idOf = ({ id, calculation }: ReportedConnection): Cell => ({
  markup: textElement('a', id, { id, href: calculation === undefined ? undefined : `#calculation-${calculation + 1}` }),
});

function statusOf({ status, checks }: ReportedConnection): Cell {
  const open = checks.filter((check) => check.status !== 'pass');
  const rules = distinct(open.map(({ rule, waived }) => (waived ? `${rule} (waived)` : rule)));
  return { markup: badge(status) + (rules.length > 0 ? ` ${textElement('small', rules.join(', '))}` : '') };
}

export const utilisationOf = ({ utilisation }: ReportedConnection): string =>
  utilisation === null ? '' : ratioText(utilisation);

const COLUMNS: readonly Column<ReportedConnection>[] = [
  ['Connection', idOf, 'key'],
  ['Status', statusOf],
  ['Storey', ({ storey }) => storey],
  ['Members, head to point', membersOf],
  ['Screws', screwsOf],
  ['Axial', (connection) => resistanceOf(connection, 'axialDesign'), 'figure'],
  ['Lateral', (connection) => resistanceOf(connection, 'lateralDesign'), 'figure'],
  ['Util.', utilisationOf, 'figure'],
];

const SEARCH =
  '<p class="tools" hidden><label>Search <input id="search" type="search" placeholder="member, storey, screw, rule or id"></label> <output id="matches"></output></p><div id="found"></div>';

export function* connectionsOf(ranked: readonly ReportedConnection[]): Generator<string> {
  if (ranked.length === 0) return yield '<p>No connection was found.</p>';
  yield note(
    'The worst first. Axial and lateral are design resistances in kN: in brackets where the detailing fails, and with ≥ where an input is unknown.',
  );
  yield `${SEARCH}<div id="rows">`;
  for (let first = 0; first < ranked.length; first += ROWS_IN_A_PART) {
    const part = ranked.slice(first, first + ROWS_IN_A_PART);
    const range = `${whole(first + 1)} to ${whole(first + part.length)} of ${whole(ranked.length)} `;
    const summary = tag('summary', undefined, range, distinct(part.map(({ status }) => badge(status))).join(' '));
    yield element('details', { open: first === 0 ? '' : undefined }, summary, table(part, COLUMNS, 'connections'));
  }
  yield '</div>';
}

export function* calculationsOf(report: Report, ranked: readonly ReportedConnection[]): Generator<string> {
  const groups = groupBy(ranked, ({ calculation }) => calculation);
  const leftOut = groups.get(undefined)?.length ?? 0;
  groups.delete(undefined);
  if (leftOut > 0) {
    const held =
      groups.size > 0 ? `This report holds the working of the worst ${whole(groups.size)} distinct connections. ` : '';
    yield note(
      `${held}The working of ${counted(leftOut, 'connection')} is left out; \`timberlint explain MODEL CONNECTION\` prints any of them.`,
    );
  }
  if (groups.size === 0) return;
  yield note('Connections that are alike in every input share one calculation. Only those that are open are printed.');
  yield '<p class="tools" hidden><button id="unfold" type="button">Open or close all</button></p>';
  for (const [place, alike] of [...groups.values()].entries()) yield sheetOf(report, alike, place < MOST_DRAWINGS);
}

function sheetOf(report: Report, alike: readonly ReportedConnection[], drawn: boolean): string {
  const connection = alike[0]!;
  const { id, status, members, product, purpose, storey, calculation } = connection;
  const others = alike.length > 1 ? `, and ${whole(alike.length - 1)} alike` : '';
  const listed = alike.slice(0, MOST_ALIKE).map((own) => connectionLink(own.id).markup);
  const body = element(
    'div',
    // A link to an id inside a closed part opens that part.
    { id: `calculation-${calculation! + 1}`, class: 'sheet' },
    facts([
      [
        'Holds for',
        {
          markup:
            listed.join(', ') + (alike.length > MOST_ALIKE ? ` and ${whole(alike.length - MOST_ALIKE)} more` : ''),
        },
      ],
      ['Screws', [screwsOf(connection), product?.eta].filter(Boolean).join(', ')],
      ['Purpose', purpose],
      ['Storey', storey],
      ...members.map(
        ({ role, name, material, globalId }) => [`Member, ${role}`, `${name}, ${material}, ${globalId}`] as const,
      ),
    ]),
    drawn ? tag('figure', undefined, drawConnection(connection, report.shapes)) : '',
    renderCalculation(report, connection),
  );
  const title = escaped(` ${id}: ${membersOf(connection)}, ${screwsOf(connection)}${others}`);
  return `${tag('details', 'working', tag('summary', undefined, badge(status), title), body)}\n`;
}
