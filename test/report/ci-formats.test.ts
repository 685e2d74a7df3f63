import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import MarkdownIt from 'markdown-it';
import { SaxesParser } from 'saxes';
import { beforeAll, describe, expect, test } from 'vitest';
import { check, type Report } from '../../src/index.js';
import { renderExplanation } from '../../src/report/explanation.js';
import { renderJunit } from '../../src/report/junit.js';
import { renderMarkdown } from '../../src/report/markdown.js';
import { renderSarif } from '../../src/report/sarif.js';
import { renderText } from '../../src/report/text.js';
import { CONTROL, connectionOf, crowded, hostileOf, mixedReport } from '../support/gate.js';

const NAME = '=HYPERLINK("x")<script>&';

let plain: Report;
let report: Report;
beforeAll(async () => {
  ({ plain, report } = await mixedReport());
});

const unchecked = () => ({ ...plain, connections: [], findings: [], summary: { ...plain.summary, checked: 0 } });

describe('text', () => {
  test('shows the baseline counts, what is open, and the waivers', () => {
    const text = renderText(report);
    expect(text).toContain('1 new, 1 worsened, 3 unchanged, 0 resolved, 0 gone');
    expect(text).toContain(`distance.end (new)  ${hostileOf(report).id}`);
    expect(text).toContain(`distance.end (worsened)  ${connectionOf(report, 'Doubtful').id}`);
    expect(text).toContain('Fails: distance.end (1)');
    expect(text).toContain(`waived: distance.end in ${connectionOf(report, 'Waived').id} at 60, by @boss`);
    expect(text).toContain('stale: spacing.a1');
  });

  test('says that the value in a question is only an example', () => {
    expect(renderText(plain)).toMatch(/products: \{ "Acme 8x200".*# only an example/);
  });

  test('gives one entry to a rule that fails under several clauses', () => {
    const [finding] = plain.findings;
    const findings = [finding!, { ...finding!, clause: 'Another ETA', connections: ['C-other'] }];
    expect(renderText({ ...plain, findings }).match(/distance\.end {2}\d+ connections/g)).toEqual([
      'distance.end  4 connections',
    ]);
  });

  test('fits two screens for any model, and names the rules that it has no room for', () => {
    const text = renderText(crowded(report, 600));
    expect(text.split('\n').length).toBeLessThanOrEqual(100);
    expect(text).toMatch(/… and 30 more: made\.up-\d+ \(5\), made\.up/);
  });

  test('and explain keep a name as text', () => {
    for (const text of [renderText(report), renderExplanation(plain, hostileOf(plain))]) {
      expect(text).toContain(NAME);
      expect(text).not.toMatch(CONTROL);
      expect(text).not.toMatch(/^\| @team/m);
    }
  });
});

describe('Markdown', () => {
  const parser = new MarkdownIt({ html: true, linkify: true });
  const inlineOf = (text: string) => parser.parse(text, {}).flatMap(({ children }) => children ?? []);

  test('has a row of five cells for each open finding', () => {
    const html = parser.render(renderMarkdown(report));
    const rows = html
      .match(/<tr>.*?<\/tr>/gs)!
      .map((row) => [...row.matchAll(/<td>(.*?)<\/td>/g)].map(([, own]) => own));
    expect(rows.slice(1).map((cells) => cells[0])).toEqual(['fail, new', 'for review, worsened']);
    expect(rows[1]![3]).toMatch(/^End distance 50 mm in .*needs 120 mm/);
    expect(rows[1]![4]).toBe(report.findings[0]!.fix);
    expect(html).toContain('<h2>timberlint: new or worsened failures in 1 connection</h2>');
    expect(html).toMatch(/<li>waived: .* at 60/);
  });

  test('lets no name make a link, a mention, a reference or HTML', () => {
    const models = [{ ...report.models[0]!, file: '``<b>`@team.ifc' }];
    const markdown = renderMarkdown({ ...report, models });
    const tokens = inlineOf(markdown);
    expect(new Set(tokens.map(({ type }) => type))).toEqual(new Set(['text', 'code_inline', 'em_open', 'em_close']));
    expect(tokens.filter(({ type }) => type === 'em_open')).toHaveLength(1);
    const shown = tokens.flatMap(({ type, content }) => (type === 'text' ? content : [])).join('\n');
    expect(shown).not.toMatch(/@\w|#\d|GH-\d|:\/\/|www\.\w/);
    expect(shown.replaceAll('\u2060', '')).toContain(
      '| @team #12 GH-7 [a](http://example.com) www.example.com `b` \\| {0}',
    );
    expect(shown).toContain(NAME);
    expect(tokens.map(({ content }) => content)).toContain('``<b>`@team.ifc (IFC4)');
    expect(markdown).not.toMatch(CONTROL);
  });

  test('fits a comment on GitHub for any model', () => {
    expect(renderMarkdown(crowded(report, 600)).length).toBeLessThan(65_536);
  });

  test('does not call a run that checked nothing a pass', () => {
    expect(renderMarkdown(unchecked())).toMatch(/^## timberlint: no connection was checked/);
  });
});

describe('JUnit', () => {
  function tagsOf(own: Report) {
    const tags: { tag: string; text: string; attributes: Record<string, string> }[] = [];
    const parser = new SaxesParser();
    parser.on('opentag', ({ name, attributes }) => tags.push({ tag: name, text: '', attributes }));
    parser.on('text', (text) => {
      if (tags.length > 0) tags.at(-1)!.text += text;
    });
    parser.write([...renderJunit(own)].join('')).close();
    return tags;
  }
  const outcomeOf = (own: Report, id: string) => {
    const tags = tagsOf(own);
    return tags[tags.findIndex(({ attributes }) => attributes.name?.startsWith(id)) + 1];
  };

  test('has a test for each connection, and counts that add up', () => {
    const tags = tagsOf(plain);
    expect(tags[0]!.attributes).toMatchObject({ tests: '7', failures: '3', skipped: '2' });
    const count = (wanted: string) => tags.filter(({ tag }) => tag === wanted).length;
    expect(['testcase', 'failure', 'skipped'].map(count)).toEqual([7, 3, 2]);
  });

  test.each([
    ['Waived', 'Waived by @boss'],
    ['Old', 'Against the baseline: unchanged'],
    ['Doubtful', 'for review'],
    ['Unknown', 'not covered'],
  ])('skips "%s", and says why', (name, why) => {
    const outcome = outcomeOf(report, connectionOf(report, name).id);
    expect(outcome).toMatchObject({ tag: 'skipped', text: expect.stringContaining(why) });
  });

  test('fails what is new, and keeps its name as text', () => {
    const { tag, text, attributes } = outcomeOf(report, hostileOf(report).id)!;
    expect([tag, attributes.type]).toEqual(['failure', 'distance.end']);
    expect(attributes.message).toContain(NAME);
    expect(text).not.toMatch(CONTROL);
  });

  test('shows a stale waiver, and a run that checked nothing', () => {
    expect(tagsOf(report).find(({ tag }) => tag === 'system-out')!.text).toContain('stale: spacing.a1');
    expect(tagsOf(unchecked())[0]!.attributes).toMatchObject({ tests: '1', skipped: '1' });
  });
});

describe('SARIF', () => {
  const runOf = (own: Report) => JSON.parse(renderSarif(own)).runs[0];
  const placeOf = (result) => result.locations[0].physicalLocation;

  test('gives each result its level, state and suppression, the most urgent first', () => {
    const { results, tool } = runOf(report);
    expect(results.map((own) => [own.ruleId, own.level, own.baselineState, own.suppressions.length])).toEqual([
      ['distance.end', 'error', 'new', 0],
      ['distance.end', 'warning', 'updated', 0],
      ['distance.end', 'error', 'unchanged', 0],
      ['product.known', 'warning', 'unchanged', 0],
      ['distance.end', 'error', 'unchanged', 1],
    ]);
    for (const { ruleId, ruleIndex } of results) expect(tool.driver.rules[ruleIndex].id).toBe(ruleId);
    expect(tool.driver.rules[0].help.text).toContain('ETA-22/0789');
  });

  test('has fingerprints that differ, and that neither the gate nor the line changes', () => {
    const prints = (own: Report) => runOf(own).results.map((result) => result.partialFingerprints['timberlint/v1']);
    const moved = structuredClone(report);
    for (const member of moved.connections.flatMap(({ members }) => members)) member.line += 7;
    expect(new Set(prints(plain)).size).toBe(5);
    expect(prints(moved).sort()).toEqual(prints(plain).sort());
  });

  test('points at the line of the element', async () => {
    const model = 'fixtures/example/building.ifc';
    const lines = readFileSync(model, 'utf8').split('\n');
    const { results } = runOf(await check({ models: [model] }));
    expect(results.length).toBeGreaterThan(3);
    for (const result of results) {
      const globalId = result.locations[0].logicalLocations[0].fullyQualifiedName;
      expect(placeOf(result).artifactLocation.uri).toBe(model);
      expect(lines[placeOf(result).region.startLine - 1]).toContain(`('${globalId}'`);
    }
  });

  test.each([
    ['./models/Hall #2 ä.ifc', 'models/Hall%20%232%20%C3%A4.ifc'],
    [resolve('models/hall.ifc'), 'models/hall.ifc'],
    ['../hall.ifc', expect.stringMatching(/^file:\/\/\/.*hall\.ifc$/)],
  ])('writes %s as a URI', (file, uri) => {
    const { results } = runOf({ ...plain, models: [{ ...plain.models[0]!, file }] });
    expect(placeOf(results[0]).artifactLocation.uri).toEqual(uri);
  });

  test('lets no name make a link or a placeholder', () => {
    const { text } = runOf(report).results[0].message;
    expect(text).toContain(NAME);
    expect(text).toContain('\\[a\\](http://example.com)');
    expect(text).toContain('{{0}}');
    expect(text).not.toMatch(CONTROL);
  });

  test('keeps the 5,000 most urgent results, and says so', () => {
    const { results, invocations } = runOf(crowded(report, 6000));
    expect(results).toHaveLength(5000);
    expect(results.filter(({ baselineState }) => baselineState === 'new')).toHaveLength(4000);
    expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('1,000 less urgent results');
  });
});
