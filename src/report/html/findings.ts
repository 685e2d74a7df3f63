import { round } from '../../geometry/rounding.js';
import { remarksOn } from '../digest.js';
import { drawConnection } from '../drawing/draw-connection.js';
import { instanceFinder } from '../instances.js';
import type { NonConformance } from '../non-conformances.js';
import { counted } from '../plain-text.js';
import type { Finding, Report } from '../schema.js';
import { tiedToUnit } from '../working-words.js';
import { element, escaped, textElement } from '../xml.js';
import { connectionLink } from './connections.js';
import { badge, type Column, citation, facts, membersOf, note, prose, states, table, tag, whole } from './markup.js';

const MOST_DRAWINGS = 200;
const MOST_INSTANCES = 12;

export const findingsIndex = ({ findings }: Report): string =>
  table(
    [...findings.entries()],
    [
      ['No.', ([i, { fingerprint }]) => ({ markup: textElement('a', i + 1, { href: `#finding-${fingerprint}` }) })],
      ['Status', ([, finding]) => ({ markup: badge(finding.status) + states(finding) })],
      ['Rule', ([, { rule }]) => rule, 'key'],
      ['Worst instance', ([, { message }]) => message],
      ['Connections', ([, { connections }]) => whole(connections.length), 'figure'],
    ],
  );

export function* articlesOf(report: Report): Generator<string> {
  if (report.findings.length === 0) yield '<p>No findings.</p>';
  if (report.findings.length > MOST_DRAWINGS) yield note(`The first ${MOST_DRAWINGS} findings have a drawing.`);
  const instancesOf = instanceFinder(report);
  for (const [index, finding] of report.findings.entries())
    yield articleOf(report, finding, index, instancesOf(finding, MOST_INSTANCES));
}

function articleOf(report: Report, finding: Finding, index: number, instances: readonly NonConformance[]): string {
  const { status, rule, message, clause, fix, needs, connections, fingerprint } = finding;
  const [worst] = instances;
  const drawn = worst && index < MOST_DRAWINGS;
  const rest = connections.length - MOST_INSTANCES;
  const lead = tag(
    'div',
    'lead',
    tag('h3', undefined, `${index + 1}. `, badge(status), states(finding), ` ${escaped(rule)}`),
    textElement('p', message),
    facts([
      ['What to change', { markup: prose(fix) }],
      ['Waits on', needs.join(', ')],
      ['Clause', citation(clause)],
      [
        'Found in',
        counted(connections.length, 'connection') + (drawn && connections.length > 1 ? '; the worst is drawn' : ''),
      ],
    ]),
    drawn ? tag('figure', undefined, drawConnection(worst.connection, report.shapes, worst.check)) : '',
  );
  return element(
    'article',
    { id: `finding-${fingerprint}`, class: 'finding' },
    lead,
    table(instances, columnsOf(report, instances)),
    rest > 0 ? note(`And ${whole(rest)} more: search the connections for \`${rule}\`, or see the workbook.`) : '',
  );
}

function columnsOf(report: Report, instances: readonly NonConformance[]): Column<NonConformance>[] {
  const figure = (value: number | null, unit: string): string =>
    value === null ? '' : tiedToUnit(round(value, unit ? 1 : 3), unit);
  const measured: Column<NonConformance>[] = [
    ['Actual', ({ check }) => figure(check.actual, check.unit), 'figure'],
    ['Required', ({ check }) => figure(check.required, check.unit), 'figure'],
  ];
  const bounded: Column<NonConformance> = ['Figures', ({ check }) => (check.bounded ? 'worst case' : '')];
  const waiver: Column<NonConformance> = [
    'Waiver',
    ({ check }) => (check.waiver === undefined ? '' : remarksOn(check, report)[0]!),
  ];
  return [
    ['Number', ({ number }) => number, 'key'],
    ['Connection', ({ connection }) => connectionLink(connection.id), 'key'],
    ['Storey', ({ connection }) => connection.storey],
    ['Members', ({ connection }) => membersOf(connection)],
    ...(instances.some(({ check }) => check.actual !== null) ? measured : []),
    ...(instances.some(({ check }) => check.bounded && check.actual !== null) ? [bounded] : []),
    ...(instances.some(({ check }) => check.waiver !== undefined) ? [waiver] : []),
  ];
}
