import { groupBy, leastBy } from '../../collections.js';
import { RESULT_NAMES } from '../columns.js';
import { statusCounts } from '../digest.js';
import type { NonConformance } from '../non-conformances.js';
import { counted, DISCLAIMER } from '../plain-text.js';
import type { Report } from '../schema.js';
import { matterName } from './connections.js';
import { cell, Page, type Sheet } from './sheet.js';

export const TITLE = 'Check of screwed timber connections';

const LEGEND =
  'Safe-side figures are the worst that an unknown input allows. Resistances are not to be relied on where the detailing fails. The clause “timberlint” marks a rule of the program’s own.';

const MOST_FINDINGS = 15;

const MEANINGS = {
  fail: 'A requirement is not met, whatever the unknown inputs are',
  review: 'It waits on an input, or needs an engineer’s judgement',
  'not-covered': 'No pack knows the screw, so only its geometry is checked',
  pass: 'Every check that was made holds',
} as const;

const FACTORS: Readonly<Record<string, readonly [symbol: string, about: string]>> = {
  connections: ['γM', 'Connections'],
  solid: ['γM', 'Solid timber'],
  glulam: ['γM', 'Glulam'],
  lvl: ['γM', 'LVL'],
  gammaM1: ['γM1', 'Buckling of a screw'],
  gammaM2: ['γM2', 'Tensile fracture of a screw'],
  kcrSolid: ['kcr', 'Solid timber'],
  kcrGlulam: ['kcr', 'Glulam'],
  kcrTimesShearSolid: ['kcr · fv,k', 'Solid timber, N/mm²'],
  kcrTimesShearGlulam: ['kcr · fv,k', 'Glulam, N/mm²'],
};

export function summarySheet(report: Report, nonConformances: readonly NonConformance[]): Sheet {
  const page = new Page('Summary', [{ width: 18 }, { width: 72 }, { width: 32 }, { width: 15, style: 'count' }]);
  page.banner(TITLE, 'title');
  page.banner(verdictOf(report), 'verdict');
  page.banner(DISCLAIMER, 'remark');
  addResults(page, report, nonConformances);
  addFindings(page, report);
  addCounts(page, report);
  page.secondPage = page.rows.length;
  addBasis(page, report);
  page.section(
    'Not verified: left to the engineer',
    ['Mark', 'Matter', 'Clause', 'Connections'],
    report.notVerified.map(({ text, clause, connections }, index) => [matterName(index), text, clause, connections]),
  );
  page.banner(LEGEND, 'remark');
  return page;
}

function verdictOf(report: Report): string {
  const { connections, checked } = report.summary;
  if (connections === 0) return 'No screwed connection was found, so nothing was checked.';
  const caveat = checked === 0 ? ' None was checked against a pack.' : '';
  return `${counted(connections, 'connection')}: ${statusCounts(report)}.${caveat}`;
}

function addResults(page: Page, { summary }: Report, nonConformances: readonly NonConformance[]): void {
  const listed = groupBy(nonConformances, ({ status }): string => status);
  const counts = { ...summary, 'not-covered': summary.notCovered };
  page.section(
    'Results',
    ['Result', 'Meaning', 'Listed as', 'Connections'],
    (Object.keys(MEANINGS) as (keyof typeof MEANINGS)[]).map((status) => [
      cell(RESULT_NAMES[status], status),
      MEANINGS[status],
      listed.has(status) ? counted(listed.get(status)!.length, 'non-conformance') : '',
      counts[status],
    ]),
  );
}

function addFindings(page: Page, { findings }: Report): void {
  page.section(
    'Findings, like ones together',
    ['Result', 'The worst instance', 'Clause', 'Connections'],
    findings
      .slice(0, MOST_FINDINGS)
      .map(({ status, waived, rule, message, clause, connections }) => [
        cell(RESULT_NAMES[status] + (waived ? ', waived' : ''), waived ? 'waived' : status),
        `${rule}: ${message}`,
        clause,
        connections.length,
      ]),
  );
  const rest = findings.length - MOST_FINDINGS;
  if (rest > 0) page.banner(`And ${counted(rest, 'more finding')}; the sheet Non-conformances has them all.`, 'remark');
}

function addCounts(page: Page, report: Report): void {
  const { summary, connections, questions, ignored, warnings, waivers, baseline } = report;
  const loaded = connections.filter(({ utilisation, loadCases }) => utilisation !== null && loadCases > 0);
  const highest = leastBy(loaded, ({ utilisation }) => -utilisation!);
  const utilisation = highest?.utilisation ?? 0;
  const applied = waivers.filter(({ state }) => state === 'applied').length;
  const marked = (label: string, count: number): ReturnType<typeof cell> => cell(label, count > 0 ? 'review' : 'text');
  page.section(
    'Counts',
    ['Item', 'Meaning', 'Sheet', 'Number'],
    [
      ['Members', 'In the model', 'Materials', summary.members],
      ['Screws', 'In all connections', 'Screw schedule', summary.screws],
      ['Checked', 'Connections that were held against a pack', 'Connections', summary.checked],
      [
        marked('Without loads', summary.withoutLoads),
        'Of these, with no capacity check',
        'Connections',
        summary.withoutLoads,
      ],
      ...(highest
        ? [
            [
              'Utilisation',
              `The highest, in ${highest.id}`,
              'Connections',
              cell(utilisation, utilisation > 1 ? 'overloaded' : 'decimal'),
            ],
          ]
        : []),
      ['Questions', 'Inputs that would decide connections', 'Questions', questions.length],
      ['Ignored', 'Elements that were left out', 'Ignored elements', ignored.length],
      [
        marked('Warnings', warnings.length),
        'About the model, configuration and loads',
        warnings.length > 0 ? 'Warnings' : '',
        warnings.length,
      ],
      ...(waivers.length > 0
        ? [['Waivers', `Applied, of ${waivers.length} in the configuration`, 'Waivers', applied]]
        : []),
    ],
  );
  if (!baseline) return;
  const { counts } = baseline;
  const closed = baseline.closed.length > 0 ? 'Closed since baseline' : '';
  page.section(
    'Against the baseline',
    ['State', 'Meaning', 'Sheet', 'Number'],
    [
      ['New', 'Not in the baseline', 'Non-conformances', counts.new],
      ['Worsened', 'Worse than in the baseline', 'Non-conformances', counts.worsened],
      ['Unchanged', 'No worse than in the baseline', 'Non-conformances', counts.unchanged],
      ['Resolved', 'It now passes', closed, counts.resolved],
      ['Element gone', 'Its element is no longer in the model', closed, counts.gone],
    ],
  );
}

function addBasis(page: Page, { models, basis, baseline, tool, connections }: Report): void {
  page.section(
    'Inputs',
    ['Input', 'Value', 'Remark'],
    [
      ...models.flatMap(({ file, sha256, schema }) => [
        ['Model', file, schema],
        ['SHA-256', cell(sha256, 'reference')],
      ]),
      ['Configuration', basis.configuration ?? 'None'],
      ['Loads', basis.loads ?? 'None'],
      ...(baseline ? [['Baseline', baseline.file]] : []),
      ['Tolerance', cell(basis.tolerance, 'text'), 'mm short of a limit'],
      ['Program', `${tool.name} ${tool.version}`],
    ],
  );
  const checked = groupBy(connections, ({ product }) => product?.eta);
  page.section(
    'Assessments',
    ['Document', 'Products', 'Edition', 'Connections'],
    basis.packs.map(({ document, title, edition }) => [document, title, edition, checked.get(document)?.length ?? 0]),
  );
  page.section(
    'Partial factors',
    ['Factor', 'For', 'Source', 'Value'],
    basis.factors.map(({ name, value, origin }) => [
      ...(FACTORS[name] ?? [name, '']),
      origin.replace(/^annex/, `annex ${basis.annex}`),
      cell(value, 'decimal'),
    ]),
  );
}
