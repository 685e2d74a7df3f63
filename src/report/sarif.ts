import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { distinct, groupBy } from '../collections.js';
import { remarksOn } from './digest.js';
import { fingerprintOf } from './findings.js';
import { counted, DISCLAIMER, printable, shortened } from './plain-text.js';
import { byUrgency, type Problem, problemsOf } from './problems.js';
import type { Report } from './schema.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** GitHub shows 5,000 results of a run, and refuses a file with more than 25,000. */
const MOST_RESULTS = 5000;
const MOST_NOTIFICATIONS = 100;
const LONGEST_TEXT = 1000;

const LEVELS = { fail: 'error', review: 'warning', 'not-covered': 'warning' } as const;
const BASELINE_STATES = { new: 'new', worsened: 'updated', unchanged: 'unchanged' } as const;

const plain = (text: string): string => shortened(printable(text), LONGEST_TEXT);

/** In a message, brackets make a link and braces a placeholder (SARIF 3.11.5, 3.11.6). */
const messageOf = (text: string): { text: string } => ({
  text: plain(text)
    .replace(/[\\[\]]/g, '\\$&')
    .replace(/[{}]/g, '$&$&'),
});

/** Relative to the folder of the run, which in CI is the root of the repository. */
function artifactOf(file: string): { uri: string; uriBaseId?: string } {
  const path = relative('.', file.replace(/\p{Cs}/gu, '\ufffd'));
  const segments = path.split(sep);
  if (isAbsolute(path) || segments[0] === '..') return { uri: pathToFileURL(path).href };
  return { uri: segments.map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
}

/** SARIF 2.1.0, with a result for each check that does not pass. Past the limit, the least urgent are left out. */
export function renderSarif(report: Report): string {
  const all = report.connections.flatMap(problemsOf).sort(byUrgency);
  const problems = all.slice(0, MOST_RESULTS);
  const rules = groupBy(problems, ({ check }) => check.rule);
  const ruleIds = [...rules.keys()];
  const artifacts = report.models.map(({ file }) => artifactOf(file));
  const left = all.length - problems.length;
  const notes = [
    ...(report.summary.checked === 0 ? ['No connection was checked against a pack.'] : []),
    ...(left > 0 ? [`Left out: ${counted(left, 'less urgent result')}. The JSON report has them all.`] : []),
    ...report.warnings.slice(0, MOST_NOTIFICATIONS),
  ];
  const run = {
    tool: { driver: { ...report.tool, rules: [...rules].map(([id, own]) => ruleOf(id, own)) } },
    invocations: [
      {
        executionSuccessful: true,
        toolExecutionNotifications: notes.map((note) => ({ level: 'warning', message: messageOf(note) })),
      },
    ],
    results: problems.map((problem) => ({
      ruleId: problem.check.rule,
      ruleIndex: ruleIds.indexOf(problem.check.rule),
      ...resultOf(problem, report, artifacts),
    })),
    properties: { summary: report.summary, baseline: report.baseline?.counts },
  };
  return `${JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] })}\n`;
}

function ruleOf(id: string, problems: readonly Problem[]): object {
  const titles = distinct(problems.map(({ check }) => check.title));
  const clauses = distinct(problems.map(({ check }) => check.clause)).filter((clause) => clause !== 'timberlint');
  const source = clauses.length > 0 ? `Required by ${clauses.join(' and by ')}.` : 'A rule of timberlint itself.';
  return {
    id,
    shortDescription: messageOf(titles[0]!),
    fullDescription: messageOf(`${titles.join('; ')}. ${source}`),
    help: messageOf(`\`timberlint explain MODEL CONNECTION\` shows the working. ${DISCLAIMER} ${source}`),
    properties: { tags: [id.split('.')[0]] },
  };
}

function resultOf({ status, connection, check }: Problem, report: Report, artifacts: readonly object[]): object {
  const { rule, message, fix, clause, actual, required, unit, waived, baseline } = check;
  const { globalId, name, model, line } =
    connection.members.find((member) => member.globalId === check.member) ?? connection.screws[0]!;
  const waiver = report.waivers[check.waiver ?? -1];
  const where = `(${clause === 'timberlint' ? '' : `${clause}; `}connection ${connection.id})`;
  // An export renumbers every line, so the hash that GitHub tracks an alert by is not of the line's text.
  const fingerprint = fingerprintOf(`${connection.id} ${rule} ${check.member ?? ''}`);
  const zipped = /\.ifczip$/i.test(report.models[model]!.file);
  return {
    level: LEVELS[status],
    message: messageOf([message, fix, where, ...remarksOn(check, report)].filter(Boolean).join(' ')),
    locations: [
      {
        physicalLocation: { artifactLocation: artifacts[model], region: { startLine: zipped ? 1 : Math.max(line, 1) } },
        logicalLocations: [{ name: plain(name), fullyQualifiedName: plain(globalId), kind: 'element' }],
      },
    ],
    partialFingerprints: { primaryLocationLineHash: `${fingerprint}:1`, 'timberlint/v1': fingerprint },
    suppressions:
      waived && waiver
        ? [{ kind: 'external', status: 'accepted', justification: plain(`${waiver.reason} (${waiver.by})`) }]
        : [],
    baselineState: baseline && BASELINE_STATES[baseline],
    properties: { connection: connection.id, status, actual, required, unit },
  };
}
