import { distinct, groupBy } from '../collections.js';
import { isOpen } from './exit-status.js';
import { counted } from './plain-text.js';
import type { Check, Finding, Question, Report, ReportedWaiver } from './schema.js';

// What the short formats share: a report boiled down to fit a terminal, a comment or a test log.

export const STATUS_WORDS = { fail: 'fail', review: 'for review', 'not-covered': 'not covered' } as const;

/** One for each rule, status and change, shown by its worst instance. They keep their order. */
function byRule(findings: readonly Finding[]): Finding[] {
  const groups = groupBy(findings, ({ rule, status, baseline }) => `${rule} ${status} ${baseline}`);
  return [...groups.values()].map((own) => ({
    ...own[0]!,
    connections: distinct(own.flatMap(({ connections }) => connections)),
  }));
}

export function digestOf({ findings }: Report): Record<'fails' | 'reviews' | 'unchanged', Finding[]> {
  const open = findings.filter(isOpen);
  // What waits on an input is listed once, as a question, unless this revision has brought it.
  const listed = ({ needs, baseline }: Finding): boolean => needs.length === 0 || baseline !== undefined;
  return {
    fails: byRule(open.filter(({ status }) => status === 'fail')),
    reviews: byRule(open.filter((finding) => finding.status !== 'fail' && listed(finding))),
    unchanged: byRule(findings.filter(({ waived, baseline }) => !waived && baseline === 'unchanged')),
  };
}

export const ruleCounts = (findings: readonly Finding[]): string =>
  findings.map(({ rule, connections }) => `${rule} (${connections.length.toLocaleString('en')})`).join(', ');

export const subjectOf = ({ models }: Report): string =>
  models.length === 1 ? `${models[0]!.file} (${models[0]!.schema})` : counted(models.length, 'model');

export const extentOf = ({ summary: { members, screws, connections, checked } }: Report): string =>
  `${counted(members, 'member')}, ${counted(screws, 'screw')} in ${counted(connections, 'connection')}, ${checked.toLocaleString('en')} checked against a pack`;

const listOf = (counts: Readonly<Record<string, number>>): string =>
  Object.entries(counts)
    .map(([name, count]) => `${count.toLocaleString('en')} ${name}`)
    .join(', ');

export function statusCounts({ summary: { fail, review, notCovered, pass }, findings }: Report): string {
  const waived = distinct(findings.flatMap((finding) => (finding.waived ? finding.connections : []))).length;
  const counts = listOf({ fail, 'for review': review, 'not covered': notCovered, pass });
  return waived > 0 ? `${counts}; ${counted(waived, 'connection')} with a waived finding` : counts;
}

export function baselineCounts({ counts: { gone, ...counts } }: NonNullable<Report['baseline']>): string {
  return listOf({ ...counts, 'gone with their element': gone });
}

const WAIVER_STATES = { worsened: 'lapsed (worsened)', expired: 'lapsed (expired)', stale: 'stale', applied: 'waived' };

/** Those that need attention first. */
export const waiversInOrder = ({ waivers }: Report): ReportedWaiver[] =>
  Object.keys(WAIVER_STATES).flatMap((wanted) => waivers.filter(({ state }) => state === wanted));

const termsOf = ({ by, until, reason }: ReportedWaiver): string =>
  `by ${by}${until ? ` until ${until}` : ''}: ${reason}`;

export const waiverLine = (waiver: ReportedWaiver): string =>
  `${WAIVER_STATES[waiver.state]}: ${waiver.rule} in ${waiver.connection}${waiver.actual === undefined ? '' : ` at ${waiver.actual}`}, ${termsOf(waiver)}`;

/** What the gate says of a check, as sentences. */
export function remarksOn({ waiver: index, waived, baseline }: Check, { waivers }: Report): string[] {
  const waiver = waivers[index ?? -1];
  return [
    ...(waiver ? [waived ? `Waived ${termsOf(waiver)}` : `Its waiver has ${WAIVER_STATES[waiver.state]}.`] : []),
    ...(baseline ? [`Against the baseline: ${baseline}.`] : []),
  ];
}

/** The line to add, with a YAML comment which says that its value is no advice. */
export function answerLine({ line, section, choices, proposal }: Question): string {
  if (section === 'loads') return line;
  if (proposal) return `${line}  # if that is so`;
  return `${line}  # only an example; ${choices ? `one of ${choices.join(', ')}` : 'put in your own value'}`;
}
