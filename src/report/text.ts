import { groupBy } from '../collections.js';
import {
  answerLine,
  baselineCounts,
  digestOf,
  extentOf,
  ruleCounts,
  statusCounts,
  subjectOf,
  waiverLine,
  waiversInOrder,
} from './digest.js';
import { counted, DISCLAIMER, printable, shortened } from './plain-text.js';
import type { Finding, Report } from './schema.js';

/** How many of each are listed, so that any model's report fits two screens. */
const MOST = { fail: 10, review: 5, questions: 6, waivers: 5, warnings: 5, inventory: 8 };
const LONGEST_LINE = 260;
const LONGEST_NAME = 120;

export function renderText(report: Report): string {
  const { questions, warnings, summary, baseline } = report;
  const { fails, reviews, unchanged } = digestOf(report);
  const unchangedLines = [...groupBy(unchanged, ({ status }) => (status === 'fail' ? 'Fails' : 'For review'))];
  const lines = [
    `${shortened(subjectOf(report), LONGEST_NAME)}: ${extentOf(report)}`,
    statusCounts(report),
    ...(baseline ? [`Findings against ${shortened(baseline.file, LONGEST_NAME)}: ${baselineCounts(baseline)}`] : []),
    ...section('Fails', fails, MOST.fail, findingLines, ruleCounts),
    ...section('For review', reviews, MOST.review, findingLines, ruleCounts),
    ...section('Unchanged since the baseline', unchangedLines, 2, ([title, own]) => [`  ${title}: ${ruleCounts(own)}`]),
    ...section('Waivers', waiversInOrder(report), MOST.waivers, (waiver) => [`  ${waiverLine(waiver)}`]),
    ...section('Questions', questions, MOST.questions, (question) => [
      `  ${question.question}  (${counted(question.connections, 'connection')})`,
      `      ${answerLine(question)}`,
    ]),
    ...(summary.checked === 0 ? inventory(report) : []),
    ...section('Warnings', warnings, MOST.warnings, (warning) => [`  ${warning}`]),
    '',
    ...closing(report),
  ];
  return `${lines.map((line) => shortened(printable(line), LONGEST_LINE)).join('\n')}\n`;
}

function section<T>(
  title: string,
  items: readonly T[],
  most: number,
  linesOf: (item: T) => string[],
  restOf: (rest: readonly T[]) => string = () => '--output report.xlsx lists them all',
): string[] {
  if (items.length === 0) return [];
  const rest = items.length > most ? [`  … and ${items.length - most} more: ${restOf(items.slice(most))}`] : [];
  return ['', title, ...items.slice(0, most).flatMap(linesOf), ...rest];
}

function findingLines({ rule, connections, message, clause, fix, baseline }: Finding): string[] {
  const where =
    connections.length === 1
      ? connections[0]
      : `${counted(connections.length, 'connection')}, the worst ${connections[0]}`;
  return [
    `  ${rule}${baseline ? ` (${baseline})` : ''}  ${where}${clause === 'timberlint' ? '' : `  ${clause}`}`,
    `      ${message}`,
    ...(fix ? [`      ${fix}`] : []),
  ];
}

/** Where nothing could be checked, what was found is the result. */
function inventory({ materials, fasteners, ignored }: Report): string[] {
  const reasons = [...groupBy(ignored, ({ reason }) => reason)];
  return [
    ...section('Materials', materials, MOST.inventory, ({ name, members, kind, classes, known }) => {
      const taken = known
        ? classes.join(' or ')
        : kind
          ? `${kind === 'solid' ? 'timber' : kind} of unknown class`
          : 'unknown';
      return [`  ${counted(members, 'member')} of "${name}": ${taken}`];
    }),
    ...section('Fasteners', fasteners, MOST.inventory, ({ name, count, screw }) => [
      `  ${count} of "${name}": ${screw ? 'a screw' : 'not a screw'}`,
    ]),
    ...section('Ignored', reasons, MOST.warnings, ([reason, own]) => [
      `  ${counted(own.length, 'element')}: ${reason}`,
    ]),
  ];
}

function closing({ summary, connections, basis, ignored, assumptions, notVerified }: Report): string[] {
  if (summary.checked === 0)
    return [
      'No connection was checked against a pack. `timberlint init` writes a configuration that names what is unknown.',
    ];
  let highest: Report['connections'][number] | undefined;
  for (const connection of connections)
    if (connection.utilisation !== null && connection.utilisation > (highest?.utilisation ?? -1)) highest = connection;
  const factor = (name: string): string =>
    [...new Set(basis.factors.filter((own) => own.name === name).map(({ value }) => value))].join('/');
  const origins = [
    ...new Set(basis.factors.map(({ origin }) => (origin === 'annex' ? `annex ${basis.annex}` : origin))),
  ];
  return [
    ...(highest ? [`Highest utilisation ${highest.utilisation!.toFixed(2)}, in ${highest.id}.`] : []),
    ...(summary.withoutLoads > 0
      ? [`With no load, so with no capacity check: ${counted(summary.withoutLoads, 'connection')}.`]
      : []),
    `Partial factors (${origins.join(', ')}): γM ${factor('connections')}, γM1 ${factor('gammaM1')}, γM2 ${factor('gammaM2')}.`,
    `The full report lists ${counted(assumptions.length, 'assumption')}, ${counted(ignored.length, 'ignored element')} and ${counted(notVerified.length, 'matter')} not verified, such as splitting and block shear.`,
    DISCLAIMER,
  ];
}
