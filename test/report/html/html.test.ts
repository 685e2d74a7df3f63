import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import type { Report } from '../../../src/index.js';
import { findingsOf } from '../../../src/report/findings.js';
import { renderCalculation } from '../../../src/report/html/calculation.js';
import { renderHtml } from '../../../src/report/html/html.js';
import { nonConformancesOf } from '../../../src/report/non-conformances.js';
import { DISCLAIMER } from '../../../src/report/plain-text.js';
import { CONTROL, connectionOf, HOSTILE, hostileOf, mixedReport } from '../../support/gate.js';
import { CHROMIUM } from '../../web/browser.js';
import { all, type Node, readHtml, texts } from '../read-back.js';

const NAME = '=HYPERLINK("x")<script>&';
const htmlOf = (own: Report) => [...renderHtml(own)].join('');
const section = (root: Node, id: string) => all(root, 'section').find(({ attributes }) => attributes.id === id)!;
const rowsOf = (node: Node) => all(node, 'tbody').flatMap(({ children }) => children.map((row) => texts(row, 'td')));

let report: Report;
let page: Node;
beforeAll(async () => {
  ({ report } = await mixedReport());
  page = readHtml(htmlOf(report));
});

/** The report with copies of one connection, which have these utilisations and no working. */
function withCopies(name: string, utilisations: readonly (number | null)[]): Report {
  const model = connectionOf(report, name);
  const connections = utilisations.map((utilisation, i) => ({
    ...model,
    id: `C-${i}`,
    utilisation,
    calculation: undefined,
  }));
  return { ...report, connections, findings: findingsOf(connections) };
}

test('states its counts and its basis', () => {
  expect(texts(section(page, 'summary'), 'b')).toEqual(['3', '1', '1', '1']);
  expect(section(page, 'summary').text).toContain(DISCLAIMER);
  const basis = section(page, 'basis').text;
  for (const text of [report.models[0]!.sha256, 'ETA-22/07892023-03-13', 'connections 1.3'])
    expect(basis).toContain(text);
});

test('draws each finding, and lists its connections under their numbers in the workbook', () => {
  const articles = all(page, 'article');
  expect(articles.map((article) => texts(article, 'title'))).toEqual(
    report.findings.map(({ message }) => [expect.stringContaining(message.slice(0, 15))]),
  );
  const { number } = nonConformancesOf(report).find(({ connection }) => connection.id === hostileOf(report).id)!;
  expect(rowsOf(articles[0]!)[0]).toEqual(
    expect.arrayContaining([number, hostileOf(report).id, '50\u00a0mm', '120\u00a0mm']),
  );
});

test('shows waivers, questions and changes against the baseline', () => {
  expect(texts(section(page, 'findings'), 'h3').join()).toMatch(
    /Fail new.*For review worsened.*unchanged.*Fail waived/,
  );
  expect(section(page, 'findings').text).toContain(`Waived by @boss: ${NAME}`);
  expect(rowsOf(section(page, 'waivers')).map(([state]) => state)).toEqual([
    expect.stringContaining('Stale'),
    'Waived',
  ]);
  expect(rowsOf(section(page, 'questions'))).toHaveLength(report.questions.length);
});

test('needs no other file, and every link has its one target', () => {
  const nodes = all(page);
  const ids = nodes.flatMap(({ attributes }) => attributes.id ?? []);
  expect(new Set(ids).size).toBe(ids.length);
  const references = nodes.flatMap(({ attributes }) => attributes.href ?? attributes.src ?? []);
  expect(references.filter((reference) => !ids.includes(reference.replace(/^#/, '')))).toEqual([]);
  expect(texts(page, 'style').join()).not.toMatch(/url\(|@import/);
});

test('hostile text stays text wherever a user can put it', () => {
  const connections = report.connections.map((own) => ({ ...own, storey: HOSTILE }));
  const hostile = readHtml(
    htmlOf({
      ...report,
      connections,
      models: [{ ...report.models[0]!, file: `</title>${HOSTILE}` }],
      warnings: [HOSTILE],
      ignored: [{ globalId: HOSTILE, name: HOSTILE, ifcClass: HOSTILE, model: 0, reason: HOSTILE }],
      baseline: {
        ...report.baseline!,
        file: HOSTILE,
        closed: [{ connection: HOSTILE, rule: HOSTILE, message: HOSTILE, state: 'gone' }],
      },
    }),
  );
  expect(all(hostile, 'script')).toHaveLength(1);
  expect(hostile.text).not.toMatch(CONTROL);
  for (const id of [
    'summary',
    'warnings',
    'basis',
    'findings',
    'waivers',
    'no-longer-found',
    'ignored',
    'connections',
    'calculations',
  ])
    expect(section(hostile, id).text, id).toContain(NAME);
});

test('plots a utilisation of exactly 1 within the limit, and never rounds one over it to 1.00', () => {
  const plot = section(readHtml(htmlOf(withCopies('Sound', [0, 0.95, 1, 1.001, 7, null]))), 'utilisations');
  expect(texts(plot, 'title').slice(1)).toEqual(['Pass: 1', 'Pass: 2', 'Pass: 1', 'Pass: 1']);
  expect(rowsOf(plot).map(([ratio]) => ratio)).toEqual(['7.00', '> 1.00', '1.00', '0.95', '0.00']);
  expect(plot.text).toContain('1 with none');
});

test('lists every connection of a large report in parts, and says what it leaves out', () => {
  const large = readHtml(htmlOf(withCopies('Old', Array(1001).fill(null))));
  const parts = all(section(large, 'connections'), 'details');
  expect(parts.map((part) => [rowsOf(part).length, 'open' in part.attributes])).toEqual([
    [500, true],
    [500, false],
    [1, false],
  ]);
  expect(section(large, 'findings').text).toContain('And 989 more');
  expect(section(large, 'calculations').text).toMatch(/1,001 connections is left out; timberlint explain/);
});

test('a report with no connection says that nothing was verified', () => {
  const empty = { ...withCopies('Sound', []), summary: { ...report.summary, checked: 0 } };
  expect(section(readHtml(htmlOf(empty)), 'summary').text).toContain('Nothing was verified.');
});

describe('a calculation', () => {
  const read = (own: Report) => readHtml(`<!doctype html>${renderCalculation(own, connectionOf(own, 'Sound'))}`);

  test('has every input, step and check', () => {
    const connection = connectionOf(report, 'Sound');
    const { inputs, sections } = report.calculations![connection.calculation!]!;
    const shown = read(report);
    const ofClass = (name: string) => all(shown).filter(({ attributes }) => attributes.class === name);
    expect(rowsOf(shown)).toHaveLength(inputs.length);
    expect(ofClass('step')).toHaveLength(sections.flatMap(({ steps }) => steps).length);
    expect(ofClass('check')).toHaveLength(connection.checks.length);
    // EN 1995-1-1 (8.15): 0.082 × 350 × 8^-0.3 = 15.38 N/mm².
    expect(shown.text).toContain('= 0.082 · 350 · 8^-0.3 = 15.38\u00a0N/mm²');
  });

  test('with no working in the report says so, and keeps its checks and results', () => {
    expect(read({ ...report, calculations: undefined }).text).toMatch(
      /not in this report.*Checks.*End distance.*Results/,
    );
  });
});

test.skipIf(!CHROMIUM)('in Chromium, its own policy lets it search and open a calculation', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'timberlint-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'report.html'), htmlOf(report));
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  onTestFinished(() => browser.close());
  const tab = await browser.newPage();
  const complaints: string[] = [];
  tab.on('console', (message) => complaints.push(message.text()));
  tab.on('pageerror', ({ message }) => complaints.push(message));
  await tab.goto(pathToFileURL(join(folder, 'report.html')).href);
  await tab.getByLabel('Search').fill('doubtful REVIEW');
  expect(await tab.locator('#matches').textContent()).toBe('1 found');
  await tab.locator('#found a').click();
  expect(await tab.locator('details.working[open] > summary').textContent()).toContain(
    connectionOf(report, 'Doubtful').id,
  );
  expect(complaints).toEqual([]);
});
