import { greatest } from '../collections.js';
import {
  answerLine,
  baselineCounts,
  digestOf,
  extentOf,
  ruleCounts,
  STATUS_WORDS,
  statusCounts,
  subjectOf,
  waiverLine,
  waiversInOrder,
} from './digest.js';
import { counted, DISCLAIMER, printable, shortened } from './plain-text.js';
import type { Finding, Report } from './schema.js';

/** With these, the text stays under the 65,536 characters of a comment on GitHub even if every one is escaped. */
const MOST = { findings: 15, items: 6 };
const LONGEST_TEXT = 240;

const MARKUP = /[\\`*_~[\]<>&|!#$%^{}@]/g;
/** Hosts find addresses, mentions, references and emoji after unescaping. An invisible word joiner breaks them up. */
const LINKABLE = /[@#]|[:.](?=[\p{L}/+])|(?<=www)\.|(?<=\bGH)-/giu;

/** Text that may hold the user's, so that it shows as written and does nothing. */
const prose = (text: string): string =>
  shortened(printable(text), LONGEST_TEXT).replace(MARKUP, '\\$&').replace(LINKABLE, '$&\u2060');

/** Text to copy. A table ends a cell at a bar even within code, so the user's text goes in none. */
function code(text: string): string {
  const content = shortened(printable(text), LONGEST_TEXT);
  const fence = '`'.repeat(
    Math.max(
      0,
      greatest(content.match(/`+/g) ?? [], ({ length }) => length),
    ) + 1,
  );
  return fence.length > 1 ? `${fence} ${content} ${fence}` : `\`${content}\``;
}

/** A summary for a comment on a pull request. */
export function renderMarkdown(report: Report): string {
  const { summary, baseline, questions, warnings } = report;
  const { fails, reviews, unchanged } = digestOf(report);
  const blocks = [
    `## timberlint: ${verdictOf(report, fails)}`,
    `${code(subjectOf(report))}: ${extentOf(report)}.`,
    `Connections: ${statusCounts(report)}.`,
    ...(baseline ? [`Findings against the baseline: ${baselineCounts(baseline)}.`] : []),
    ...table([...fails, ...reviews]),
    ...list(
      'Unchanged since the baseline',
      unchanged,
      (own) => `${STATUS_WORDS[own.status]}: ${code(ruleCounts([own]))}`,
    ),
    ...list('No longer found', baseline?.closed ?? [], ({ state, connection, message }) =>
      prose(`${state}, in ${connection}: ${message}`),
    ),
    ...list('Waivers', waiversInOrder(report), (waiver) => prose(waiverLine(waiver))),
    ...list(
      'Questions',
      questions,
      (own) => `${counted(own.connections, 'connection')}: ${prose(own.question)} ${code(answerLine(own))}`,
    ),
    ...list('Warnings', warnings, (warning) => `Note: ${prose(warning)}`),
    ...(summary.withoutLoads > 0
      ? [`With no load, so with no capacity check: ${counted(summary.withoutLoads, 'connection')}.`]
      : []),
    `_${DISCLAIMER}_`,
  ];
  return `${blocks.join('\n\n')}\n`;
}

function verdictOf({ summary, baseline }: Report, fails: readonly Finding[]): string {
  const failing = new Set(fails.flatMap(({ connections }) => connections)).size;
  if (failing > 0) return `${baseline ? 'new or worsened ' : ''}failures in ${counted(failing, 'connection')}`;
  if (summary.checked === 0) return 'no connection was checked against a pack';
  if (summary.fail > 0) return baseline ? 'no new or worsened failure' : 'every failure is waived';
  return summary.pass === summary.connections ? 'every connection passes' : 'no failure, but not all is decided';
}

function table(findings: readonly Finding[]): string[] {
  if (findings.length === 0) return [];
  const rows = findings.slice(0, MOST.findings).map((finding) => {
    const { status, baseline, rule, clause, connections, message, fix } = finding;
    const others = connections.length > 1 ? ` and ${(connections.length - 1).toLocaleString('en')} more` : '';
    return [
      `${STATUS_WORDS[status]}${baseline ? `, ${baseline}` : ''}`,
      `${code(rule)}${clause === 'timberlint' ? '' : ` ${prose(clause)}`}`,
      `${code(connections[0]!)}${others}`,
      prose(message),
      prose(fix),
    ];
  });
  const header = ['Status', 'Rule', 'Connections', 'The worst', 'What to change'];
  const rest = findings.slice(MOST.findings);
  return [
    [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
    ...(rest.length > 0 ? [`And ${rest.length} more: ${code(ruleCounts(rest))}`] : []),
  ];
}

/** `lineOf` starts with the product's own words, as the start of a line can be markup in more ways than the rest. */
function list<T>(title: string, items: readonly T[], lineOf: (item: T) => string): string[] {
  if (items.length === 0) return [];
  const lines = items.slice(0, MOST.items).map(lineOf);
  if (items.length > MOST.items) lines.push(`and ${(items.length - MOST.items).toLocaleString('en')} more`);
  return [`### ${title}`, lines.map((line) => `- ${line}`).join('\n')];
}
