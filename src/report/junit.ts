import { groupBy } from '../collections.js';
import { baselineCounts, extentOf, remarksOn, STATUS_WORDS, waiverLine } from './digest.js';
import { isOpen } from './exit-status.js';
import { byUrgency, type Problem, problemsOf } from './problems.js';
import type { Report, ReportedConnection } from './schema.js';
import { type Attributes, element, textElement, XML_DECLARATION } from './xml.js';

type Outcome = 'passed' | 'failure' | 'skipped';

function outcomeOf(connection: ReportedConnection): Outcome {
  if (connection.status === 'pass') return 'passed';
  return connection.checks.some((check) => check.status === 'fail' && isOpen(check)) ? 'failure' : 'skipped';
}

function countsOf(outcomes: readonly Outcome[]): Attributes {
  const count = (wanted: Outcome): number => outcomes.filter((outcome) => outcome === wanted).length;
  return { tests: outcomes.length, failures: count('failure'), errors: 0, skipped: count('skipped') };
}

const startTag = (name: string, attributes: Attributes): string => `${element(name, attributes).slice(0, -2)}>\n`;

/** A suite for each model and a test for each connection. One that neither passes nor fails the run is skipped. */
export function* renderJunit(report: Report): Generator<string> {
  const { models, connections, summary, baseline } = report;
  const own: Outcome = summary.checked > 0 ? 'passed' : 'skipped';
  yield XML_DECLARATION +
    startTag('testsuites', { name: 'timberlint', ...countsOf([own, ...connections.map(outcomeOf)]) });

  const notes = [
    extentOf(report),
    ...(baseline ? [`Findings against ${baseline.file}: ${baselineCounts(baseline)}`] : []),
    ...report.waivers.map(waiverLine),
    ...report.warnings,
  ];
  const skipped = own === 'skipped' ? element('skipped', { message: 'No connection was checked against a pack' }) : '';
  const test = element('testcase', { classname: 'timberlint', name: 'Connections are checked' }, skipped);
  yield `${element('testsuite', { name: 'timberlint', ...countsOf([own]) }, test, textElement('system-out', notes))}\n`;

  for (const [model, inModel] of groupBy(connections, ({ screws }) => screws[0]!.model)) {
    const { file } = models[model]!;
    const tests = inModel.map((connection) => `${testOf(connection, file, report)}\n`);
    yield `${startTag('testsuite', { name: file, ...countsOf(inModel.map(outcomeOf)) })}${tests.join('')}</testsuite>\n`;
  }
  yield '</testsuites>\n';
}

function testOf(connection: ReportedConnection, file: string, report: Report): string {
  const { id, members, screws } = connection;
  const name = `${id} ${members.map((member) => member.name || member.globalId).join(' to ') || screws[0]!.name}`;
  const attributes = { classname: file, name, file, line: screws[0]!.line };
  const outcome = outcomeOf(connection);
  if (outcome === 'passed') return element('testcase', attributes);
  const problems = problemsOf(connection).sort(byUrgency);
  const lines = problems.map((problem) => lineOf(problem, report));
  const type = outcome === 'failure' ? problems[0]!.check.rule : undefined;
  return element('testcase', attributes, textElement(outcome, lines, { message: lines[0], type }));
}

function lineOf({ status, check }: Problem, report: Report): string {
  const { rule, message, fix, clause } = check;
  const parts = [message, fix, clause === 'timberlint' ? '' : `(${clause})`, ...remarksOn(check, report)];
  return `${rule}, ${STATUS_WORDS[status]}: ${parts.filter(Boolean).join(' ')}`;
}
